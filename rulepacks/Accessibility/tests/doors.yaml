elements:
  Good:
    is: Door
    OverallWidth: 34 in
    OverallHeight: 80 in
    Pset: { IsExternal: false, SelfClosing: true }
    Access: { ClearWidth: 32 in, ThresholdHeight: 13 mm, HandleHeight: 34 in, ClosingTime: 5 s, OpeningForce: 22.2 N }
  Bad:
    is: Door
    OverallWidth: 36 in
    OverallHeight: 2029 mm
    Pset: { IsExternal: false, SelfClosing: true }
    Access: { ClearWidth: 812 mm, ThresholdHeight: 14 mm, HandleHeight: 1221 mm, ClosingTime: 4.9 s, OpeningForce: 23 N }
  Roomy:      { is: Door, OverallWidth: 44 in, OperationType: SINGLE_SWING_LEFT }
  Borderline: { is: Door, OverallWidth: 33 in }
  Pair:       { is: Door, OverallWidth: 1000 mm, OperationType: DOUBLE_DOOR_SINGLE_SWING }
  Narrow:     { is: Door, OverallWidth: 30 in }
  Entrance:   { is: Door, Pset.IsExternal: true, Access.OpeningForce: 40 N }
  Slider:     { is: Door, OperationType: SLIDING_TO_LEFT, Pset.IsExternal: true, Access.OpeningForce: 60 N }
  Cubicle:    { is: Door, Name: Toilet partition, OverallWidth: 24 in }
  Plant door: { is: Door, OverallWidth: 24 in }
  Plant:      { is: Space, LongName: Boiler room, hasBoundaryElement: Plant door }

expect:
  404.2.3-1: { pass: [Good, Roomy], fail: [Bad, Narrow, Pair], unknown: Borderline, not-counted: [Cubicle, Plant door] }
  404.2.3-2: { pass: Good, fail: Bad }
  404.2.5:   { pass: Good, fail: Bad, unknown: Roomy }
  404.2.7:   { pass: Good, fail: Bad }
  404.2.8:   { pass: Good, fail: Bad }
  404.2.9:   { pass: Good, fail: [Bad, Slider], not-counted: Entrance }
---
elements:
  Hall:   { is: Space, LongName: Corridor, hasBoundaryElement: [Main, Second, Only] }
  Large:  { is: Space, LongName: Office, hasBoundaryElement: [Main, Second] }
  Small:  { is: Space, LongName: Office, hasBoundaryElement: Only }
  Main:   { is: Door, OverallWidth: 44 in }
  Second: { is: Door, OverallWidth: 28 in }
  Only:   { is: Door, OverallWidth: 28 in }

expect:
  404.2.3-1: { pass: Main, fail: Only, not-counted: Second }
---
# A door without jambs has a latch clearance that is known to 100 mm.
elements:
  Deep in:  { is: Space, LongName: Office, at: [0, 0, 0], box: [1.66, 60 in, 2.5] }
  Deep out: { is: Space, LongName: Office, at: [0, -0.1, 0], prism: { outline: [[0, 0], [0, -1.22], [4, -1.22], [4, 0]], height: 2.5 } }
  Deep: { is: Door, OperationType: SINGLE_SWING_LEFT, at: [0.2, -0.1, 0], box: [1, 0.1, 2.1] }
  Shallow in:  { is: Space, LongName: Office, at: [10, 0, 0], box: [1.66, 59 in, 2.5] }
  Shallow out: { is: Space, LongName: Office, at: [10, -0.1, 0], prism: { outline: [[0, 0], [0, -1.06], [4, -1.06], [4, 0]], height: 2.5 } }
  Shallow: { is: Door, OperationType: SINGLE_SWING_LEFT, at: [10.2, -0.1, 0], box: [1, 0.1, 2.1] }
  Cornered in:  { is: Space, LongName: Office, at: [20, 0, 0], box: [1.55, 60 in, 2.5] }
  Cornered out: { is: Space, LongName: Office, at: [20, -0.1, 0], prism: { outline: [[0, 0], [0, -2], [4, -2], [4, 0]], height: 2.5 } }
  Cornered: { is: Door, OperationType: SINGLE_SWING_LEFT, at: [20.2, -0.1, 0], box: [1, 0.1, 2.1] }
  Sideways in:  { is: Space, LongName: Office, at: [30, 0, 0], box: [1.81, 48 in, 2.5] }
  Sideways out: { is: Space, LongName: Office, at: [30, -0.1, 0], prism: { outline: [[0, 0], [0, -2], [4, -2], [4, 0]], height: 2.5 } }
  Sideways: { is: Door, OperationType: SINGLE_SWING_LEFT, at: [30.2, -0.1, 0], box: [1, 0.1, 2.1] }
  Slider in:  { is: Space, LongName: Office, at: [40, 0, 0], box: [3, 48 in, 2.5] }
  Slider out: { is: Space, LongName: Office, at: [40, -0.1, 0], prism: { outline: [[0, 0], [0, -2], [4, -2], [4, 0]], height: 2.5 } }
  Slider: { is: Door, OperationType: SLIDING_TO_LEFT, at: [40.2, -0.1, 0], box: [1, 0.1, 2.1] }
  Tight slider in:  { is: Space, LongName: Office, at: [50, 0, 0], box: [3, 41 in, 2.5] }
  Tight slider out: { is: Space, LongName: Office, at: [50, -0.1, 0], prism: { outline: [[0, 0], [0, -2], [4, -2], [4, 0]], height: 2.5 } }
  Tight slider: { is: Door, OperationType: SLIDING_TO_LEFT, at: [50.2, -0.1, 0], box: [1, 0.1, 2.1] }

expect:
  404.2.4.1-1: { pass: [Deep, Sideways], fail: [Shallow, Cornered], not-counted: Slider }
  404.2.4.1-2: { pass: Deep, fail: Shallow }
  404.2.4.2:   { pass: Slider, fail: Tight slider }
---
elements:
  Long:  { is: Space, LongName: Vestibule, at: [0, 0, 0], box: [2, 80 in, 2.5] }
  Short: { is: Space, LongName: Vestibule, at: [10, 0, 0], box: [2, 79 in, 2.5] }
  A: { is: Door, OperationType: SINGLE_SWING_LEFT, at: [0.5, -0.1, 0], box: [1, 0.1, 2.1] }
  B: { is: Door, OperationType: SINGLE_SWING_LEFT, at: [0.5, 80 in, 0], box: [1, 0.1, 2.1] }
  C: { is: Door, OperationType: SINGLE_SWING_LEFT, at: [10.5, -0.1, 0], box: [1, 0.1, 2.1] }
  D: { is: Door, OperationType: SINGLE_SWING_LEFT, at: [10.5, 79 in, 0], box: [1, 0.1, 2.1] }

expect:
  404.2.6: { pass: Long, fail: Short }
---
elements:
  Most:   Building
  Half:   Building
  Hall:   { is: Space, LongName: Lobby, hasBoundaryElement: [A, B, C, D, E] }
  A: { is: Door, in: Most, OverallWidth: 36 in, Pset: { IsExternal: true, ClearWidth: 32 in } }
  B: { is: Door, in: Most, OverallWidth: 36 in, Pset: { IsExternal: true, ClearWidth: 32 in } }
  C: { is: Door, in: Most, OverallWidth: 36 in, Pset: { IsExternal: true, ClearWidth: 31 in } }
  D: { is: Door, in: Half, OverallWidth: 36 in, Pset: { IsExternal: true, ClearWidth: 32 in } }
  E: { is: Door, in: Half, OverallWidth: 36 in, Pset: { IsExternal: true, ClearWidth: 31 in } }

expect:
  206.4.1: { pass: Most, fail: Half }
---
elements:
  Front: { is: Door, OperationType: REVOLVING, at: [0, 0, 0], box: [2, 2, 2.2] }
  Side:  { is: Door, at: [7, 0, 0], box: [1, 0.1, 2.1] }
  Rear:  { is: Door, OperationType: REVOLVING, at: [13.1, 0, 0], box: [2, 2, 2.2] }

expect:
  revolving-door: { pass: Front, fail: Rear, not-counted: Side }
---
elements:
  Finish: { is: Covering, at: [0, -2, 0], box: [4, 4, 20 mm] }
  Half:   { is: Covering, at: [5, 0, 0], box: [4, 2, 20 mm] }
  Sunk:   { is: Door, at: [1, -0.05, 0], box: [1, 0.1, 2.1], Lining.ThresholdThickness: 33 mm }
  Proud:  { is: Door, at: [2.5, -0.05, 0], box: [1, 0.1, 2.1], Lining.ThresholdThickness: 34 mm }
  Step:   { is: Door, at: [6, -0.05, 0], box: [1, 0.1, 2.1], Lining.ThresholdThickness: 33 mm }

expect:
  404.2.5: { pass: Sunk, fail: [Proud, Step] }
---
elements:
  Well:   { is: Space, LongName: Stairwell, at: [0, 0, 0], box: [3, 1, 2.5] }
  Inner:  { is: Door, OperationType: SINGLE_SWING_LEFT, at: [0.2, -0.1, 0], box: [1, 0.1, 2.1] }
  Office: { is: Space, LongName: Office, at: [10, -3.1, 0], box: [3, 3, 2.5] }
  Outer:  { is: Door, OperationType: SINGLE_SWING_LEFT, at: [10.2, -0.1, 0], box: [1, 0.1, 2.1] }
  Pit:    { is: Wall, at: [9, 1, 0], box: [5, 0.2, 2.5] }
  Steps:  { is: Stair, at: [12, 0, 0], stair: { risers: 8, riser: 170 mm, tread: 0.28, width: 1 } }

expect:
  404.2.4.1-1: { unknown: [Inner, Outer] }
