elements:
  Wide:    { is: TransportElement, PredefinedType: ELEVATOR, Pset: { ClearWidth: 68 in, ClearDepth: 51 in } }
  Shy:     { is: TransportElement, PredefinedType: ELEVATOR, Pset: { ClearWidth: 67 in, ClearDepth: 51 in } }
  Compact: { is: TransportElement, PredefinedType: ELEVATOR, Pset: { ClearWidth: 1100 mm, ClearDepth: 1400 mm } }
  Large:   { is: Space, LongName: Elevator, box: [60 in, 60 in, 3], hasBoundaryElement: Broad }
  Small:   { is: Space, LongName: Elevator, at: [5, 0, 0], box: [60 in, 59 in, 3], hasBoundaryElement: Slim }
  Broad:   { is: Door, OverallWidth: 898 mm }
  Slim:    { is: Door, OverallWidth: 897 mm }

expect:
  407.3.6:  { pass: Broad, fail: Slim }
  407.4.1:  { pass: Large, fail: Small }
  lift-car: { pass: Wide, fail: [Shy, Compact] }
---
parameters: { liftKind: limitedUse }
elements:
  Compact: { is: TransportElement, PredefinedType: ELEVATOR, Pset: { ClearWidth: 42 in, ClearDepth: 54 in } }
  Tiny:    { is: TransportElement, PredefinedType: ELEVATOR, Pset: { ClearWidth: 41 in, ClearDepth: 54 in } }

expect:
  lift-car: { pass: Compact, fail: Tiny }
