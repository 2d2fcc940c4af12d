concepts:
  ServiceRoom: { is: Space, where: is PlantRoom or is ElectricalRoom or is LiftShaft }
  PassageDoor:
    is: Door
    where: its Name notcontains "partition" and its Name notcontains "hatch" and its Name notcontains "access panel"
      and not (its PredefinedType exists and its PredefinedType = "TRAPDOOR")
  RouteDoor: { is: PassageDoor, where: not opensOnto ServiceRoom }
  RevolvingDoor:
    is: Door
    where: its Name contains "revolving" or (its OperationType exists and its OperationType = "REVOLVING")
  SideDoor: { is: PassageDoor, where: is not RevolvingDoor }
  RampRun: { is: Element, where: is RampFlight or (is Ramp and not Has RampFlight) }
  Handrail:
    is: Railing
    where: its Name contains "handrail" or its Name contains "handlauf" or its Name contains "扶手"
      or (its PredefinedType exists and its PredefinedType = "HANDRAIL")
  # A level railing is a guard, whatever its type says, and a guard with a handrail states the guard's height.
  SlopingHandrail:
    is: Handrail
    where: its bodyHeight > its railingHeight + 150 mm
      and its Name notcontains "guard" and not its Name matches ".* (with|mit) .*"
  Carpet: { is: Covering, where: its Name contains "carpet" or its Name contains "teppich" or its Name contains "地毯" }

properties:
  clearWidth: { unit: mm, from: ["*.ClearWidth", "*.Clear Width"] }
  clearDepth: { unit: mm, from: ["*.ClearDepth", "*.Clear Depth"] }
  thresholdHeight: { of: Door, unit: mm, from: ["*.ThresholdHeight", "*.Threshold Height", "*.ThresholdThickness"] }
  handleHeight: { of: Door, unit: mm, from: ["*.HandleHeight", "*.Handle Height"] }
  openingForce: { of: Door, unit: N, from: ["*.OpeningForce", "*.Opening Force"] }
  closingTime: { of: Door, unit: s, from: ["*.ClosingTime", "*.Closing Time"] }
  # A single leaf of 36 in, or a pair of them, leaves 32 in clear. Between the two sizes it may be a narrow pair.
  roomyLeaf:
    of: Door
    type: boolean
    formula: (its width >= 36 in and its width <= 44 in) or its width >= 72 in

  runSlope: { of: RampRun, unit: deg, from: "*.Slope" }
  crossSlope: { of: RampRun, unit: deg, from: ["*.CrossSlope", "*.Cross Slope"] }
  rise: { of: RampRun, unit: mm, from: "*.Rise" }
  runWidth: { of: RampRun, unit: mm, from: ["*.ClearWidth", "*.Width", { shape: width }] }
  bodyHeight: { unit: m, from: { shape: height } }
  longSide: { unit: m, from: { shape: length } }
  shortSide: { unit: m, from: { shape: width } }

  openRisers: { of: Stair, type: boolean, from: ["*.OpenRisers", "*.Open Risers"] }
  gripDiameter: { of: Railing, unit: mm, from: ["*.HandrailDiameter", "*.Diameter"] }
  pileHeight: { of: Covering, unit: mm, from: ["*.PileHeight", "*.Pile Height"] }
