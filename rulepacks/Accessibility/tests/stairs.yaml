elements:
  Floor:  { is: Slab, at: [-2, -2, -0.2], box: [10, 30, 0.2] }
  Easy:   { is: Stair, at: [0, 0, 0], stair: { risers: 3, riser: [180 mm, 170 mm, 180 mm], tread: 11 in, width: 1.2 } }
  Left:   { is: Railing, at: [0, -0.05, 0], box: [0.85, 0.05, 1.4] }
  Right:  { is: Railing, at: [0, 1.2, 0], box: [0.85, 0.05, 1.4] }
  Roof:   { is: Slab, at: [0, 0, 2.56], box: [1, 1.2, 0.2] }
  Steep:  { is: Stair, at: [0, 5, 0], stair: { risers: 3, riser: [181 mm, 170 mm, 181 mm], tread: 278 mm, width: 1.2 } }
  Single: { is: Railing, at: [0, 4.95, 0], box: [0.85, 0.05, 1.4] }
  Cover:  { is: Slab, at: [0, 5, 2.54], box: [1, 1.2, 0.2] }
  Uneven: { is: Stair, at: [0, 15, 0], stair: { risers: 3, riser: [180 mm, 169 mm, 180 mm], tread: 11 in, width: 1.2 } }
  Bare:   { is: StairFlight, at: [0, 10, 0], stair: { risers: 3, riser: 99 mm, tread: 0.3, width: 1.2 } }

expect:
  307.4-3: { pass: Easy, fail: Steep }
  504.2-1: { pass: Easy, fail: [Steep, Bare] }
  504.2-2: { pass: Easy, fail: Steep }
  504.2-3: { pass: Easy, fail: Uneven, not-counted: Steep }
  504.3:   { pass: Easy }
  505.2-1: { pass: [Easy, Steep], fail: Bare }
  505.2-2: { pass: Easy, fail: Steep, not-counted: Bare }
---
elements:
  Escape:  { is: Stair, Pset: { FireExit: true, RiserHeight: 7 in, OpenRisers: true } }
  Feature: { is: Stair, Pset: { FireExit: false, RiserHeight: 8 in, OpenRisers: true } }
  Low:     { is: Railing, PredefinedType: HANDRAIL, at: [0, 0, 0], box: [4, 0.05, 4], Pset: { Height: 38 in, Diameter: 51 mm } }
  High:    { is: Railing, PredefinedType: HANDRAIL, at: [0, 1, 0], box: [4, 0.05, 4], Pset: { Height: 39 in, Diameter: 52 mm } }
  Guard:   { is: Railing, PredefinedType: HANDRAIL, at: [4, 0, 3], box: [2, 0.05, 1.1], Pset.Height: 42 in }

expect:
  504.2-1: { pass: Escape, not-counted: Feature }
  504.3:   { fail: Escape, not-counted: Feature }
  505.4:   { pass: Low, fail: High, not-counted: Guard }
  505.7.1: { pass: Low, fail: High }
---
# The third tread is short, by 10 mm and by 11 mm.
elements:
  Floor: { is: Slab, at: [-2, -2, -0.2], box: [10, 30, 0.2] }
  Even: { is: Stair }
  Even 1: { is: Member, in: Even, at: [0, 0, 0], box: [1.49, 1.2, 0.17] }
  Even 2: { is: Member, in: Even, at: [0.3, 0, 0], box: [1.19, 1.2, 0.34] }
  Even 3: { is: Member, in: Even, at: [0.6, 0, 0], box: [0.89, 1.2, 0.51] }
  Even 4: { is: Member, in: Even, at: [0.89, 0, 0], box: [0.6, 1.2, 0.68] }
  Even 5: { is: Member, in: Even, at: [1.19, 0, 0], box: [0.3, 1.2, 0.85] }
  Odd: { is: Stair }
  Odd 1: { is: Member, in: Odd, at: [0, 5, 0], box: [1.489, 1.2, 0.17] }
  Odd 2: { is: Member, in: Odd, at: [0.3, 5, 0], box: [1.189, 1.2, 0.34] }
  Odd 3: { is: Member, in: Odd, at: [0.6, 5, 0], box: [0.889, 1.2, 0.51] }
  Odd 4: { is: Member, in: Odd, at: [0.889, 5, 0], box: [0.6, 1.2, 0.68] }
  Odd 5: { is: Member, in: Odd, at: [1.189, 5, 0], box: [0.3, 1.2, 0.85] }

expect:
  504.2-4: { pass: Even, fail: Odd }
