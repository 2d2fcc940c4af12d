relations:
  - { subject: [Stair, StairFlight], verb: isPartOf, object: Stair, path: ^hasPart }
  - { subject: [Ramp, RampFlight], verb: isPartOf, object: Ramp, path: ^hasPart }

concepts:
  Steps: { is: [Stair, StairFlight], where: 'not isPartOf Stair and its Name notcontains one of ("ladder", "leiter")' }
  PrivateStair: { is: Steps, where: is domestic and not (is stacked and its distance to Stairwell <= 0 m) }
  CommonStair: { is: Steps, where: is inFlats and its distance to Stairwell <= 0 m }
  NonDomesticStair: { is: Steps, where: is nonDomestic }
  SharedStair: { is: Steps, where: is nonDomestic or (is stacked and its distance to Stairwell <= 0 m) }
  OutsideSteps: { is: NonDomesticStair, where: is statedExternal }

  FootRamp: { is: [Ramp, RampFlight], where: not isPartOf Ramp and its pitch >= 1:20 and is not forVehicles }
  # A gradient is judged against the rise of the same flight, where the model has flights.
  UndividedRamp: { is: Ramp, where: Has no RampFlight }
  AnyRampRun: { is: [RampFlight, UndividedRamp] }
  RampRun: { is: AnyRampRun, where: its pitch >= 1:20 and is not forVehicles }

  Handrail: { is: Railing, where: its railingKind = "Handrail" and its railingKind != "Guard" }
  Guard: { is: Railing, where: its railingKind not exists or its railingKind = "Guard" }
  FlightRailing: { is: Guard, where: its railingSide exists }
  FloorRailing: { is: Guard, where: its railingSide not exists and its distance to RaisedBalcony > 0.2 m }
  RaisedBalcony: { is: Balcony, where: isIn Storey whose heightAboveGround > 2 m }
  BalconyRailing: { is: Guard, where: its railingSide not exists and its distance to RaisedBalcony <= 0.2 m }

dictionaries:
  railingKinds:
    handrail: Handrail
    handlauf: Handrail
    grab bar: GrabRail
    grab rail: GrabRail
    haltegriff: GrabRail
    guard: Guard
    guardrail: Guard
    balustrade: Guard
    geländer: Guard
    guard handrail: [Guard, Handrail]

properties:
  railingKind: { of: Railing, from: [Name, ObjectType, { type: name }], dictionary: railingKinds }
  # Core's words of the same meaning read a stated value first.
  pitch: { of: [Stair, StairFlight, Ramp, RampFlight], unit: deg, from: [{ shape: slope }] }
  going: { of: [Stair, StairFlight], unit: mm, from: [{ shape: tread }] }
  rise: { of: [Stair, StairFlight], unit: mm, from: [{ shape: riser }] }
  risers: { of: [Stair, StairFlight], type: number, from: [{ shape: riserCount }] }
  guardHeight: { of: Railing, unit: mm, from: [{ shape: railingHeight }] }

  twoRises: { of: [Stair, StairFlight], unit: mm, formula: 2 * its rise }
  twoRisesAndGoing: { of: [Stair, StairFlight], unit: mm, formula: 2 * its rise + its going }
  differenceOfRises: { of: [Stair, StairFlight], unit: mm, formula: its greatestRiser - its leastRiser }
  differenceOfGoings: { of: [Stair, StairFlight], unit: mm, formula: its going - its leastTread }
  leastLanding: { of: [Stair, StairFlight], unit: mm, formula: its flightWidth - 25 mm }

  statedExternal: { of: [Stair, StairFlight], type: boolean, from: ["*.IsExternal"], default: false }
  forVehicles:
    of: [Ramp, RampFlight]
    type: boolean
    formula: its Name contains one of ("vehicle", "garage", "car park", "parking") or its distance to Garage <= 0 m
  # A flight of L metres may slope by 1 in (10 + L). In terms of its rise, that is this line to within 0.002 degrees.
  steepestAllowed: { of: [Ramp, RampFlight], unit: deg, formula: 5.7162 deg - 5.7036 deg * (its flightRise / 1 m) }
