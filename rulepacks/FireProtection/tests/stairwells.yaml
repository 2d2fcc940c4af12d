parameters: { designHeight: 32.1 m }
elements:
  Block: { is: Building }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  Street door: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1.4 m }, at: [100, 100, 0], box: [1.5, 0.1, 2.1] }
  Entry: { is: Space, LongName: Lobby, in: Ground, hasBoundaryElement: [Street door], at: [100, 97, 0], box: [3, 3, 2.7] }
  First: { is: BuildingStorey, in: Block, at: [0, 0, 3] }
  Stair door: { is: Door, in: First, Data: { IsExternal: false, ClearWidth: 1 m }, at: [3, 0.5, 3], box: [0.1, 1, 2.1] }
  Closed: { is: Space, LongName: Stair, in: First, hasBoundaryElement: [Stair door], at: [0, 0, 3], box: [3, 3, 2.7] }
  Landing: { is: Space, LongName: Lobby, in: First, hasBoundaryElement: [Stair door], at: [3.1, 0, 3], box: [3, 3, 2.7] }
  Back wall: { is: Wall, in: First, at: [-0.2, 10, 3], box: [0.2, 3, 2.7] }
  Open: { is: Space, LongName: Stair, in: First, hasBoundaryElement: [Back wall], at: [0, 10, 3], box: [3, 3, 2.7] }
  Way: { is: Space, LongName: Corridor, in: First, hasBoundaryElement: [Back wall], at: [3, 10, 3], box: [3, 3, 2.7] }
  Office 1: { is: Space, LongName: Office, in: First, hasBoundaryElement: [Back wall], at: [20, 0, 3], box: [3, 3, 2.7] }

expect:
  5.5.12-1: { pass: Closed, fail: Open }
  5.5.12-2: { pass: Closed, fail: Open }
  6.4.1(1): { pass: Closed, fail: Open }
---
parameters: { designHeight: 24 m }
elements:
  Block: { is: Building }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  Street door: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1.4 m }, at: [100, 100, 0], box: [1.5, 0.1, 2.1] }
  Entry: { is: Space, LongName: Lobby, in: Ground, hasBoundaryElement: [Street door], at: [100, 97, 0], box: [3, 3, 2.7] }
  Cellar: { is: BuildingStorey, in: Block, at: [0, 0, -3] }
  Stair door: { is: Door, in: Cellar, Data: { IsExternal: false, ClearWidth: 1 m }, at: [3, 0.5, -3], box: [0.1, 1, 2.1] }
  Closed: { is: Space, LongName: Stair, in: Cellar, hasBoundaryElement: [Stair door], at: [0, 0, -3], box: [3, 3, 2.7] }
  Landing: { is: Space, LongName: Lobby, in: Cellar, hasBoundaryElement: [Stair door], at: [3.1, 0, -3], box: [3, 3, 2.7] }
  Back wall: { is: Wall, in: Cellar, at: [-0.2, 10, -3], box: [0.2, 3, 2.7] }
  Open: { is: Space, LongName: Stair, in: Cellar, hasBoundaryElement: [Back wall], at: [0, 10, -3], box: [3, 3, 2.7] }
  Way: { is: Space, LongName: Corridor, in: Cellar, hasBoundaryElement: [Back wall], at: [3, 10, -3], box: [3, 3, 2.7] }
  Ward 1: { is: Space, LongName: Ward, in: Ground, hasBoundaryElement: [Back wall], at: [20, 0, 0], box: [3, 3, 2.7] }

expect:
  5.5.13: { pass: Closed, fail: Open }
  6.4.4: { pass: Closed, fail: Open }
---
parameters: { designHeight: 33.1 m }
elements:
  Block: { is: Building }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  Street door: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1.4 m }, at: [100, 100, 0], box: [1.5, 0.1, 2.1] }
  Entry: { is: Space, LongName: Lobby, in: Ground, hasBoundaryElement: [Street door], at: [100, 97, 0], box: [3, 3, 2.7] }
  First: { is: BuildingStorey, in: Block, at: [0, 0, 3] }
  Stair door: { is: Door, in: First, Data: { IsExternal: false, ClearWidth: 1 m }, at: [3, 0.5, 3], box: [0.1, 1, 2.1] }
  Closed: { is: Space, LongName: Stair, in: First, hasBoundaryElement: [Stair door], at: [0, 0, 3], box: [3, 3, 2.7] }
  Landing: { is: Space, LongName: Lobby, in: First, hasBoundaryElement: [Stair door], at: [3.1, 0, 3], box: [3, 3, 2.7] }
  Back wall: { is: Wall, in: First, at: [-0.2, 10, 3], box: [0.2, 3, 2.7] }
  Open: { is: Space, LongName: Stair, in: First, hasBoundaryElement: [Back wall], at: [0, 10, 3], box: [3, 3, 2.7] }
  Way: { is: Space, LongName: Corridor, in: First, hasBoundaryElement: [Back wall], at: [3, 10, 3], box: [3, 3, 2.7] }
  Bedroom 1: { is: Space, LongName: Bedroom, in: First, hasBoundaryElement: [Back wall], at: [20, 0, 3], box: [3, 3, 2.7] }
  Kitchen 2: { is: Space, LongName: Kitchen, in: First, hasBoundaryElement: [Back wall], at: [25, 0, 3], box: [3, 3, 2.7] }
  Kitchen 3: { is: Space, LongName: Kitchen, in: First, hasBoundaryElement: [Back wall], at: [30, 0, 3], box: [3, 3, 2.7] }
  Kitchen 4: { is: Space, LongName: Kitchen, in: First, hasBoundaryElement: [Back wall], at: [35, 0, 3], box: [3, 3, 2.7] }

expect:
  5.5.27-1: { pass: Closed, fail: Open }
  5.5.27-2: { pass: Closed, fail: Open }
---
elements:
  Block: { is: Building }
  Office: { is: Space, LongName: Office, in: Block, hasBoundaryElement: Door }
  Door: { is: Door, Data.IsExternal: false }
  Store door: { is: Door, Data.IsExternal: false }
  Store: { is: Space, in: Block, hasBoundaryElement: Store door }
  Sofa: { is: Furniture, in: West }
  Outer: { is: Window, Data.IsExternal: true }
  Hatch: { is: Window, Data.IsExternal: false }
  East: { is: Space, LongName: Enclosed stair, in: Block, hasBoundaryElement: [Outer, Door] }
  West: { is: Space, LongName: Enclosed stair, in: Block, hasBoundaryElement: [Hatch, Store door] }
  Large: { is: Space, LongName: 合用前室, in: Block, Qto.NetFloorArea: 10 m2, hasBoundaryElement: Door }
  Small: { is: Space, LongName: 合用前室, in: Block, Qto.NetFloorArea: 9.9 m2, hasBoundaryElement: Door }

expect:
  6.4.1(3): { pass: East, fail: West }
  6.4.2-2: { pass: East, fail: West }
  6.4.2-3: { pass: East, fail: West }
  6.4.3-4: { pass: Large, fail: Small }
---
elements:
  Block: { is: Building }
  Even: { is: Stair, in: Block, Data: { FireExit: true, IsExternal: true }, at: [0, 0, 0], stair: { risers: 16,
    riser: 200 mm, tread: 200 mm, width: 1 } }
  Steep: { is: Stair, in: Block, Data: { FireExit: true, IsExternal: true }, at: [20, 0, 0], stair: { risers: 16,
    riser: 205 mm, tread: 200 mm, width: 1 } }
  Far: { is: Window, at: [0, 3, 0], box: [1, 0.1, 1] }
  Near: { is: Window, at: [20, 2.99, 0], box: [1, 0.1, 1] }
  Wendeltreppe: { is: Stair, Data.FireExit: true }

expect:
  6.4.5-3: { pass: Even, fail: Steep }
  6.4.5-4: { pass: Even, fail: Steep }
  spiral-stair: { fail: Wendeltreppe }
