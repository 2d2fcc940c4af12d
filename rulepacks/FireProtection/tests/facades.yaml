elements:
  Block: Building
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  Street:
    { is: Door, in: Ground, OperationType: SINGLE_SWING_LEFT, Data.IsExternal: true, at: [91, 90.1, 0], turn: 180,
      box: [1, 0.1, 2.1] }
  First: { is: BuildingStorey, in: Block, at: [0, 0, 3] }
  Second: { is: BuildingStorey, in: Block, at: [0, 0, 6] }
  Third: { is: BuildingStorey, in: Block, at: [0, 0, 9] }
  Front: { is: Wall, in: Ground, hosts: [Low, High], at: [0, -0.1, 0], box: [9, 0.1, 3] }
  Low: { is: Window, in: Ground, Data.IsExternal: true, at: [1, -0.1, 1.5], box: [1, 0.1, 1] }
  High: { is: Window, in: Ground, Data.IsExternal: true, at: [4, -0.1, 1.51], box: [1, 0.1, 1] }
  Parted: { is: Window, in: First, Data.IsExternal: true, at: [1, -0.1, 3.7], box: [1, 0.1, 1] }
  Close: { is: Window, in: First, Data.IsExternal: true, at: [4, -0.1, 3.7], box: [1, 0.1, 1] }
  Office 0: { is: Space, LongName: Office, in: Ground, hasBoundaryElement: [Low, High], at: [0, 0, 0], box: [6, 4, 2.7] }
  Office 1: { is: Space, LongName: Office, in: First, hasBoundaryElement: [Parted, Close], at: [0, 0, 3], box: [6, 4, 2.7] }
  A: { is: Window, in: Second, Data.IsExternal: true, at: [1, -0.1, 7], box: [1, 0.1, 1] }
  B: { is: Window, in: Second, Data.IsExternal: true, at: [4, -0.1, 7], box: [1, 0.1, 1] }
  C: { is: Window, in: Third, Data.IsExternal: true, at: [1, -0.1, 10], box: [1, 0.1, 1] }
  D: { is: Window, in: Third, Data.IsExternal: true, at: [4, -0.1, 10], box: [0.99, 0.1, 1] }
  Office 2: { is: Space, LongName: Office, in: Second, hasBoundaryElement: [A, B], at: [0, 0, 6], box: [5.2, 4, 2.7] }
  Office 3: { is: Space, LongName: Office, in: Third, hasBoundaryElement: [C, D], at: [0, 0, 9], box: [5.2, 4, 2.7] }
  Apart: { is: Window, in: Second, Data.IsExternal: true, at: [6, -0.1, 7], box: [0.5, 0.1, 1] }
  Beside: { is: Window, in: Third, Data.IsExternal: true, at: [5.98, -0.1, 10], box: [0.5, 0.1, 1] }
  Well 2: { is: Space, LongName: Stair, in: Second, hasBoundaryElement: [Apart], at: [5.4, 0, 6], box: [3, 4, 2.7] }
  Well 3: { is: Space, LongName: Stair, in: Third, hasBoundaryElement: [Beside], at: [5.4, 0, 9], box: [3, 4, 2.7] }

expect:
  6.2.5: { pass: Parted, fail: Close }
  6.4.1(windows): { pass: Apart, fail: Beside }
  GB55037-2.2.3: { pass: Second, fail: Third, not-counted: First }
