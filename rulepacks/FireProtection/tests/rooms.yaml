elements:
  Block: { is: Building }
  House: { is: Building }
  Office: { is: Space, LongName: Office, in: Block }
  Bed: { is: Space, LongName: Bedroom, in: House }
  Class A: { is: Door, Data: { IsExternal: false, FireRating: A } }
  Class B: { is: Door, Data: { IsExternal: false, FireRating: B } }
  Class C: { is: Door, Data: { IsExternal: false, FireRating: C } }
  Plain: { is: Door, Data: { IsExternal: false, FireRating: 15 min } }
  Kitchen: { is: Space, LongName: Kitchen, in: Block, Qto.NetFloorArea: 21 m2, hasBoundaryElement: [Class B, Class C] }
  Garage: { is: Space, LongName: Garage, in: House, hasBoundaryElement: [Class B, Class C] }
  Switches: { is: Space, LongName: Switch room, in: Block, hasBoundaryElement: [Class A, Class B] }
  Pumps: { is: Space, LongName: Fire pump room, in: Block, hasBoundaryElement: [Class B, Class C] }
  Riser: { is: Space, LongName: Shaft, in: Block, hasBoundaryElement: [Class C, Plain] }
  Lift 1: { is: Space, LongName: Lift, in: Block, hasBoundaryElement: Outer }
  Lift 2: { is: Space, LongName: Lift, in: Block, hasBoundaryElement: Hatch }
  Outer: { is: Window, Data.IsExternal: true }
  Hatch: { is: Window, Data.IsExternal: false }
  Gas riser: { is: PipeSegment, in: Lift 2 }
  Drain: { is: PipeSegment, in: Lift 1 }

expect:
  6.2.3-1: { pass: Class B, fail: Class C }
  6.2.3-2: { pass: Class B, fail: Class C }
  6.2.7-1: { pass: Class A, fail: Class B }
  6.2.7-2: { pass: Class B, fail: Class C }
  6.2.9-1: { pass: Lift 1, fail: Lift 2 }
  6.2.9-3: { pass: Lift 1, fail: Lift 2 }
  6.2.9-2: { pass: Class C, fail: Plain }
---
elements:
  A: { is: Door, Data: { IsExternal: false }, at: [0, 0, 0], box: [1, 0.1, 2] }
  B: { is: Door, Data: { IsExternal: false }, at: [5, 0, 0], box: [1, 0.1, 2] }
  C: { is: Door, Data: { IsExternal: false }, at: [0, 9, 0], box: [1, 0.1, 2] }
  D: { is: Door, Data: { IsExternal: false }, at: [4.99, 9, 0], box: [1, 0.1, 2] }
  Long: { is: Space, LongName: Fire vestibule, hasBoundaryElement: [A, B] }
  Short: { is: Space, LongName: Fire vestibule, hasBoundaryElement: [C, D] }

expect:
  6.4.13-3: { pass: A, fail: C }
