parameters: { dwelling: true }
elements:
  Snug: { is: Stair, hasPart: [Snug 1, Snug 2, Snug 3] }
  Snug 1: { is: Member, at: [0, 0, 0.095], box: [0.27, 0.9, 0.095] }
  Snug 2: { is: Member, at: [0.25, 0, 0.285], box: [0.27, 0.9, 0.095] }
  Snug 3: { is: Member, at: [0.5, 0, 0.475], box: [0.27, 0.9, 0.095] }
  Gappy: { is: Stair, hasPart: [Gappy 1, Gappy 2, Gappy 3] }
  Gappy 1: { is: Member, at: [0, 3, 0.105], box: [0.27, 0.9, 0.085] }
  Gappy 2: { is: Member, at: [0.25, 3, 0.295], box: [0.27, 0.9, 0.085] }
  Gappy 3: { is: Member, at: [0.5, 3, 0.485], box: [0.27, 0.9, 0.085] }
  Short: { is: Stair, hasPart: [Short 1, Short 2, Short 3] }
  Short 1: { is: Member, at: [0, 6, 0.095], box: [0.26, 0.9, 0.095] }
  Short 2: { is: Member, at: [0.25, 6, 0.285], box: [0.26, 0.9, 0.095] }
  Short 3: { is: Member, at: [0.5, 6, 0.475], box: [0.26, 0.9, 0.095] }
expect:
  K-1.9: { pass: [Snug], fail: [Gappy, Short] }
---
parameters: { dwelling: true, steepPlot: true }
elements:
  House: { is: Building }
  Ground: { is: BuildingStorey, in: House, at: [0, 0, 0] }
  First: { is: BuildingStorey, in: House, at: [0, 0, 2.8] }
  Hall: { is: Space, at: [-1, -1, 0], box: [8, 12, 2.5], in: Ground }
  Bedroom: { is: Space, at: [-1, -1, 2.8], box: [8, 12, 2.5], in: First }
  Floor: { is: Slab, at: [-1, -1, -0.2], box: [8, 12, 0.2], in: Ground }
  Entrance: { is: Door, at: [-1.1, 0, 0], box: [0.1, 1, 2.1], in: Ground }
  Wide steps: { is: Stair, at: [0, 0, 0], in: Ground, stair: { risers: 3, riser: 0.175, tread: 0.28, width: 0.9 } }
  Narrow steps: { is: Stair, at: [0, 3, 0], in: Ground, stair: { risers: 4, riser: 0.175, tread: 0.28, width: 0.89 } }
  Main stair: { is: Stair, at: [0, 6, 0], in: Ground, stair: { risers: 16, riser: 0.175, tread: 0.28, width: 0.8 } }
expect:
  K-1.16: { pass: Wide steps, fail: Narrow steps, not-counted: Main stair }
  K-1.41: { pass: [Wide steps], fail: [Narrow steps] }
---
parameters: { dwelling: true }
elements:
  Ground: { is: Slab, at: [-3, -2, -0.2], box: [18, 14, 0.2] }
  Good: { is: Ramp, at: [0, 0, 0], ramp: { length: 9, rise: 0.75, width: 1.2 } }
  Good head: { is: Slab, at: [9, 0, 0.55], box: [1.2, 1.2, 0.2] }
  Good right: { is: Railing, at: [0, -0.05, 0.9], ramp: { length: 9, rise: 0.75, width: 0.05 } }
  Good left: { is: Railing, at: [0, 1.2, 0.9], ramp: { length: 9, rise: 0.75, width: 0.05 } }
  Poor: { is: Ramp, at: [0, 6, 0], ramp: { length: 9, rise: 0.75, width: 1.2 } }
  Poor head: { is: Slab, at: [9, 6, 0.55], box: [1.19, 1.2, 0.2] }
  Poor right: { is: Railing, at: [0, 5.95, 0.85], ramp: { length: 9, rise: 0.75, width: 0.05 } }
  Poor left: { is: Railing, at: [0, 7.2, 0.85], ramp: { length: 9, rise: 0.75, width: 0.05 } }
expect:
  K-2.8-1: { pass: [Good], fail: [Poor] }
  K-2.8-2: { pass: [Good], fail: [Poor] }
---
parameters: { dwelling: false }
elements:
  Ground: { is: Slab, at: [-3, -2, -0.2], box: [18, 14, 0.2] }
  Good: { is: Ramp, at: [0, 0, 0], ramp: { length: 9, rise: 0.75, width: 1.2 } }
  Good head: { is: Slab, at: [9, 0, 0.55], box: [1.2, 1.2, 0.2] }
  Good right: { is: Railing, at: [0, -0.05, 0.9], ramp: { length: 9, rise: 0.75, width: 0.05 } }
  Good left: { is: Railing, at: [0, 1.2, 0.9], ramp: { length: 9, rise: 0.75, width: 0.05 } }
  Poor: { is: Ramp, at: [0, 6, 0], ramp: { length: 9, rise: 0.75, width: 1.2 } }
  Poor head: { is: Slab, at: [9, 6, 0.55], box: [1.19, 1.2, 0.2] }
  Poor right: { is: Railing, at: [0, 5.95, 0.85], ramp: { length: 9, rise: 0.75, width: 0.05 } }
  Poor left: { is: Railing, at: [0, 7.2, 0.85], ramp: { length: 9, rise: 0.75, width: 0.05 } }
expect:
  K-2.8-3: { pass: [Good], fail: [Poor] }
---
elements:
  Wide window pane: { is: Plate, at: [0, 0, 0], box: [1.2, 0.01, 2], P: { Critical: true, ImpactClass: "3" } }
  Side panel: { is: Plate, at: [2, 0, 0], box: [0.9, 0.01, 2], P: { Critical: true, ImpactClass: C } }
  Wide side panel: { is: Plate, at: [4, 0, 0], box: [0.91, 0.01, 2], P: { Critical: true, ImpactClass: C } }
expect:
  K-5.4: { pass: [Wide window pane, Side panel], fail: [Wide side panel] }
---
elements:
  Kitchen: { is: Space, at: [0, 0, 0], box: [16, 3, 2.6] }
  Free: { is: Window, at: [1.5, -0.1, 1], box: [1, 0.1, 1.2], P: { Openable: true, RemotelyOperated: false },
    hasPart: Handle 1 }
  Handle 1: { is: DiscreteAccessory, at: [2, 0, 1.8], box: [0.02, 0.04, 0.1] }
  Over worktop: { is: Window, at: [5.5, -0.1, 1], box: [1, 0.1, 1.2], P: { Openable: true, RemotelyOperated: false },
    hasPart: Handle 2 }
  Handle 2: { is: DiscreteAccessory, at: [6, 0, 1.6], box: [0.02, 0.04, 0.1] }
  Counter 2: { is: Furniture, at: [4.5, 0, 0], box: [3, 0.6, 0.9] }
  Too high: { is: Window, at: [9.5, -0.1, 1], box: [1, 0.1, 1.2], P: { Openable: true, RemotelyOperated: false },
    hasPart: Handle 3 }
  Handle 3: { is: DiscreteAccessory, at: [10, 0, 1.65], box: [0.02, 0.04, 0.1] }
  Counter 3: { is: Furniture, at: [8.5, 0, 0], box: [3, 0.6, 0.9] }
  Too far: { is: Window, at: [13.5, -0.1, 1], box: [1, 0.1, 1.2], P: { Openable: true, RemotelyOperated: false },
    hasPart: Handle 4 }
  Handle 4: { is: DiscreteAccessory, at: [14, 0, 1.4], box: [0.02, 0.04, 0.1] }
  Counter 4: { is: Furniture, at: [12.5, 0, 0], box: [3, 0.7, 0.9] }
expect:
  K-8.1: { pass: [Free, Over worktop], fail: [Too high, Too far] }
---
# Rails that would do in a home are too low at this landing.
parameters: { dwelling: false }
elements:
  Ground: { is: Slab, at: [-3, -2, -0.2], box: [18, 6, 0.2] }
  Ramp: { is: Ramp, ramp: { length: [6, 3], rise: [0.5, 0.25], width: 1.2, landing: 1.5 } }
  Head: { is: Slab, at: [10.5, 0, 0.55], box: [1.2, 1.2, 0.2] }
  Right: { is: Railing, at: [0, -0.05, 1], ramp: { length: [6, 3], rise: [0.5, 0.25], width: 0.05, landing: 1.5 } }
  Left: { is: Railing, at: [0, 1.2, 1], ramp: { length: [6, 3], rise: [0.5, 0.25], width: 0.05, landing: 1.5 } }
expect:
  K-2.8-1: { pass: Ramp }
  K-2.8-3: { fail: Ramp }
