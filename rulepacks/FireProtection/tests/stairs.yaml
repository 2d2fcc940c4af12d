elements:
  Offices:      Building
  Office:       { is: Space, in: Offices }
  Bright:       { is: Space, LongName: Stair, in: Offices, hasBoundaryElement: Window }
  Dark:         { is: Space, LongName: Stair, in: Offices, hasBoundaryElement: Wall }
  East:         { is: Space, LongName: Enclosed stair, in: Offices, hasBoundaryElement: Class B }
  West:         { is: Space, LongName: 防烟楼梯间, in: Offices, hasBoundaryElement: Shutter }
  Large lobby:  { is: Space, LongName: Smoke lobby, in: Offices, Qto.NetFloorArea: 6 m2, hasBoundaryElement: Class B }
  Middle lobby: { is: Space, LongName: 前室, in: Offices, Qto.NetFloorArea: 4.5 m2, hasBoundaryElement: Shutter }
  Small lobby:  { is: Space, LongName: Smoke lobby, Qto.NetFloorArea: 4.4 m2, hasBoundaryElement: Class B }
  Window:       { is: Window, Data.IsExternal: true }
  Wall:         Wall
  Class B:      { is: Door, Data: { IsExternal: false, FireRating: 乙级 } }
  Shutter:      { is: Door, OperationType: ROLLINGUP, Data: { IsExternal: false, FireRating: EI30 } }
  Gas riser:    { is: PipeSegment, in: West }
  Dry riser:    { is: PipeSegment, in: East }

expect:
  6.4.1(1):     { pass: [Bright, East], fail: Dark }
  6.4.1(4):     { pass: East, fail: [West, Middle lobby] }
  6.4.1(6):     { pass: East, fail: West }
  6.4.2-1:      { pass: Class B, fail: Shutter }
  6.4.3-1:      { pass: Middle lobby, fail: Small lobby }
  6.4.3-2:      { pass: Large lobby, fail: Middle lobby, not-counted: Small lobby }
  6.4.3-3:      { pass: Class B, fail: Shutter }
---
elements:
  Wide:      { is: Stair, Data: { FireExit: true, IsExternal: true, ClearWidth: 900 mm }, hasPart: High rail }
  Narrow:    { is: Stair, Data: { FireExit: true, IsExternal: true, ClearWidth: 890 mm }, hasPart: Low rail }
  High rail: { is: Railing, Data.Height: 1.1 m }
  Low rail:  { is: Railing, Data.Height: 1 m }
  Straight:  { is: Stair, PredefinedType: STRAIGHT_RUN_STAIR, Data: { FireExit: true, IsExternal: false } }
  Spiral:    { is: Stair, PredefinedType: SPIRAL_STAIR, Data: { FireExit: true, IsExternal: false } }
  Private:   { is: Stair, PredefinedType: SPIRAL_STAIR }

expect:
  6.4.5-1:      { pass: Wide, fail: Narrow }
  6.4.5-2:      { pass: High rail, fail: Low rail }
  spiral-stair: { pass: Straight, fail: Spiral, not-counted: Private }
