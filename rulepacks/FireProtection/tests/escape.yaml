parameters: { designHeight: 4 m }
elements:
  Block: { is: Building }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  Front: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1 m }, at: [1, -0.1, 0], box: [1, 0.1, 2.1] }
  Side: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1 m }, at: [7, -0.1, 0], box: [1, 0.1, 2.1] }
  Office: { is: Space, LongName: Office, in: Ground, Qto.NetFloorArea: 201 m2, hasBoundaryElement: [Front, Side], at: [0, 0,
    0], box: [20, 10, 3] }

expect:
  5.5.2-1: { pass: Front }
  5.5.2-2: { pass: Office }
  5.5.8-1: { pass: Block }
  5.5.8-2: { pass: Ground }
  5.5.15: { pass: Office }
---
parameters: { designHeight: 4 m }
elements:
  Block: { is: Building }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  Front: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1 m }, at: [1, -0.1, 0], box: [1, 0.1, 2.1] }
  Side: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1 m }, at: [6.9, -0.1, 0], box: [1, 0.1, 2.1] }
  Office: { is: Space, LongName: Office, in: Ground, Qto.NetFloorArea: 201 m2, hasBoundaryElement: [Front, Side], at: [0, 0,
    0], box: [20, 10, 3] }

expect:
  5.5.2-1: { fail: Front }
  5.5.2-2: { fail: Office }
  5.5.8-1: { pass: Block }
  5.5.8-2: { pass: Ground }
  5.5.15: { pass: Office }
---
elements:
  Block: { is: Building }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  Front: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1 m }, at: [1, -0.1, 0], box: [1, 0.1, 2.1] }
  Office: { is: Space, LongName: Office, in: Ground, Qto.NetFloorArea: 201 m2, hasBoundaryElement: [Front], at: [0, 0, 0],
    box: [20, 10, 3] }

expect:
  5.5.8-1: { fail: Block }
  5.5.15: { fail: Office }
---
elements:
  Block: { is: Building }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  Street door: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1.4 m }, at: [100, 100, 0], box: [1.5, 0.1, 2.1] }
  First: { is: BuildingStorey, in: Block, at: [0, 0, 2.8] }
  Second: { is: BuildingStorey, in: Block, at: [0, 0, 5.6] }
  Cellar: { is: BuildingStorey, in: Block, at: [0, 0, -2.8] }
  Deep: { is: BuildingStorey, in: Block, at: [0, 0, -5.6] }
  Door: { is: Door, Data: { IsExternal: false, ClearWidth: 0.9 m } }
  Slim door: { is: Door, Data: { IsExternal: false, ClearWidth: 0.89 m } }
  Room 120: { is: Space, LongName: Office, in: Ground, Qto.NetFloorArea: 120 m2, hasBoundaryElement: [Door] }
  Room 121: { is: Space, LongName: Office, in: Ground, Qto.NetFloorArea: 121 m2, hasBoundaryElement: [Slim door] }
  A: { is: Space, LongName: Office, in: First, Qto.NetFloorArea: 200 m2 }
  B: { is: Space, LongName: Office, in: Second, Qto.NetFloorArea: 201 m2 }
  C: { is: Space, LongName: Office, in: Cellar, Qto.NetFloorArea: 51 m2 }
  D: { is: Space, LongName: Office, in: Deep, Qto.NetFloorArea: 51 m2 }
  Lower: { is: Stair, in: Ground, at: [0, 40, 0], stair: { risers: 16, riser: 175 mm, tread: 280 mm, width: 1.1 } }
  Upper: { is: Stair, in: First, at: [0, 40, 2.8], stair: { risers: 16, riser: 175 mm, tread: 280 mm, width: 1.09 } }
  East: { is: Stair, in: Cellar, at: [0, 40, -2.8], stair: { risers: 16, riser: 175 mm, tread: 280 mm, width: 1.1 } }
  West: { is: Stair, in: Cellar, at: [10, 40, -2.8], stair: { risers: 16, riser: 175 mm, tread: 280 mm, width: 1.1 } }
  Lowest: { is: Stair, in: Deep, at: [0, 40, -5.6], stair: { risers: 16, riser: 175 mm, tread: 280 mm, width: 1.1 } }

expect:
  5.5.8-3: { pass: First, fail: Second }
  5.5.5: { pass: Cellar, fail: Deep }
  5.5.18-2: { pass: Room 120, fail: Room 121 }
  5.5.18-4: { pass: Lower, fail: Upper }
---
elements:
  Block: { is: Building }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  Front: { is: Door, in: Ground, OperationType: SINGLE_SWING_LEFT, Data: { IsExternal: true, ClearWidth: 1.4 m,
    FireExit: true }, at: [0, -1.5, 0], box: [1.5, 0.1, 2.1] }
  Side: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 0.9 m, FireExit: true }, at: [20, -1.49, 0], box: [1,
    0.1, 2] }
  Back: { is: Door, in: Ground, OperationType: FOLDING_TO_LEFT, Data: { IsExternal: true, ClearWidth: 0.89 m,
    FireExit: true }, at: [30, -9, 0], box: [1, 0.1, 1.99] }
  Hall: { is: Space, LongName: Auditorium, in: Ground, hasBoundaryElement: [Front, Side] }
  Steps 1: { is: Stair, in: Ground, at: [0, 0, 0], stair: { risers: 16, riser: 175 mm, tread: 280 mm, width: 1.1 } }
  Steps 2: { is: Stair, in: Ground, at: [20, 0, 0], stair: { risers: 16, riser: 175 mm, tread: 280 mm, width: 1.1 } }
  Wide: { is: Space, LongName: Corridor, in: Ground, at: [0, 10, 0], box: [10, 1.1, 2.1] }
  Tight: { is: Space, LongName: Corridor, in: Ground, at: [0, 20, 0], box: [10, 1.09, 2.09] }

expect:
  5.5.18-1: { pass: Side, fail: Back }
  5.5.18-3: { pass: Wide, fail: Tight }
  5.5.19-1: { pass: Front, fail: Side }
  5.5.19-2: { pass: Front, fail: Side }
  exit-swing: { pass: Front, fail: Back }
  escape-headroom-1: { pass: Wide, fail: Tight }
  escape-headroom-2: { pass: Side, fail: Back }
---
parameters: { gb55037: true }
elements:
  Block: { is: Building }
  Office: { is: Space, LongName: Office, in: Block }
  Exit 1100: { is: Door, in: Block, OverallHeight: 2.1 m, Data: { IsExternal: true, ClearWidth: 1.1 m, FireExit: true } }
  Exit 1090: { is: Door, in: Block, OverallHeight: 2.09 m, Data: { IsExternal: true, ClearWidth: 1.09 m, FireExit: true } }
  Exit 800: { is: Door, in: Block, OverallHeight: 2.1 m, Data: { IsExternal: true, ClearWidth: 0.8 m, FireExit: true } }
  Exit 790: { is: Door, in: Block, OverallHeight: 2.1 m, Data: { IsExternal: true, ClearWidth: 0.79 m, FireExit: true } }

expect:
  GB55037-7.1.4: { pass: Exit 1100, fail: Exit 1090 }
  5.5.18-1: { pass: Exit 800, fail: Exit 790 }
  escape-headroom-2: { pass: Exit 1100, fail: Exit 1090 }
---
parameters: { designHeight: 24.1 m }
elements:
  Block: { is: Building }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  Office: { is: Space, LongName: Office, in: Ground, at: [50, 0, 0], box: [4, 4, 3] }
  Front: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1.2 m, FireExit: true }, at: [0, 0, 0], box: [1.3,
    0.1, 2.1] }
  Side: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1.19 m, FireExit: true }, at: [9, 0, 0], box: [1.3,
    0.1, 2.1] }
  Main: { is: Stair, in: Ground, at: [0, 40, 0], stair: { risers: 16, riser: 175 mm, tread: 280 mm, width: 1.2 } }
  Back: { is: Stair, in: Ground, at: [10, 40, 0], stair: { risers: 16, riser: 175 mm, tread: 280 mm, width: 1.19 } }
  Wide: { is: Space, LongName: Corridor, in: Ground, at: [0, 10, 0], box: [10, 1.3, 3] }
  Tight: { is: Space, LongName: Corridor, in: Ground, at: [0, 20, 0], box: [10, 1.29, 3] }

expect:
  5.5.18(high)-1: { pass: Main, fail: Back }
  5.5.18(high)-2: { pass: Front, fail: Side }
  5.5.18(high)-3: { pass: Wide, fail: Tight }
---
parameters: { designHeight: 101 m }
elements:
  Block: { is: Building }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  Street door: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1.4 m }, at: [100, 100, 0], box: [1.5, 0.1, 2.1] }
  First: { is: BuildingStorey, in: Block, at: [0, 0, 3] }
  Second: { is: BuildingStorey, in: Block, at: [0, 0, 6] }
  Lobby: { is: Space, LongName: Lobby, in: Ground }
  Ward 1: { is: Space, LongName: Ward, in: First }
  Ward 2: { is: Space, LongName: Ward, in: Second }
  Refuge 1: { is: Space, LongName: Refuge, in: First, Qto.NetFloorArea: 25 m2 }
  Refuge 2: { is: Space, LongName: Refuge, in: Second, Qto.NetFloorArea: 24.9 m2 }
  Tower: { is: Building }

expect:
  5.5.23: { pass: Block, fail: Tower }
  5.5.24: { pass: First, fail: Second }
---
parameters: { designHeight: 18 m }
elements:
  Block: { is: Building }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  Street door: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1.4 m }, at: [100, 100, 0], box: [1.5, 0.1, 2.1] }
  First: { is: BuildingStorey, in: Block, at: [0, 0, 2.8] }
  Second: { is: BuildingStorey, in: Block, at: [0, 0, 5.6] }
  Bed: { is: Space, LongName: Bedroom, in: First, Qto.NetFloorArea: 10 m2 }
  Kitchen 1: { is: Space, LongName: Kitchen, in: First, Qto.NetFloorArea: 5 m2 }
  Kitchen 2: { is: Space, LongName: Kitchen, in: First, Qto.NetFloorArea: 5 m2 }
  Kitchen 3: { is: Space, LongName: Kitchen, in: First, Qto.NetFloorArea: 5 m2 }
  Large 1: { is: Space, LongName: Living room, in: First, Qto.NetFloorArea: 626 m2 }
  Large 2: { is: Space, LongName: Living room, in: Second, Qto.NetFloorArea: 651 m2 }
  East: { is: Stair, in: Ground, Data.FireExit: true, at: [0, 40, 0], stair: { risers: 16, riser: 175 mm, tread: 280 mm,
    width: 1 } }
  West: { is: Stair, in: Ground, Data.FireExit: true, at: [10, 40, 0], stair: { risers: 16, riser: 175 mm, tread: 280 mm,
    width: 0.99 } }
  Upper: { is: Stair, in: First, Data.FireExit: true, at: [0, 40, 2.8], stair: { risers: 16, riser: 175 mm, tread: 280 mm,
    width: 1.1 } }

expect:
  5.5.25: { pass: First, fail: Second }
  5.5.30-3: { pass: East, fail: West }
---
elements:
  Block: { is: Building }
  Tenement: { is: Building }
  Cottage: { is: Building }
  Block Bedroom 1: { is: Space, LongName: Bedroom, in: Block, hasBoundaryElement: [Wall] }
  Block Kitchen 2: { is: Space, LongName: Kitchen, in: Block, hasBoundaryElement: [Wall] }
  Block Kitchen 3: { is: Space, LongName: Kitchen, in: Block, hasBoundaryElement: [Wall] }
  Block Kitchen 4: { is: Space, LongName: Kitchen, in: Block, hasBoundaryElement: [Wall] }
  Tenement Bedroom 1: { is: Space, LongName: Bedroom, in: Tenement, hasBoundaryElement: [Wall] }
  Tenement Kitchen 2: { is: Space, LongName: Kitchen, in: Tenement, hasBoundaryElement: [Wall] }
  Tenement Kitchen 3: { is: Space, LongName: Kitchen, in: Tenement, hasBoundaryElement: [Wall] }
  Tenement Kitchen 4: { is: Space, LongName: Kitchen, in: Tenement, hasBoundaryElement: [Wall] }
  Wall: { is: Wall }
  Portal: { is: Door, in: Block, Data: { IsExternal: true, ClearWidth: 1.1 m } }
  Street door: { is: Door, in: Tenement, Data: { IsExternal: true, ClearWidth: 0.9 m } }
  Cottage door: { is: Door, in: Cottage, Data: { IsExternal: true, ClearWidth: 0.89 m } }
  Slider: { is: Door, in: Cottage, OperationType: SLIDING_TO_LEFT, Data: { IsExternal: true, ClearWidth: 2 m } }
  Entry: { is: Space, LongName: Lobby, in: Block, hasBoundaryElement: [Portal] }
  Old entry: { is: Space, LongName: Lobby, in: Tenement, hasBoundaryElement: [Street door] }
  Cottage room: { is: Space, LongName: Bedroom, in: Cottage, hasBoundaryElement: [Cottage door, Slider] }

expect:
  5.5.30-1: { pass: Tenement, fail: Cottage }
  5.5.30-2: { pass: Block, fail: Tenement }
---
# Two doors side by side are one exit.
elements:
  Block:  Building
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  Left:   { is: Door, in: Ground, Data.IsExternal: true, at: [1, -0.1, 0], box: [1, 0.1, 2.1] }
  Right:  { is: Door, in: Ground, Data.IsExternal: true, at: [2.2, -0.1, 0], box: [1, 0.1, 2.1] }
  Office: { is: Space, LongName: Office, in: Ground, hasBoundaryElement: [Left, Right], box: [20.1, 10, 3] }

expect:
  5.5.8-2: { fail: Ground }
---
elements:
  Block:    Building
  Single:   { is: Door, in: Block, OverallWidth: 1 m, Data.ClearWidth: 0.9 m, at: [1, -0.1, 0], box: [1, 0.1, 2.1] }
  Double:   { is: Door, in: Block, OverallWidth: 1.55 m, OperationType: DOUBLE_DOOR_SINGLE_SWING, at: [41, -0.1, 0] }
  Other:    { is: Door, in: Block, OverallWidth: 1 m, Data.ClearWidth: 0.9 m, at: [21, -0.1, 0], box: [1, 0.1, 2.1] }
  Room 120: { is: Space, LongName: Office, in: Block, hasBoundaryElement: Single, box: [10, 12, 3] }
  Room 121: { is: Space, LongName: Office, in: Block, hasBoundaryElement: Other, at: [20, 0, 0], box: [11, 11, 3] }
  Room 200: { is: Space, LongName: Office, in: Block, hasBoundaryElement: Double, at: [40, 0, 0], box: [10, 20, 3] }

expect:
  5.5.15: { pass: [Room 120, Room 200], fail: Room 121 }
---
# A French window does not make up for a narrow front door.
elements:
  House:  Building
  Front:  { is: Door, in: House, Data: { IsExternal: true, ClearWidth: 0.89 m } }
  French: { is: Door, in: House, Data: { IsExternal: true, ClearWidth: 1.8 m } }
  Hall:   { is: Space, in: House, hasBoundaryElement: Front }
  Living: { is: Space, LongName: Living room, in: House, hasBoundaryElement: French }

expect:
  5.5.30-1: { fail: House }
