elements:
  Gentle: { is: Ramp, at: [0, 0, 0], ramp: { length: 360 in, rise: 30 in, width: 36 in } }
  Left:   { is: Railing, at: [0, -0.05, 0], box: [360 in, 0.05, 1.4] }
  Right:  { is: Railing, at: [0, 36 in, 0], box: [360 in, 0.05, 1.4] }
  Steep:  { is: Ramp, at: [0, 5, 0], ramp: { length: 360 in, rise: 30.5 in, width: 35.5 in } }
  Single: { is: Railing, at: [0, 4.95, 0], box: [360 in, 0.05, 1.4] }
  Beam:   { is: Beam, at: [0, 4, 2.04], box: [0.3, 3, 0.3] }
  Walk:   { is: Ramp, at: [0, 10, 0], ramp: { length: 20, rise: 1, width: 1.5 } }
  Kerb:   { is: Ramp, at: [0, 15, 0], ramp: { length: 72 in, rise: 6 in, width: 1.5 } }
  Long:   { is: Ramp, at: [0, 20, 0], ramp: { length: [3, 3], rise: 0.25, width: 1.6, landing: 60 in } }
  Short:  { is: Ramp, at: [0, 25, 0], ramp: { length: [3, 3], rise: 0.25, width: 1.6, landing: 59 in } }
  Even:   { is: Ramp, Pset.CrossSlope: 1.19 deg }
  Tilted: { is: Ramp, Pset.CrossSlope: 1.2 deg }

expect:
  405.2:   { pass: Gentle, fail: Steep }
  405.3:   { pass: [Gentle, Even], fail: Tilted }
  405.5:   { pass: Gentle, fail: Steep }
  405.6:   { pass: Gentle, fail: Steep, not-counted: Walk }
  405.7.2: { pass: Long }
  405.7.3: { pass: Long, fail: Short, not-counted: Gentle }
  405.8:   { pass: [Gentle, Kerb], fail: Steep, not-counted: Walk }
---
elements:
  Open:  { is: Ramp, at: [0, 0, 0], ramp: { length: 6, rise: 0.5, width: 1.5 } }
  Roof:  { is: Slab, at: [0, 0, 2.53], box: [6, 1.5, 0.2] }
  Low:   { is: Ramp, at: [0, 5, 0], ramp: { length: 6, rise: 0.5, width: 1.5 } }
  Cover: { is: Slab, at: [0, 5, 2.5], box: [6, 1.5, 0.2] }

expect:
  307.4-4: { pass: Open, fail: Low }
---
elements:
  Pinched: { is: Ramp, hasPart: [Lower, Landing, Upper] }
  Lower:   { is: RampFlight, at: [0, 0, 0], ramp: { length: 3, rise: 0.25, width: 1.5 } }
  Landing: { is: Slab, at: [3, 0.05, 0], box: [1.6, 1.4, 0.25] }
  Upper:   { is: RampFlight, at: [4.6, 0, 0.25], ramp: { length: 3, rise: 0.25, width: 1.5 } }

expect:
  405.7.2: { fail: Pinched }
