# Category 1. Doors without shapes lose up to 280 mm of their overall width.
parameters: { purposeGroup: dwellinghouse, dwellingCategory: 1 }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Hall: { is: Space, LongName: Hall, in: Ground, hasBoundaryElement: [Front, Side, Wide, Narrow] }
  Living: { is: Space, LongName: Living room, in: Ground, hasBoundaryElement: [Wide, Narrow] }
  Front: { is: Door, in: Ground, OverallWidth: 1055 mm, OverallHeight: 2.1 m, OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: true }
  Side: { is: Door, in: Ground, OverallWidth: 774 mm, OverallHeight: 2.1 m, OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: true }
  Wide: { is: Door, in: Ground, OverallWidth: 1030 mm, OverallHeight: 2.1 m, OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: false }
  Narrow: { is: Door, in: Ground, OverallWidth: 749 mm, OverallHeight: 2.1 m, OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: false }
expect:
  M1-1.15-1: { pass: Wide, fail: Narrow }
  M1-1.14: { pass: Front, fail: Side }
---
# Halls of category 1
parameters: { purposeGroup: flats, dwellingCategory: 1 }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  First: { is: BuildingStorey, in: Block, at: [0, 0, 3], Elevation: 3 m }
  Wide: { is: Space, at: [0, 0, 0], box: [5, 0.75, 2.4], LongName: Corridor, in: Ground }
  Narrow: { is: Space, at: [0, 5, 3], box: [5, 0.749, 2.4], LongName: Corridor, in: First }
  Living: { is: Space, at: [0, 10, 0], box: [4, 4, 2.4], LongName: Living room, in: Ground }
  Lounge: { is: Space, at: [0, 10, 3], box: [4, 4, 2.4], LongName: Living room, in: First }
expect:
  M1-1.15-2: { pass: Wide, fail: Narrow }
---
# Category 2. Doors without shapes lose up to 280 mm of their overall width.
parameters: { purposeGroup: dwellinghouse, dwellingCategory: 2 }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Hall: { is: Space, LongName: Hall, in: Ground, hasBoundaryElement: [Front, Side, Wide, Narrow] }
  Living: { is: Space, LongName: Living room, in: Ground, hasBoundaryElement: [Wide, Narrow] }
  Front: { is: Door, in: Ground, OverallWidth: 1130 mm, OverallHeight: 2.1 m, OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: true }
  Side: { is: Door, in: Ground, OverallWidth: 849 mm, OverallHeight: 2.1 m, OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: true }
  Wide: { is: Door, in: Ground, OverallWidth: 1030 mm, OverallHeight: 2.1 m, OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: false }
  Narrow: { is: Door, in: Ground, OverallWidth: 749 mm, OverallHeight: 2.1 m, OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: false }
expect:
  M1-2.22-2: { pass: Wide, fail: Narrow }
  M1-2.20: { pass: Front, fail: Side }
---
# Halls of category 2
parameters: { purposeGroup: flats, dwellingCategory: 2 }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  First: { is: BuildingStorey, in: Block, at: [0, 0, 3], Elevation: 3 m }
  Wide: { is: Space, at: [0, 0, 0], box: [5, 0.9, 2.4], LongName: Corridor, in: Ground }
  Narrow: { is: Space, at: [0, 5, 3], box: [5, 0.899, 2.4], LongName: Corridor, in: First }
  Living: { is: Space, at: [0, 10, 0], box: [4, 4, 2.4], LongName: Living room, in: Ground }
  Lounge: { is: Space, at: [0, 10, 3], box: [4, 4, 2.4], LongName: Living room, in: First }
expect:
  M1-2.22-1: { pass: Wide, fail: Narrow }
---
# Category 3. Doors without shapes lose up to 280 mm of their overall width.
parameters: { purposeGroup: dwellinghouse, dwellingCategory: 3 }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Hall: { is: Space, LongName: Hall, in: Ground, hasBoundaryElement: [Front, Side, Wide, Narrow] }
  Living: { is: Space, LongName: Living room, in: Ground, hasBoundaryElement: [Wide, Narrow] }
  Front: { is: Door, in: Ground, OverallWidth: 1130 mm, OverallHeight: 2.1 m, OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: true }
  Side: { is: Door, in: Ground, OverallWidth: 849 mm, OverallHeight: 2.1 m, OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: true }
  Wide: { is: Door, in: Ground, OverallWidth: 1130 mm, OverallHeight: 2.1 m, OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: false }
  Narrow: { is: Door, in: Ground, OverallWidth: 849 mm, OverallHeight: 2.1 m, OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: false }
expect:
  M1-3.24-2: { pass: Wide, fail: Narrow }
  M1-2.20: { pass: Front, fail: Side }
---
# Halls of category 3
parameters: { purposeGroup: flats, dwellingCategory: 3 }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  First: { is: BuildingStorey, in: Block, at: [0, 0, 3], Elevation: 3 m }
  Wide: { is: Space, at: [0, 0, 0], box: [5, 1.05, 2.4], LongName: Corridor, in: Ground }
  Narrow: { is: Space, at: [0, 5, 3], box: [5, 1.049, 2.4], LongName: Corridor, in: First }
  Living: { is: Space, at: [0, 10, 0], box: [4, 4, 2.4], LongName: Living room, in: Ground }
  Lounge: { is: Space, at: [0, 10, 3], box: [4, 4, 2.4], LongName: Living room, in: First }
expect:
  M1-3.24-1: { pass: Wide, fail: Narrow }
---
# A WC on the entrance storey
parameters: { purposeGroup: flats }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  First: { is: BuildingStorey, in: Block, at: [0, 0, 3], Elevation: 3 m }
  Second: { is: BuildingStorey, in: Block, at: [0, 0, 6], Elevation: 6 m }
  Ground living: { is: Space, at: [0, 0, 0], box: [4, 3, 2.4], LongName: Living room, in: Ground }
  Ground WC: { is: Space, at: [0, 3.1, 0], box: [4, 2, 2.4], LongName: WC, in: Ground }
  First living: { is: Space, at: [0, 0, 3], box: [4, 3, 2.4], LongName: Living room, in: First }
  First WC: { is: Space, at: [0, 3.1, 3], box: [4, 2, 2.4], LongName: WC, in: First }
  Second living: { is: Space, at: [0, 0, 6], box: [4, 3, 2.4], LongName: Living room, in: Second }
  Outwards: { is: Door, in: Ground, at: [2, 3.1, 0], turn: 180, box: [1.03, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: false }
  Inwards: { is: Door, in: First, at: [1, 3, 3], turn: 0, box: [1.03, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: false }
expect:
  M1-1.17-1: { pass: Ground, fail: Second }
  M1-1.17-2: { pass: Ground, fail: First }
  M1-1.17-3: { pass: [Ground, First] }
---
# A WC with a narrow door
parameters: { purposeGroup: flats }
elements:
  Ground: BuildingStorey
  Living: { is: Space, at: [0, 0, 0], box: [4, 3, 2.4], LongName: Living room, in: Ground }
  WC: { is: Space, at: [0, 3.1, 0], box: [4, 2, 2.4], LongName: WC, in: Ground }
  Narrow: { is: Door, in: Ground, at: [1, 3, 0], box: [0.749, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT }
expect:
  M1-1.17-2: { not-counted: Ground }
  M1-1.17-3: { fail: Ground }
---
# Bedrooms of category 3
parameters: { purposeGroup: dwellinghouse, dwellingCategory: 3 }
elements:
  Single: { is: Space, at: [0, 0, 0], box: [3.4, 2.5, 2.4], LongName: Bedroom }
  Small: { is: Space, at: [0, 5, 0], box: [3.39, 2.5, 2.4], LongName: Bedroom }
  Slim: { is: Space, at: [0, 10, 0], box: [8, 1.2, 2.4], LongName: Bedroom }
  Too slim: { is: Space, at: [0, 15, 0], box: [8, 1.19, 2.4], LongName: Bedroom }
expect:
  M1-3.35-1: { pass: Single, fail: Small }
  M1-3.35-2: { pass: Slim, fail: Too slim }
---
# An entrance. Doors without shapes lose up to 280 mm of their overall width.
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Front: { is: Door, in: Ground, OverallWidth: 1080 mm, OverallHeight: 2.1 m, OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: true }
expect:
  M2-2.13: pass
---
# An entrance. Doors without shapes lose up to 280 mm of their overall width.
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Front: { is: Door, in: Ground, OverallWidth: 799 mm, OverallHeight: 2.1 m, OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: true }
expect:
  M2-2.13: fail
---
# An entrance. Doors without shapes lose up to 280 mm of their overall width.
parameters: { purposeGroup: shop }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Front: { is: Door, in: Ground, OverallWidth: 1280 mm, OverallHeight: 2.1 m, OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: true }
expect:
  M2-2.13-public: pass
---
# An entrance. Doors without shapes lose up to 280 mm of their overall width.
parameters: { purposeGroup: shop }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Front: { is: Door, in: Ground, OverallWidth: 999 mm, OverallHeight: 2.1 m, OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: true }
expect:
  M2-2.13-public: fail
---
# Doors without shapes lose up to 280 mm of their overall width.
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Office: { is: Space, LongName: Office, in: Ground, hasBoundaryElement: [Wide, Narrow, Exit, Slit] }
  Wide: { is: Door, in: Ground, OverallWidth: 1080 mm, OverallHeight: 2.1 m, OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: false }
  Narrow: { is: Door, in: Ground, OverallWidth: 799 mm, OverallHeight: 2.1 m, OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: false }
  Exit: { is: Door, in: Ground, OverallWidth: 1030 mm, OverallHeight: 2.1 m, OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: true }
  Slit: { is: Door, in: Ground, OverallWidth: 749 mm, OverallHeight: 2.1 m, OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: true }
expect:
  M2-3.10-1: { pass: Wide, fail: Narrow }
  B2-2.18: { pass: Exit, fail: Slit }
---
# Corridors and refuges
parameters: { purposeGroup: office }
elements:
  Wide: { is: Space, at: [0, 0, 0], box: [5, 1.2, 2], LongName: Corridor }
  Narrow: { is: Space, at: [0, 5, 0], box: [5, 1.199, 1.999], LongName: Corridor }
  Refuge: { is: Space, at: [0, 10, 0], box: [1.4, 0.9, 2.4], LongName: Refuge }
  Niche: { is: Space, at: [0, 15, 0], box: [1.39, 0.9, 2.4], LongName: Refuge }
expect:
  M2-3.14: { pass: Wide, fail: Narrow }
  B2-5.16: { pass: Wide, fail: Narrow }
  B2-3.6: { pass: Refuge, fail: Niche }
---
# A lift and a toilet
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  First: { is: BuildingStorey, in: Block, at: [0, 0, 3], Elevation: 3 m }
  Office: { is: Space, at: [0, 0, 3], box: [4, 4, 2.4], LongName: Office, in: First }
  WC: { is: Space, at: [0, 0, 0], box: [2.2, 1.5, 2.4], LongName: WC, in: Ground }
  Lift: { is: TransportElement, in: Ground, PredefinedType: ELEVATOR, at: [9, 9, 0], box: [2, 2, 6] }
expect:
  M2-3.24-1: pass
  M2-5.7: pass
---
# A lift and a toilet
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  First: { is: BuildingStorey, in: Block, at: [0, 0, 3], Elevation: 3 m }
  Office: { is: Space, at: [0, 0, 3], box: [4, 4, 2.4], LongName: Office, in: First }
  WC: { is: Space, at: [0, 0, 0], box: [2.2, 1.499, 2.4], LongName: WC, in: Ground }
expect:
  M2-3.24-1: fail
  M2-5.7: fail
---
# A lift that is only a group
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  First: { is: BuildingStorey, in: Block, at: [0, 0, 3], Elevation: 3 m }
  Office: { is: Space, at: [0, 0, 3], box: [4, 4, 2.4], LongName: Office, in: First }
  Elevator shaft: { is: Group }
expect:
  M2-3.24-1: pass
---
# Room beside the leading edge, which is known to 100 mm for a door without jambs
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Roomy: { is: Space, LongName: Office, in: Ground, at: [0, 0, 0], box: [1.5, 3, 2.4] }
  Free: { is: Door, in: Ground, at: [0.2, -0.1, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: false }
  Tight: { is: Space, LongName: Office, in: Ground, at: [10, 0, 0], box: [1.39, 3, 2.4] }
  Cornered: { is: Door, in: Ground, at: [10.2, -0.1, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: false }
expect:
  M2-3.10-2: { pass: Free, fail: Cornered }
---
# An entrance with room beside it
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Hall: { is: Space, LongName: Lobby, in: Ground, at: [0, 0, 0], box: [1.5, 3, 2.4] }
  Front: { is: Door, in: Ground, at: [0.2, -0.1, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: true }
expect:
  M2-2.17: pass
---
# An entrance in a corner
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Hall: { is: Space, LongName: Lobby, in: Ground, at: [0, 0, 0], box: [1.39, 3, 2.4] }
  Front: { is: Door, in: Ground, at: [0.2, -0.1, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: true }
expect:
  M2-2.17: fail
---
# Lobbies and passing places
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Porch: { is: Space, LongName: Lobby, in: Ground, at: [0, 0, 0], box: [1.2, 3, 2.4] }
  Front: { is: Door, in: Ground, at: [0.1, -0.1, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: true }
  Slim porch: { is: Space, LongName: Lobby, in: Ground, at: [5, 0, 0], box: [1.199, 3, 2.4] }
  Side: { is: Door, in: Ground, at: [5.1, -0.1, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: true }
  Inner: { is: Space, LongName: Lobby, in: Ground, at: [10, 0, 0], box: [1.2, 3, 2.4] }
  Slim inner: { is: Space, LongName: Lobby, in: Ground, at: [15, 0, 0], box: [1.199, 3, 2.4] }
  Wide: { is: Space, LongName: Corridor, in: Ground, at: [0, 10, 0], box: [21, 1.8, 2.4] }
  Narrow: { is: Space, LongName: Corridor, in: Ground, at: [0, 15, 0], box: [21, 1.79, 2.4] }
expect:
  M2-2.29: { pass: Porch, fail: Slim porch }
  M2-3.16: { pass: Inner, fail: Slim inner }
  M2-3.14-passing: { pass: Wide, fail: Narrow }
---
# Lifts and switches
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Large: { is: Space, LongName: Lift, in: Ground, at: [0, 0, 0], box: [1.1, 1.4, 2.4] }
  Small: { is: Space, LongName: Lift, in: Ground, at: [5, 0, 0], box: [1.099, 1.4, 2.4] }
  Wide lift door: { is: BuildingElementProxy, at: [0, -0.1, 0], box: [0.8, 0.1, 2.1] }
  Slim lift door: { is: BuildingElementProxy, at: [5, -0.1, 0], box: [0.799, 0.1, 2.1] }
  Office: { is: Space, LongName: Office, in: Ground, at: [8, 0, 0], box: [4, 4, 2.4] }
  Low light: { is: SwitchingDevice, in: Ground, at: [9, 0, 1.16], box: [0.08, 0.02, 0.08] }
  High light: { is: SwitchingDevice, in: Ground, at: [10, 0, 1.161], box: [0.08, 0.02, 0.08] }
expect:
  M2-3.34-1: { pass: Large, fail: Small }
  M2-3.34-2: { pass: Wide lift door, fail: Slim lift door }
  M2-4.30: { pass: Low light, fail: High light }
---
# A lift that stops short, and a raised room
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  First: { is: BuildingStorey, in: Block, at: [0, 0, 3], Elevation: 3 m }
  Second: { is: BuildingStorey, in: Block, at: [0, 0, 6], Elevation: 6 m }
  Front: { is: Door, in: Ground, at: [1, -0.1, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: true }
  Level: { is: Space, LongName: Office, in: Ground, at: [0, 0, 0], box: [4, 4, 2.4] }
  Raised: { is: Space, LongName: Office, in: Ground, at: [4, 0, 0.15], box: [4, 4, 2.4] }
  Served: { is: Space, LongName: Office, in: First, at: [0, 0, 3], box: [4, 4, 2.4] }
  Top: { is: Space, LongName: Office, in: Second, at: [0, 0, 6], box: [4, 4, 2.4] }
  Car: { is: TransportElement, PredefinedType: ELEVATOR, in: Ground, at: [-1.6, 1, 0], box: [1.6, 1.6, 5] }
expect:
  M2-3.24-2: { pass: First, fail: Second }
  B2-5.22: { pass: Level, fail: Raised }
---
# The way to a toilet
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  WC 1: { is: Space, LongName: WC, in: Ground, at: [-2, 0, 0], box: [2, 2, 2.4] }
  Near: { is: Space, LongName: Office, in: Ground, at: [0, 0, 0], box: [39.9, 2, 2.4] }
  WC 2: { is: Space, LongName: WC, in: Ground, at: [-2, 9, 0], box: [2, 2, 2.4] }
  Far: { is: Space, LongName: Office, in: Ground, at: [0, 9, 0], box: [40.1, 2, 2.4] }
expect:
  M2-5.10: { pass: Near, fail: Far }
