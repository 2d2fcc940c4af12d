parameters: { designHeight: 4 m }
elements:
  Block: { is: Building }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  A exit: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1.1 m }, at: [-0.1, 0.1, 0], box: [0.1, 0.8, 2.1] }
  A door: { is: Door, in: Ground, Data: { IsExternal: false, ClearWidth: 0.9 m }, at: [21.7, 0.1, 0], box: [0.1, 0.8, 2.1] }
  A corridor: { is: Space, LongName: Corridor, in: Ground, hasBoundaryElement: [A exit, A door], at: [0, 0, 0], box: [21.7,
    2, 3] }
  A room: { is: Space, LongName: Office, in: Ground, hasBoundaryElement: [A door], at: [21.8, 0, 0], box: [3, 2, 3] }
  B exit: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1.1 m }, at: [-0.1, 10.1, 0], box: [0.1, 0.8, 2.1] }
  B door: { is: Door, in: Ground, Data: { IsExternal: false, ClearWidth: 0.9 m }, at: [22.3, 10.1, 0], box: [0.1, 0.8, 2.1] }
  B corridor: { is: Space, LongName: Corridor, in: Ground, hasBoundaryElement: [B exit, B door], at: [0, 10, 0], box: [22.3,
    2, 3] }
  B room: { is: Space, LongName: Office, in: Ground, hasBoundaryElement: [B door], at: [22.4, 10, 0], box: [3,
    2, 3] }
  C exit: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1.1 m }, at: [-0.1, 20.1, 0], box: [0.1, 0.8, 2.1] }
  C door: { is: Door, in: Ground, Data: { IsExternal: false, ClearWidth: 0.9 m }, at: [39.7, 20.1, 0], box: [0.1, 0.8, 2.1] }
  C corridor: { is: Space, LongName: Corridor, in: Ground, hasBoundaryElement: [C exit, C door], at: [0, 20, 0], box: [39.7,
    2, 3] }
  C room: { is: Space, LongName: Office, in: Ground, hasBoundaryElement: [C door], at: [39.8, 20, 0], box: [3,
    2, 3] }
  D exit: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1.1 m }, at: [-0.1, 30.1, 0], box: [0.1, 0.8, 2.1] }
  D door: { is: Door, in: Ground, Data: { IsExternal: false, ClearWidth: 0.9 m }, at: [40.3, 30.1, 0], box: [0.1, 0.8, 2.1] }
  D corridor: { is: Space, LongName: Corridor, in: Ground, hasBoundaryElement: [D exit, D door], at: [0, 30, 0], box: [40.3,
    2, 3] }
  D room: { is: Space, LongName: Office, in: Ground, hasBoundaryElement: [D door], at: [40.4, 30, 0], box: [3, 2, 3] }
  E exit: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1.1 m }, at: [-0.1, 40.1, 0], box: [0.1, 0.8, 2.1] }
  E door: { is: Door, in: Ground, Data: { IsExternal: false, ClearWidth: 0.9 m }, at: [14.7, 40.1, 0], box: [0.1, 0.8, 2.1] }
  E corridor: { is: Space, LongName: Corridor, in: Ground, hasBoundaryElement: [E exit, E door], at: [0, 40, 0], box: [14.7,
    2, 3] }
  E room: { is: Space, LongName: Stair, in: Ground, hasBoundaryElement: [E door], at: [14.8, 40, 0], box: [3,
    2, 3] }
  F exit: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1.1 m }, at: [-0.1, 50.1, 0], box: [0.1, 0.8, 2.1] }
  F door: { is: Door, in: Ground, Data: { IsExternal: false, ClearWidth: 0.9 m }, at: [15.3, 50.1, 0], box: [0.1, 0.8, 2.1] }
  F corridor: { is: Space, LongName: Corridor, in: Ground, hasBoundaryElement: [F exit, F door], at: [0, 50, 0], box: [15.3,
    2, 3] }
  F room: { is: Space, LongName: Stair, in: Ground, hasBoundaryElement: [F door], at: [15.4, 50, 0], box: [3, 2, 3] }

expect:
  5.5.17(1)-1: { pass: C room, fail: D room }
  5.5.17(1)-2: { pass: A room, fail: B room }
  5.5.17(2): { pass: E room, fail: F room }
---
parameters: { designHeight: 4 m, sprinklered: true }
elements:
  Block: { is: Building }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  A exit: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1.1 m }, at: [-0.1, 0.1, 0], box: [0.1, 0.8, 2.1] }
  A door: { is: Door, in: Ground, Data: { IsExternal: false, ClearWidth: 0.9 m }, at: [27.2, 0.1, 0], box: [0.1, 0.8, 2.1] }
  A corridor: { is: Space, LongName: Corridor, in: Ground, hasBoundaryElement: [A exit, A door], at: [0, 0, 0], box: [27.2,
    2, 3] }
  A room: { is: Space, LongName: Office, in: Ground, hasBoundaryElement: [A door], at: [27.3, 0, 0], box: [3, 2, 3] }
  B exit: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1.1 m }, at: [-0.1, 10.1, 0], box: [0.1, 0.8, 2.1] }
  B door: { is: Door, in: Ground, Data: { IsExternal: false, ClearWidth: 0.9 m }, at: [27.8, 10.1, 0], box: [0.1, 0.8, 2.1] }
  B corridor: { is: Space, LongName: Corridor, in: Ground, hasBoundaryElement: [B exit, B door], at: [0, 10, 0], box: [27.8,
    2, 3] }
  B room: { is: Space, LongName: Office, in: Ground, hasBoundaryElement: [B door], at: [27.9, 10, 0], box: [3,
    2, 3] }

expect:
  5.5.17(1)-2: { pass: A room, fail: B room }
---
parameters: { designHeight: 4 m }
elements:
  Block: { is: Building }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  Short door: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1 m }, at: [-0.1, 0.5, 0], box: [0.1, 1, 2.1] }
  Short: { is: Space, LongName: Office, in: Ground, hasBoundaryElement: [Short door], at: [0, 0, 0], box: [21.8, 2, 3] }
  Long door: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1 m }, at: [-0.1, 10.5, 0], box: [0.1, 1, 2.1] }
  Long: { is: Space, LongName: Office, in: Ground, hasBoundaryElement: [Long door], at: [0, 10, 0], box: [22.2, 2, 3] }
  Cafe door: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1 m }, at: [-0.1, 20.5, 0], box: [0.1, 1, 2.1] }
  Cafe back door: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1 m }, at: [59.6, 20.5, 0], box: [0.1, 1, 2.1] }
  Cafe: { is: Space, LongName: Restaurant, in: Ground, hasBoundaryElement: [Cafe door, Cafe back door], at: [0, 20, 0],
    box: [59.6, 2, 3] }
  Canteen door: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1 m }, at: [-0.1, 30.5, 0], box: [0.1, 1, 2.1] }
  Canteen back door: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1 m }, at: [60.4, 30.5, 0], box: [0.1, 1,
    2.1] }
  Canteen: { is: Space, LongName: Restaurant, in: Ground, hasBoundaryElement: [Canteen door, Canteen back door], at: [0, 30,
    0], box: [60.4, 2, 3] }

expect:
  5.5.17(3): { pass: Short, fail: Long }
  5.5.17(4): { pass: Cafe, fail: Canteen }
---
parameters: { designHeight: 4 m }
elements:
  Block: { is: Building }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  Short door: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1 m }, at: [-0.1, 0.5, 0], box: [0.1, 1, 2.1] }
  Short: { is: Space, LongName: Bedroom, in: Ground, hasBoundaryElement: [Short door], at: [0, 0, 0], box: [21.8, 2, 3] }
  Long door: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1 m }, at: [-0.1, 10.5, 0], box: [0.1, 1, 2.1] }
  Long: { is: Space, LongName: Bedroom, in: Ground, hasBoundaryElement: [Long door], at: [0, 10, 0], box: [22.2, 2, 3] }
  Far door: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1 m }, at: [-0.1, 20.5, 0], box: [0.1, 1, 2.1] }
  Far: { is: Space, LongName: Bedroom, in: Ground, hasBoundaryElement: [Far door], at: [0, 20, 0], box: [40.2, 2, 3] }

expect:
  5.5.29(3): { pass: Short, unknown: Long, fail: Far }
---
parameters: { designHeight: 4 m }
elements:
  Block: { is: Building }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  Street door: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1.4 m }, at: [100, 100, 0], box: [1.5, 0.1, 2.1] }
  First: { is: BuildingStorey, in: Block, at: [0, 0, 3] }
  Bed: { is: Space, LongName: Bedroom, in: First, at: [0, 30, 3], box: [3, 3, 3] }
  Kitchen 1: { is: Space, LongName: Kitchen, in: First, at: [5, 30, 3], box: [3, 3, 3] }
  Kitchen 2: { is: Space, LongName: Kitchen, in: First, at: [10, 30, 3], box: [3, 3, 3] }
  Kitchen 3: { is: Space, LongName: Kitchen, in: First, at: [15, 30, 3], box: [3, 3, 3] }
  Short door: { is: Door, in: Ground, Data: { IsExternal: false, ClearWidth: 1 m }, at: [-0.1, 0.05, 0], box: [0.1, 1, 2.1] }
  Short stair: { is: Space, LongName: Stair, in: Ground, hasBoundaryElement: [Short door], at: [-3.1, 0, 0], box: [3, 2, 3] }
  Short: { is: Space, LongName: Corridor, in: Ground, hasBoundaryElement: [Short door], at: [0, 0, 0], box: [21.7, 1.1, 3] }
  Long door: { is: Door, in: Ground, Data: { IsExternal: false, ClearWidth: 1 m }, at: [-0.1, 10.05, 0], box: [0.1, 1, 2.1] }
  Long stair: { is: Space, LongName: Stair, in: Ground, hasBoundaryElement: [Long door], at: [-3.1, 10, 0], box: [3, 2, 3] }
  Long: { is: Space, LongName: Corridor, in: Ground, hasBoundaryElement: [Long door], at: [0, 10, 0], box: [22.3, 1.09, 3] }

expect:
  5.5.29(1): { pass: Short, fail: Long }
  5.5.30-4: { pass: Short, fail: Long }
---
elements:
  Block:      Building
  Ground:     { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  Short door: { is: Door, in: Ground, Data.IsExternal: true, at: [-0.1, 0.5, 0], box: [0.1, 1, 2.1] }
  Short:      { is: Space, LongName: Garage, in: Ground, hasBoundaryElement: Short door, box: [59.8, 2, 3] }
  Long door:  { is: Door, in: Ground, Data.IsExternal: true, at: [-0.1, 10.5, 0], box: [0.1, 1, 2.1] }
  Long:       { is: Space, LongName: Garage, in: Ground, hasBoundaryElement: Long door, at: [0, 10, 0], box: [60.2, 2, 3] }

expect:
  GB55037-7.1.18: { pass: Short, fail: Long }
