properties:
  # Not the attributes of a flight, which Revit has written in feet whatever the file's unit.
  riser:
    of: [Stair, StairFlight]
    unit: mm
    from: ["*.Actual Riser Height", "*.RiserHeight", { flights: riser }, { shape: riser }]
  tread:
    of: [Stair, StairFlight]
    unit: mm
    from: ["*.Actual Tread Depth", "*.TreadLength", { flights: tread }, { shape: tread }]
  riserCount:
    of: [Stair, StairFlight]
    type: number
    from: ["*.NumberOfRiser", "*.Actual Number of Risers", { flights: riserCount }, { shape: riserCount }]

  greatestRiser: { of: [Stair, StairFlight], unit: mm, from: [{ shape: greatestRiser }] }
  leastRiser: { of: [Stair, StairFlight], unit: mm, from: [{ shape: leastRiser }] }
  leastTread: { of: [Stair, StairFlight], unit: mm, from: [{ shape: leastTread }] }
  openRisers: { of: [Stair, StairFlight], type: boolean, from: [{ shape: openRisers }] }
  riserGap: { of: [Stair, StairFlight], unit: mm, from: [{ shape: riserGap }] }
  treadOverlap: { of: [Stair, StairFlight], unit: mm, from: [{ shape: treadOverlap }] }

  flightRiserCount: { of: [Stair, StairFlight], type: number, from: [{ shape: flightRiserCount }] }
  landingCount: { of: [Stair, StairFlight, Ramp, RampFlight], type: number, from: [{ shape: landingCount }] }
