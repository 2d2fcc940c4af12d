parameters: { fireGrade: 2 }
elements:
  B2: { is: BuildingStorey, at: [0, 0, -8] }
  B1: { is: BuildingStorey, at: [0, 0, -4] }
  F1: { is: BuildingStorey, at: [0, 0, 0] }
  Deep karaoke: { is: Space, at: [0, 0, -8], box: [5, 5, 3], in: B2 }
  Small karaoke: { is: Space, at: [0, 0, -4], box: [10, 20, 3], in: B1 }
  Large karaoke: { is: Space, at: [20, 0, -4], box: [10, 20.1, 3], in: B1 }
  Outer karaoke: { is: Space, at: [0, 0, 0], box: [20, 20, 3], in: F1 }
  Facade: { is: Wall, at: [0, -0.2, 0], box: [20, 0.2, 3], P.IsExternal: true }
expect:
  GB50016-5.4.9-1: { pass: [Small karaoke, Outer karaoke], fail: [Deep karaoke, Large karaoke] }
  GB50016-5.4.9-advice-1: { pass: [Outer karaoke], fail: [Small karaoke] }
---
elements:
  Corridor: { is: Space, at: [0, 0, 0], box: [40, 1.5, 3] }
  South wall: { is: Wall, at: [0, -0.1, 0], box: [40, 0.1, 3], hosts: [West exit, Middle exit] }
  West exit: { is: Door, at: [0.2, -0.1, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT }
  Middle exit: { is: Door, at: [24, -0.1, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT }
  North wall: { is: Wall, at: [0, 1.5, 0], box: [40, 0.1, 3], P: { IsExternal: false, Resistance: 2 h },
    hosts: [Door 1, Door 2] }
  Through karaoke: { is: Space, at: [2, 1.6, 0], box: [6, 5, 3] }
  Door 1: { is: Door, at: [4, 1.5, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, P.FireRating: 乙级 }
  Blind karaoke: { is: Space, at: [32, 1.6, 0], box: [6, 5, 3] }
  Door 2: { is: Door, at: [34, 1.5, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, P.FireRating: 丙级 }
  Open karaoke: { is: Space, at: [0, 20, 0], box: [5, 5, 3] }
  Foyer: { is: Space, at: [5, 20, 0], box: [5, 5, 3] }
expect:
  GB50016-5.4.9-2: { pass: [Through karaoke], fail: [Blind karaoke] }
  GB50016-5.4.9-3: { pass: [Through karaoke], fail: [Open karaoke] }
  GB50016-5.4.9-advice-2: { pass: [Door 1], fail: [Door 2] }
---
parameters: { buildingUse: civil }
elements:
  Corridor: { is: Space, at: [0, 0, 0], box: [40, 1.5, 3] }
  South wall: { is: Wall, at: [0, -0.1, 0], box: [40, 0.1, 3], hosts: [West exit, Middle exit] }
  West exit: { is: Door, at: [0.2, -0.1, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT }
  Middle exit: { is: Door, at: [24, -0.1, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT }
  North wall: { is: Wall, at: [0, 1.5, 0], box: [40, 0.1, 3], P: { IsExternal: false, Resistance: 2 h },
    hosts: [Door 1, Door 2, Door 3] }
  Small office: { is: Space, at: [2, 1.6, 0], box: [10, 12, 3] }
  Door 1: { is: Door, at: [4, 1.5, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT }
  Large office: { is: Space, at: [13, 1.6, 0], box: [10, 12.1, 3] }
  Door 2: { is: Door, at: [15, 1.5, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT }
  Blind office: { is: Space, at: [27, 1.6, 0], box: [10, 12, 3] }
  Door 3: { is: Door, at: [29, 1.5, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT }
  End wall: { is: Wall, at: [40, -3, 0], box: [0.1, 4.6, 3], hosts: End door }
  End door: { is: Door, at: [40.1, 0.15, 0], box: [1.2, 0.1, 2.1], turn: 90, OperationType: SINGLE_SWING_LEFT }
  End office: { is: Space, at: [40.1, -3, 0], box: [8, 7, 3] }
expect:
  GB50016-5.5.15: { pass: [Small office, Blind office], fail: [Large office, End office] }
---
parameters: { buildingUse: civil }
elements:
  Corridor: { is: Space, at: [0, 0, 0], box: [40, 1.5, 3] }
  South wall: { is: Wall, at: [0, -0.1, 0], box: [40, 0.1, 3], hosts: [West exit, Middle exit] }
  West exit: { is: Door, at: [0.2, -0.1, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT }
  Middle exit: { is: Door, at: [24, -0.1, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT }
  North wall: { is: Wall, at: [0, 1.5, 0], box: [40, 0.1, 3], P: { IsExternal: false, Resistance: 2 h }, hosts: [Door 1] }
  Small office: { is: Space, at: [2, 1.6, 0], box: [10, 12, 3] }
  Door 1: { is: Door, at: [4, 1.5, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT }
  End wall: { is: Wall, at: [40, -3, 0], box: [0.1, 4.6, 3], hosts: End door }
  End door: { is: Door, at: [40.1, 0, 0], box: [1.5, 0.1, 2.1], turn: 90, OperationType: DOUBLE_DOOR_SINGLE_SWING,
    P.ClearWidth: 1.4 m }
  Short end office: { is: Space, at: [40.1, -3, 0], box: [14, 7, 3] }
expect:
  GB50016-5.5.15: { pass: [Short end office] }
---
parameters: { buildingUse: civil }
elements:
  Corridor: { is: Space, at: [0, 0, 0], box: [40, 1.5, 3] }
  South wall: { is: Wall, at: [0, -0.1, 0], box: [40, 0.1, 3], hosts: [West exit, Middle exit] }
  West exit: { is: Door, at: [0.2, -0.1, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT }
  Middle exit: { is: Door, at: [24, -0.1, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT }
  North wall: { is: Wall, at: [0, 1.5, 0], box: [40, 0.1, 3], P: { IsExternal: false, Resistance: 2 h }, hosts: [Door 1] }
  Small office: { is: Space, at: [2, 1.6, 0], box: [10, 12, 3] }
  Door 1: { is: Door, at: [4, 1.5, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT }
  End wall: { is: Wall, at: [40, -3, 0], box: [0.1, 4.6, 3], hosts: End door }
  End door: { is: Door, at: [40.1, 0, 0], box: [1.5, 0.1, 2.1], turn: 90, OperationType: DOUBLE_DOOR_SINGLE_SWING,
    P.ClearWidth: 1.4 m }
  Long end office: { is: Space, at: [40.1, -3, 0], box: [15, 7, 3] }
expect:
  GB50016-5.5.15: { fail: [Long end office] }
---
parameters: { buildingUse: residential }
elements:
  Roof: { is: Slab, at: [0, 0, 20.8], box: [9, 9, 0.2], PredefinedType: ROOF }
  Lone stairwell: { is: Space, at: [0, 0, 0], box: [3, 5, 3], P.Enclosure: open }
  Second stairwell: { is: Space, at: [10, 0, 0], box: [3, 5, 3], P.Enclosure: open }
  Lift shaft: { is: Space, at: [13.2, 0, 0], box: [2, 2, 3] }
  Flat door: { is: Door, at: [20, 0, 0], box: [1, 0.1, 2], P.FireRating: 丙级 }
  Wool: { is: Covering, at: [30, 0, 0], box: [0.1, 1, 1], PredefinedType: INSULATION,
    P: { IsExternal: true, CavitySystem: false, Burning: A } }
  Foam: { is: Covering, at: [31, 0, 0], box: [0.1, 1, 1], PredefinedType: INSULATION,
    P: { IsExternal: true, CavitySystem: false, Burning: B2 } }
expect:
  GB50016-5.5.27-1: { pass: [Lone stairwell], fail: [Second stairwell] }
  GB50016-6.7.5: { pass: [Wool, Foam] }
---
parameters: { buildingUse: residential }
elements:
  Roof: { is: Slab, at: [0, 0, 32.9], box: [9, 9, 0.2], PredefinedType: ROOF }
  Safe stairwell: { is: Space, P.Enclosure: smokeproof }
  Closed stairwell: { is: Space, P.Enclosure: closed }
  Anteroom 1: { is: Space, hasBoundaryElement: [Flat door 1, Flat door 2, Flat door 3] }
  Anteroom 2: { is: Space, hasBoundaryElement: [Flat door 1, Flat door 2, Flat door 3, Flat door 4] }
  Flat door 1: { is: Door, P.FireRating: 乙级 }
  Flat door 2: { is: Door, P.FireRating: 乙级 }
  Flat door 3: { is: Door, P.FireRating: 乙级 }
  Flat door 4: { is: Door, P.FireRating: 乙级 }
  Wool: { is: Covering, at: [30, 0, 0], box: [0.1, 1, 1], PredefinedType: INSULATION,
    P: { IsExternal: true, CavitySystem: false, Burning: A } }
  Foam: { is: Covering, at: [31, 0, 0], box: [0.1, 1, 1], PredefinedType: INSULATION,
    P: { IsExternal: true, CavitySystem: false, Burning: B2 } }
expect:
  GB50016-5.5.27-2: { pass: [Safe stairwell], fail: [Closed stairwell] }
  GB50016-5.5.27-3: { pass: [Anteroom 1], fail: [Anteroom 2] }
  GB50016-6.7.5: { pass: [Wool], fail: [Foam] }
---
parameters: { buildingUse: civil, fireGrade: 2, sprinklered: false }
elements:
  F1: { is: BuildingStorey }
  F2: { is: BuildingStorey, at: [0, 0, 3] }
  Roof: { is: Slab, at: [0, 0, 5.8], box: [9, 9, 0.2], PredefinedType: ROOF }
  Facade: { is: Wall, at: [0, -0.2, 0], box: [9, 0.2, 6],
    P: { IsExternal: true, LoadBearing: false, Resistance: 1 h, Burning: A } }
  Room: { is: Space, at: [0, 0, 0], box: [9, 9, 2.8] }
  Sheltered: { is: Window, at: [1, -0.15, 1], box: [1.5, 0.1, 1.7], P: { IsExternal: true, Integrity: 0 h }, in: F1 }
  Upper 1: { is: Window, at: [1, -0.15, 3.7], box: [1.5, 0.1, 1.5], P: { IsExternal: true, Integrity: 0 h }, in: F2 }
  Canopy 1: { is: Slab, at: [1, -1.2, 2.9], box: [1.5, 1, 0.1], P: { LoadBearing: false, Resistance: 1 h, Burning: A } }
  Exposed: { is: Window, at: [5, -0.15, 1], box: [1.5, 0.1, 1.7], P: { IsExternal: true, Integrity: 0 h }, in: F1 }
  Upper 2: { is: Window, at: [5, -0.15, 3.7], box: [1.5, 0.1, 1.5], P: { IsExternal: true, Integrity: 0 h }, in: F2 }
  Canopy 2: { is: Slab, at: [5, -1.19, 2.9], box: [1.5, 0.99, 0.1], P: { LoadBearing: false, Resistance: 0.5 h, Burning: A } }
expect:
  GB50016-6.2.5-1: { pass: [Sheltered], fail: [Exposed] }
  GB50016-6.2.5-3: { pass: [Facade, Canopy 1], fail: [Canopy 2] }
---
parameters: { buildingUse: residential }
elements:
  Flat A: { is: Zone }
  Flat B: { is: Zone }
  Room A: { is: Space, at: [0, 0, 0], box: [4, 4, 2.8], in: Flat A }
  Room B: { is: Space, at: [4.2, 0, 0], box: [4, 4, 2.8], in: Flat B }
  Facade: { is: Wall, at: [0, -0.2, 0], box: [8.2, 0.2, 3], hosts: [Window A, Window B] }
  Window A: { is: Window, at: [2.7, -0.2, 1], box: [1, 0.2, 1.4], P.IsExternal: true }
  Window B: { is: Window, at: [4.5, -0.2, 1], box: [1, 0.2, 1.4], P.IsExternal: true }
  Divider: { is: Wall, at: [4, -0.8, 0], box: [0.2, 4.8, 3] }
expect:
  GB50016-6.2.5-2: pass
---
parameters: { buildingUse: residential }
elements:
  Flat A: { is: Zone }
  Flat B: { is: Zone }
  Room A: { is: Space, at: [0, 0, 0], box: [4, 4, 2.8], in: Flat A }
  Room B: { is: Space, at: [4.2, 0, 0], box: [4, 4, 2.8], in: Flat B }
  Facade: { is: Wall, at: [0, -0.2, 0], box: [8.2, 0.2, 3], hosts: [Window A, Window B] }
  Window A: { is: Window, at: [2.7, -0.2, 1], box: [1, 0.2, 1.4], P.IsExternal: true }
  Window B: { is: Window, at: [4.5, -0.2, 1], box: [1, 0.2, 1.4], P.IsExternal: true }
  Divider: { is: Wall, at: [4, -0.79, 0], box: [0.2, 4.79, 3] }
expect:
  GB50016-6.2.5-2: fail
---
parameters: { buildingUse: factoryD }
elements:
  Roof: { is: Slab, at: [0, 0, 24.8], box: [9, 9, 0.2], PredefinedType: ROOF }
  Platform: { is: Space, P.OccupancyNumber: 3 }
  Second way: { is: Stair, at: [0, 0, 0], material: Steel, P: { FireExit: true, SecondExit: true },
    stair: { risers: 5, riser: 0.2, tread: 0.2, width: 0.9 } }
  Steep way: { is: Stair, at: [0, 3, 0], material: Steel, P: { FireExit: true, SecondExit: true },
    stair: { risers: 5, riser: 0.2, tread: 0.19, width: 0.9 } }
expect:
  GB50016-6.4.6: { pass: [Second way], fail: [Steep way] }
---
parameters: { buildingUse: factoryD }
elements:
  Roof: { is: Slab, at: [0, 0, 24.8], box: [9, 9, 0.2], PredefinedType: ROOF }
  Platform: { is: Space, P.OccupancyNumber: 2 }
  Steep way: { is: Stair, at: [0, 0, 0], material: Steel, P: { FireExit: true, SecondExit: false },
    stair: { risers: 5, riser: 0.2, tread: 0.12, width: 0.9 } }
  Ladder: { is: Stair, at: [0, 3, 0], material: Steel, P: { FireExit: true, SecondExit: false },
    stair: { risers: 5, riser: 0.2, tread: 0.11, width: 0.9 } }
expect:
  GB50016-6.4.6: { pass: [Steep way], fail: [Ladder] }
