elements:
  Walk-up: Building
  One lift: Building
  Two lifts: Building
  A1: { is: BuildingStorey, in: Walk-up }
  Bedroom A1: { is: Space, in: A1 }
  A2: { is: BuildingStorey, in: Walk-up }
  Bedroom A2: { is: Space, in: A2 }
  A3: { is: BuildingStorey, in: Walk-up }
  Bedroom A3: { is: Space, in: A3 }
  A4: { is: BuildingStorey, in: Walk-up }
  Bedroom A4: { is: Space, in: A4 }
  A5: { is: BuildingStorey, in: Walk-up }
  Bedroom A5: { is: Space, in: A5 }
  A6: { is: BuildingStorey, in: Walk-up }
  Bedroom A6: { is: Space, in: A6 }
  A7: { is: BuildingStorey, in: Walk-up }
  Bedroom A7: { is: Space, in: A7 }
  B1: { is: BuildingStorey, in: One lift }
  Bedroom B1: { is: Space, in: B1 }
  B2: { is: BuildingStorey, in: One lift }
  Bedroom B2: { is: Space, in: B2 }
  B3: { is: BuildingStorey, in: One lift }
  Bedroom B3: { is: Space, in: B3 }
  B4: { is: BuildingStorey, in: One lift }
  Bedroom B4: { is: Space, in: B4 }
  B5: { is: BuildingStorey, in: One lift }
  Bedroom B5: { is: Space, in: B5 }
  B6: { is: BuildingStorey, in: One lift }
  Bedroom B6: { is: Space, in: B6 }
  B7: { is: BuildingStorey, in: One lift }
  Bedroom B7: { is: Space, in: B7 }
  B8: { is: BuildingStorey, in: One lift }
  Bedroom B8: { is: Space, in: B8 }
  B9: { is: BuildingStorey, in: One lift }
  Bedroom B9: { is: Space, in: B9 }
  B10: { is: BuildingStorey, in: One lift }
  Bedroom B10: { is: Space, in: B10 }
  B11: { is: BuildingStorey, in: One lift }
  Bedroom B11: { is: Space, in: B11 }
  B12: { is: BuildingStorey, in: One lift }
  Bedroom B12: { is: Space, in: B12 }
  C1: { is: BuildingStorey, in: Two lifts }
  Bedroom C1: { is: Space, in: C1 }
  C2: { is: BuildingStorey, in: Two lifts }
  Bedroom C2: { is: Space, in: C2 }
  C3: { is: BuildingStorey, in: Two lifts }
  Bedroom C3: { is: Space, in: C3 }
  C4: { is: BuildingStorey, in: Two lifts }
  Bedroom C4: { is: Space, in: C4 }
  C5: { is: BuildingStorey, in: Two lifts }
  Bedroom C5: { is: Space, in: C5 }
  C6: { is: BuildingStorey, in: Two lifts }
  Bedroom C6: { is: Space, in: C6 }
  C7: { is: BuildingStorey, in: Two lifts }
  Bedroom C7: { is: Space, in: C7 }
  C8: { is: BuildingStorey, in: Two lifts }
  Bedroom C8: { is: Space, in: C8 }
  C9: { is: BuildingStorey, in: Two lifts }
  Bedroom C9: { is: Space, in: C9 }
  C10: { is: BuildingStorey, in: Two lifts }
  Bedroom C10: { is: Space, in: C10 }
  C11: { is: BuildingStorey, in: Two lifts }
  Bedroom C11: { is: Space, in: C11 }
  C12: { is: BuildingStorey, in: Two lifts }
  Bedroom C12: { is: Space, in: C12 }
  Lift B: { is: TransportElement, PredefinedType: ELEVATOR, in: B1 }
  Lift C east: { is: TransportElement, PredefinedType: ELEVATOR, in: C1 }
  Lift C west: { is: TransportElement, PredefinedType: ELEVATOR, in: C1 }
  Ramp: { is: Ramp, in: A1, at: [0, 0, 0], ramp: { length: 9, rise: 0.75, width: 1.2 } }
  Long ramp: { is: Ramp, in: A1, at: [0, 5, 0], ramp: { length: 9.12, rise: 0.76, width: 1.2 } }

expect:
  6.6.2: { pass: Ramp, fail: Long ramp }
  6.4.1: { pass: One lift, fail: Walk-up }
  6.4.2: { pass: Two lifts, fail: One lift }
---
parameters: { gb55038: true }
elements:
  Three: Building
  Three 1: { is: BuildingStorey, in: Three, at: [0, 0, 0] }
  Three bedroom 1: { is: Space, in: Three 1 }
  Three 2: { is: BuildingStorey, in: Three, at: [0, 0, 3] }
  Three bedroom 2: { is: Space, in: Three 2 }
  Three 3: { is: BuildingStorey, in: Three, at: [0, 0, 6] }
  Three bedroom 3: { is: Space, in: Three 3 }
  Four: Building
  Four 1: { is: BuildingStorey, in: Four, at: [0, 0, 0] }
  Four bedroom 1: { is: Space, in: Four 1 }
  Four 2: { is: BuildingStorey, in: Four, at: [0, 0, 3] }
  Four bedroom 2: { is: Space, in: Four 2 }
  Four 3: { is: BuildingStorey, in: Four, at: [0, 0, 6] }
  Four bedroom 3: { is: Space, in: Four 3 }
  Four 4: { is: BuildingStorey, in: Four, at: [0, 0, 9] }
  Four bedroom 4: { is: Space, in: Four 4 }

expect:
  6.4.1: { not-counted: Three, fail: Four }
