properties:
  headroom: { of: [Space, Stair, StairFlight, Ramp, RampFlight], unit: m, from: { shape: headroom } }
  clearHeight: { of: Space, unit: m, from: { shape: clearHeight } }
