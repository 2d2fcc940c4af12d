properties:
  flightWidth: { of: [Stair, StairFlight, Ramp, RampFlight], unit: mm, from: [{ shape: flightWidth }] }
  flightRise: { of: [Stair, StairFlight, Ramp, RampFlight], unit: m, from: [{ shape: flightRise }] }
  landingLength: { of: [Stair, StairFlight, Ramp, RampFlight], unit: mm, from: [{ shape: landingLength }] }
  landingWidth: { of: [Stair, StairFlight, Ramp, RampFlight], unit: mm, from: [{ shape: landingWidth }] }
  endLandingLength: { of: [Ramp, RampFlight], unit: mm, from: [{ shape: endLandingLength }] }
  crossSlope: { of: [Ramp, RampFlight], unit: deg, from: [{ shape: crossSlope }] }

  railedSides: { of: [Stair, StairFlight, Ramp, RampFlight], type: number, from: [{ shape: railedSides }] }
  unguardedDrop: { of: [Stair, StairFlight, Ramp, RampFlight], unit: mm, from: [{ shape: unguardedDrop }] }
  railingSide: { of: Railing, from: [{ shape: railingSide }] }
  barGap: { of: Railing, unit: mm, from: [{ shape: barGap }] }
