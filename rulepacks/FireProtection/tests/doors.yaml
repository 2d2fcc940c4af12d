# A door swings towards its own y.
parameters: { designHeight: 25 m }
elements:
  Block: Building
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  Outward:
    { is: Door, in: Ground, OperationType: SINGLE_SWING_LEFT, Data.IsExternal: true, at: [2, 0.0, 0], turn: 180,
      box: [1, 0.1, 2.1] }
  Inward:
    { is: Door, in: Ground, OperationType: SINGLE_SWING_LEFT, Data.IsExternal: true, at: [11, -0.1, 0], box: [1, 0.1, 2.1] }
  Entry: { is: Space, LongName: Lobby, in: Ground, hasBoundaryElement: [Outward, Inward, Out of shop, Into shop],
      at: [0, 0, 0], box: [30, 3, 2.7] }
  Out of shop:
    { is: Door, in: Ground, OperationType: SINGLE_SWING_LEFT, Data.IsExternal: false, at: [2, 3.1, 0], turn: 180,
      box: [1, 0.1, 2.1] }
  Into shop:
    { is: Door, in: Ground, OperationType: SINGLE_SWING_LEFT, Data.IsExternal: false, at: [11, 3, 0], box: [1, 0.1, 2.1] }
  Shop: { is: Space, LongName: Shop, in: Ground, hasBoundaryElement: [Out of shop, Into shop], at: [0, 3.1, 0],
      box: [14, 10, 2.7] }
  Front: { is: Wall, in: Ground, hosts: [Outward, Inward], at: [0, -0.1, 0], box: [30, 0.1, 2.7] }
  Canopy: { is: Slab, in: Ground, at: [0, -1.1, 2.5], box: [3, 1.1, 0.2] }
  Short canopy: { is: Slab, in: Ground, at: [10, -0.9, 2.5], box: [3, 0.9, 0.2] }

expect:
  6.4.11-1: { pass: Outward, fail: Inward }
  6.4.11-3: { pass: Out of shop, fail: Into shop }
  5.5.7: { pass: Outward, fail: Inward }
---
elements:
  Block: Building
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  Street:
    { is: Door, in: Ground, OperationType: SINGLE_SWING_LEFT, Data.IsExternal: true, at: [91, 90.1, 0], turn: 180,
      box: [1, 0.1, 2.1] }
  First: { is: BuildingStorey, in: Block, at: [0, 0, 3] }
  Second: { is: BuildingStorey, in: Block, at: [0, 0, 6] }
  West 1:
    { is: Door, in: First, OperationType: SINGLE_SWING_LEFT, Data.IsExternal: false, at: [1, 3, 3], box: [1, 0.1, 2.1] }
  East 1:
    { is: Door, in: First, OperationType: SINGLE_SWING_LEFT, Data.IsExternal: false, at: [8, 3.1, 3], turn: 180,
      box: [1, 0.1, 2.1] }
  Office 1: { is: Space, LongName: Office, in: First, hasBoundaryElement: [West 1, East 1], at: [0, 0, 3], box: [20, 3, 2.7] }
  West well 1: { is: Space, LongName: Stair, in: First, hasBoundaryElement: [West 1], at: [0, 3.1, 3], box: [3, 5, 2.7] }
  East well 1: { is: Space, LongName: Stair, in: First, hasBoundaryElement: [East 1], at: [6, 3.1, 3], box: [3, 5, 2.7] }
  West 2:
    { is: Door, in: Second, OperationType: SINGLE_SWING_LEFT, Data.IsExternal: false, at: [1, 3, 6], box: [1, 0.1, 2.1] }
  East 2:
    { is: Door, in: Second, OperationType: SINGLE_SWING_LEFT, Data.IsExternal: false, at: [6.9, 3, 6], box: [1, 0.1, 2.1] }
  Office 2: { is: Space, LongName: Office, in: Second, hasBoundaryElement: [West 2, East 2], at: [0, 0, 6], box: [20, 3, 2.7] }
  West well 2: { is: Space, LongName: Stair, in: Second, hasBoundaryElement: [West 2], at: [0, 3.1, 6], box: [3, 5, 2.7] }
  East well 2: { is: Space, LongName: Stair, in: Second, hasBoundaryElement: [East 2], at: [6, 3.1, 6], box: [3, 5, 2.7] }
  Office 0: { is: Space, LongName: Office, in: Ground, hasBoundaryElement: [Street], at: [0, 0, 0], box: [20, 9, 2.7] }

expect:
  6.4.11-2: { pass: West 1, fail: East 1 }
  5.5.2-3: { pass: First, fail: Second }
  6.4.4-2: { pass: West well 2, fail: West well 1 }
---
elements:
  Block: Building
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  Into wide:
    { is: Door, in: Ground, OperationType: SINGLE_SWING_LEFT, Data.IsExternal: false, at: [1, -0.1, 0], box: [1, 0.1, 2.1] }
  Into tight:
    { is: Door, in: Ground, OperationType: SINGLE_SWING_LEFT, Data.IsExternal: false, at: [1, 19.9, 0], box: [1, 0.1, 2.1] }
  Between:
    { is: Door, in: Ground, OperationType: SINGLE_SWING_LEFT, Data.IsExternal: false, at: [1, -4.2, 0], box: [1, 0.1, 2.1] }
  Wide: { is: Space, LongName: Corridor, in: Ground, hasBoundaryElement: [Into wide, Lift door], at: [0, 0, 0],
      box: [9, 2.2, 2.7] }
  Outer: { is: Space, LongName: Office, in: Ground, hasBoundaryElement: [Into wide, Between], at: [0, -4.1, 0], box: [4, 4, 2.7] }
  Inner: { is: Space, LongName: Office, in: Ground, hasBoundaryElement: [Between], at: [0, -8.2, 0], box: [4, 4, 2.7] }
  Tight: { is: Space, LongName: Corridor, in: Ground, hasBoundaryElement: [Into tight], at: [0, 20, 0], box: [9, 1.8, 2.7] }
  Shop: { is: Space, LongName: Shop, in: Ground, hasBoundaryElement: [Into tight, Shop lift door], at: [0, 15.9, 0],
      box: [9, 4, 2.7] }
  Lift door:
    { is: Door, in: Ground, OperationType: SINGLE_SWING_LEFT, Data.IsExternal: false, at: [6, 2.2, 0], box: [1, 0.1, 2.1] }
  Lift: { is: Space, LongName: Lift, in: Ground, hasBoundaryElement: [Lift door], at: [5.5, 2.3, 0], box: [2, 2, 2.7] }
  Shop lift door:
    { is: Door, in: Ground, OperationType: SINGLE_SWING_LEFT, Data.IsExternal: false, at: [7, 15.9, 0], turn: 180,
      box: [1, 0.1, 2.1] }
  Shop lift: { is: Space, LongName: Lift, in: Ground, hasBoundaryElement: [Shop lift door], at: [5.5, 13.8, 0], box: [2, 2, 2.7] }
  Wall: { is: Wall, in: Ground, at: [0, 90, 0], box: [3, 0.2, 2.7] }

expect:
  GB55037-7.1.7: { pass: Into wide, fail: Into tight }
  GB55037-7.1.2: { pass: Outer, fail: Inner }
  5.5.14: { pass: Lift, fail: Shop lift }
---
# A door between two halls is no final exit, whatever it states.
elements:
  Block: Building
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  Inner: { is: Door, in: Ground, OperationType: SINGLE_SWING_LEFT, Data.IsExternal: true, at: [1, -0.1, 0], box: [1, 0.1, 2.1] }
  Hall: { is: Space, LongName: Lobby, in: Ground, at: [0, -3.1, 0], box: [4, 3, 2.7] }
  Well: { is: Space, LongName: Stair, in: Ground, at: [0, 0, 0], box: [4, 3, 2.7] }
  Office: { is: Space, LongName: Office, in: Ground, at: [9, 0, 0], box: [4, 3, 2.7] }

expect:
  6.4.11-1: { not-counted: Inner }
