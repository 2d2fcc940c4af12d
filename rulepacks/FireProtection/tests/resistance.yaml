elements:
  Block: { is: Building }
  Office: { is: Space, LongName: Office, in: Block }
  Bearing 150: { is: Wall, Data: { FireRating: '150 min', LoadBearing: true, IsExternal: false } }
  Bearing 120: { is: Wall, Data: { FireRating: '120 min', LoadBearing: true, IsExternal: false } }
  Column 150: { is: Column, Data: { FireRating: '150 min' } }
  Column 120: { is: Column, Data: { FireRating: '120 min' } }
  Beam 90: { is: Beam, Data: { FireRating: '90 min' } }
  Beam 60: { is: Beam, Data: { FireRating: '60 min' } }
  Rafter 60: { is: Beam, Data: { FireRating: '60 min' } }
  Rafter 45: { is: Beam, Data: { FireRating: '45 min' } }
  Kerb: { is: Wall, box: [2, 0.2, 0.5], Data: { FireRating: '45 min', IsExternal: true, LoadBearing: false } }
  Slab 60: { is: Slab, PredefinedType: FLOOR, Data: { FireRating: '60 min' } }
  Slab 45: { is: Slab, PredefinedType: FLOOR, Data: { FireRating: '45 min' } }
  Stair 60: { is: Stair, Data: { FireRating: '60 min', FireExit: true } }
  Stair 45: { is: Stair, Data: { FireRating: '45 min', FireExit: true } }
  Facade 60: { is: Wall, Data: { FireRating: '60 min', IsExternal: true, LoadBearing: false } }
  Facade 45: { is: Wall, Data: { FireRating: '45 min', IsExternal: true, LoadBearing: false } }
  Core 120: { is: Wall, Data: { FireRating: '120 min', IsExternal: false, LoadBearing: false } }
  Core 90: { is: Wall, Data: { FireRating: '90 min', IsExternal: false, LoadBearing: false } }
  Side 60: { is: Wall, Data: { FireRating: '60 min', IsExternal: false, LoadBearing: false } }
  Side 45: { is: Wall, Data: { FireRating: '45 min', IsExternal: false, LoadBearing: false } }
  Well: { is: Space, LongName: Stair, in: Block, hasBoundaryElement: [Core 120, Core 90] }
  Way: { is: Space, LongName: Corridor, in: Block, hasBoundaryElement: [Side 60, Side 45] }

expect:
  5.1.2-1: { pass: Bearing 150, fail: Bearing 120 }
  5.1.2-2: { pass: Column 150, fail: Column 120 }
  5.1.2-3: { pass: Beam 90, fail: Beam 60, not-counted: Rafter 60 }
  5.1.2-4: { pass: Slab 60, fail: Slab 45 }
  5.1.2-5: { pass: Stair 60, fail: Stair 45 }
  5.1.2-6: { pass: Facade 60, fail: Facade 45, not-counted: Kerb }
  5.1.2-7: { pass: Core 120, fail: Core 90 }
  5.1.2-8: { pass: Side 60, fail: Side 45 }
  5.1.2-9: { pass: Rafter 60, fail: Rafter 45 }
---
elements:
  Deck: { is: Slab, PredefinedType: ROOF, at: [0, 0, 6], box: [4, 4, 0.2] }
  Floor: { is: Slab, PredefinedType: FLOOR, at: [0, 0, 3], box: [4, 4, 0.2] }
  Upper: { is: Beam, at: [0, 1, 5.7], box: [4, 0.2, 0.3], Data.FireRating: '60 min' }
  Lower: { is: Beam, at: [0, 1, 2.7], box: [4, 0.2, 0.3], Data.FireRating: '60 min' }

expect:
  5.1.2-3: { fail: Lower, not-counted: Upper }
  5.1.2-9: { pass: Upper, not-counted: Lower }
---
parameters: { designHeight: 50 m }
elements:
  Block: { is: Building }
  Office: { is: Space, LongName: Office, in: Block }

expect:
  5.1.3: { pass: Block }
---
parameters: { designHeight: 50.1 m }
elements:
  Block: { is: Building }
  Office: { is: Space, LongName: Office, in: Block }

expect:
  5.1.3: { fail: Block }
---
parameters: { designHeight: 7 m }
elements:
  Block: { is: Building }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  Street door: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1.4 m }, at: [100, 100, 0], box: [1.5, 0.1, 2.1] }
  First: { is: BuildingStorey, in: Block, at: [0, 0, 3] }
  Cellar: { is: BuildingStorey, in: Block, at: [0, 0, -3] }
  Deep: { is: BuildingStorey, in: Block, at: [0, 0, -6] }
  A: { is: Space, LongName: Office, in: Ground, Qto.NetFloorArea: 2500 m2 }
  B: { is: Space, LongName: Office, in: First, Qto.NetFloorArea: 2501 m2 }
  C: { is: Space, LongName: Office, in: Cellar, Qto.NetFloorArea: 500 m2 }
  D: { is: Space, LongName: Office, in: Deep, Qto.NetFloorArea: 501 m2 }

expect:
  5.3.1(area)-1: { pass: Ground, fail: First }
  5.3.1(area)-2: { pass: Cellar, fail: Deep }
