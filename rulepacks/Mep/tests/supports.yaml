elements:
  Works:        Building
  Held pipe:    { is: PipeSegment, in: Works, Data.DN: 50 mm, at: [0, 0, 3], box: [6, 0.06, 0.06] }
  Sagging pipe: { is: PipeSegment, Data.DN: 50 mm, at: [0, 2, 3], box: [7, 0.06, 0.06] }
  Held main:    { is: PipeSegment, Data.DN: 100 mm, at: [0, 4, 3], box: [12, 0.1, 0.1] }
  Sagging main: { is: PipeSegment, Data.DN: 100 mm, at: [0, 6, 3], box: [13, 0.1, 0.1] }
  Held duct:    { is: DuctSegment, at: [0, 8, 3], box: [6, 0.4, 0.2] }
  Sagging duct: { is: DuctSegment, at: [0, 10, 3], box: [7, 0.4, 0.2] }
  Held riser:   { is: PipeSegment, at: [3, 5, 0], box: [0.06, 0.06, 3] }
  Loose riser:  { is: PipeSegment, at: [9, 9, 0], box: [0.06, 0.06, 3] }
  Held damper:  { is: Damper, at: [3.4, 9, 3], box: [0.3, 0.3, 0.3] }
  Loose damper: { is: Damper, at: [6, 9, 3], box: [0.3, 0.3, 0.3] }
  Valve:        { is: Valve, at: [20.06, 0, 3], box: [0.1, 0.1, 0.1] }
  Long hanger:  { is: DiscreteAccessory, at: [3, 0, 2.95], box: [0.05, 11, 0.05] }
  Stray hanger: { is: BuildingElementProxy, at: [20, 0, 3], box: [0.05, 0.05, 0.5] }
  Exchanger:    { is: BuildingElementProxy, at: [40, 0, 0], box: [1, 1, 1] }
  Idle hanger:  { is: Member, at: [30, 0, 3], box: [0.05, 0.05, 0.5] }

expect:
  supports-modelled: { pass: Works }
  hanger-spacing:    { pass: [Held pipe, Held main, Held duct], fail: [Sagging pipe, Sagging main, Sagging duct] }
  riser-clamp:       { pass: Held riser, fail: Loose riser, not-counted: Held pipe }
  damper-support:    { pass: Held damper, fail: Loose damper }
  hanger-in-use:     { pass: Long hanger, fail: Idle hanger, not-counted: Exchanger }
  hanger-clear:      { pass: Long hanger, fail: Stray hanger }
---
elements:
  Works: Building
  Pipe:  { is: PipeSegment, in: Works, Data.DN: 50 mm, box: [7, 0.06, 0.06] }

expect:
  supports-modelled: { fail: Works }
  hanger-spacing:    not-applicable
---
# Each linked file has its own copy of the building.
elements:
  Works:      { is: Building, GlobalId: "0000000000000000000001" }
  Works copy: { is: Building, GlobalId: "0000000000000000000002" }
  Pipe:       { is: PipeSegment, in: Works, box: [7, 0.06, 0.06] }
  Duct:       { is: DuctSegment, in: Works copy, at: [0, 2, 0], box: [7, 0.4, 0.2] }

expect:
  supports-modelled: { fail: Works, not-counted: Works copy }
