# Gradients
parameters: { purposeGroup: office }
elements:
  Short: { is: Ramp, at: [0, 0, 0], ramp: { length: 1.992, rise: 0.166, width: 1.5 } }
  Middle: { is: Ramp, at: [0, 10, 0], ramp: { length: 5, rise: 0.3333, width: 1.5 } }
  Long: { is: Ramp, at: [0, 20, 0], ramp: { length: 10, rise: 0.5, width: 1.5 } }
  Too steep: { is: Ramp, at: [0, 30, 0], ramp: { length: 1.98, rise: 0.166, width: 1.5 } }
  Too long: { is: Ramp, at: [0, 40, 0], ramp: { length: 5.1, rise: 0.34, width: 1.5 } }
  Too high: { is: Ramp, at: [0, 50, 0], ramp: { length: 10.02, rise: 0.501, width: 1.5 } }
expect:
  K-2.3: { pass: [Short, Middle, Long], fail: [Too steep, Too long, Too high] }
---
# Ramps of other buildings
parameters: { purposeGroup: office }
elements:
  Good: { is: Ramp, at: [0, 0, 0], ramp: { length: 6, rise: 0.3, width: 1.5 } }
  Right: { is: Railing, at: [0, -0.04, 0.885], ramp: { length: 6, rise: 0.3, width: 0.04 } }
  Left: { is: Railing, at: [0, 1.5, 0.884], ramp: { length: 6, rise: 0.3, width: 0.04 } }
  Narrow: { is: Ramp, at: [0, 10, 0], ramp: { length: 6, rise: 0.3, width: 1.499 } }
  Landed: { is: Ramp, at: [0, 20, 0], ramp: { length: [3, 3], rise: 0.2, width: 1.5, landing: 1.5 } }
  Cramped: { is: Ramp, at: [0, 30, 0], ramp: { length: [3, 3], rise: 0.2, width: 1.5, landing: 1.499 } }
  Passing: { is: Ramp, at: [0, 40, 0], ramp: { length: [3, 3, 3], rise: 0.2, width: 1.8, landing: 1.8 } }
  No passing: { is: Ramp, at: [0, 50, 0], ramp: { length: [3, 3, 3], rise: 0.2, width: 1.8, landing: 1.799 } }
  Low: { is: Ramp, at: [0, 60, 0], ramp: { length: 6, rise: 0.38, width: 1.5 } }
  High: { is: Ramp, at: [0, 70, 0], ramp: { length: 6, rise: 0.4, width: 1.5 } }
  Ground: { is: Slab, at: [-5, -5, -0.2], box: [40, 120, 0.2] }
expect:
  K-2.9: { pass: Good, fail: Narrow }
  K-2.11: { pass: Good, fail: Narrow }
  K-2.13-1: { pass: Landed, fail: Cramped }
  K-2.13-2: { pass: Passing, fail: No passing }
  K-2.15: { pass: Low, fail: High }
  K-3.2-1: { pass: Right, fail: Left }
---
# Headroom
parameters: { purposeGroup: office }
elements:
  Clear: { is: Ramp, at: [0, 0, 0], ramp: { length: 6, rise: 0.3, width: 1.5 } }
  Low: { is: Ramp, at: [0, 10, 0], ramp: { length: 6, rise: 0.3, width: 1.5 } }
  High slab: { is: Slab, at: [-1, -1, 2.3], box: [8, 4, 0.2] }
  Low slab: { is: Slab, at: [-1, 9, 2.29], box: [8, 4, 0.2] }
expect:
  K-2.8: { pass: Clear, fail: Low }
---
# Ramps of dwellings
parameters: { purposeGroup: dwellinghouse, dwellingCategory: 3 }
elements:
  Railed: { is: Ramp, at: [0, 0, 0], ramp: { length: 6, rise: 0.601, width: 0.9 } }
  Rail: { is: Railing, at: [0, -0.04, 0.9], ramp: { length: 6, rise: 0.601, width: 0.04 } }
  Bare: { is: Ramp, at: [0, 10, 0], ramp: { length: 6, rise: 0.601, width: 0.899 } }
  Landed: { is: Ramp, at: [0, 20, 0], ramp: { length: [3, 3], rise: 0.2, width: 1.2, landing: 1.2 } }
  Cramped: { is: Ramp, at: [0, 30, 0], ramp: { length: [3, 3], rise: 0.201, width: 1.2, landing: 1.199 } }
  Ground: { is: Slab, at: [-5, -5, -0.2], box: [40, 120, 0.2] }
expect:
  K-2.12: { pass: Railed, fail: Bare }
  K-2.14: { pass: Landed, fail: Cramped }
  M1-1.7-1: { pass: Railed, fail: Bare }
  M1-1.7-2: { pass: Landed, fail: Cramped }
  M1-3.10: { pass: Landed, fail: Cramped }
---
# Balconies
parameters: { purposeGroup: dwellinghouse }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  First: { is: BuildingStorey, in: Block, at: [0, 0, 3], Elevation: 3 m }
  Deck: { is: Space, at: [0, 0, 3], box: [4, 2, 2.5], LongName: Balcony, in: First }
  Floor: { is: Slab, at: [0, 0, 2.8], box: [4, 2, 0.2], in: First }
  High: { is: Railing, at: [0, 0, 3], box: [4, 0.05, 1.1], in: First }
  Low: { is: Railing, at: [0, 1.95, 3], box: [4, 0.05, 1.099], in: First }
expect:
  K-3.2-2: { pass: High, fail: Low }
---
# Edges of floors, and low windows
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  First: { is: BuildingStorey, in: Block, at: [0, 0, 3], Elevation: 3 m }
  Office: { is: Space, at: [0, 0, 3], box: [20, 8, 2.5], LongName: Office, in: First }
  Floor: { is: Slab, at: [0, 0, 2.8], box: [20, 8, 0.2], in: First }
  High: { is: Railing, at: [0, 7.95, 3], box: [4, 0.05, 1.1], in: First }
  Low: { is: Railing, at: [10, 7.95, 3], box: [4, 0.05, 1.099], in: First }
  Raised: { is: Window, at: [1, -0.1, 3.795], box: [1, 0.1, 1], in: First, Pset.IsExternal: true }
  Sunk: { is: Window, at: [5, -0.1, 3.794], box: [1, 0.1, 1], in: First, Pset.IsExternal: true }
  Fixed light: { is: Window, at: [15, -0.1, 3], box: [1, 0.1, 2], in: First, Pset.IsExternal: true }
  Strong: { is: Window, at: [9, -0.1, 3], box: [1, 0.1, 2], in: First, Pset: { IsExternal: true, Containment: true } }
expect:
  K-3.2-3: { pass: High, fail: Low }
  K-3.2-window: { pass: Raised, fail: Sunk, unknown: Fixed light, not-counted: Strong }
