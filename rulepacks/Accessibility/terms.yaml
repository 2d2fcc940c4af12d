concepts:
  # Rooms and storeys
  ServiceRoom: { is: Space, where: is PlantRoom or is ElectricalRoom or is LiftShaft or is Shaft }
  # Too shallow to enter, so it is used from outside.
  Cupboard: { is: StorageRoom, where: its shortSide < 42 in }
  Circulation: { is: Space, where: is Corridor or is Lobby }
  UsedRoom:
    is: Space
    where: its use exists and is not ServiceRoom and is not Cupboard
      and not its use matches "Void|OutdoorArea|Attic|Apartment|Stairwell"
  Vestibule: { is: Lobby, where: Has exactly 2 Door and leadsTo at most 2 Space as beyond }
  UpperStorey: { is: Storey, where: its heightAboveGround > 2 m }
  StoreyWithRooms: { is: Storey, where: Has Space }
  LargeStorey: { is: Storey, where: sum of (Space its area where Storey Has Space) >= 279 m2 }
  RoomWithStepFreeRoute: { is: UsedRoom, where: its step-free travel distance to Entrance <= 10 km }
  EntranceStorey: { is: Storey, where: Has Entrance }
  Entrance: { is: ExternalDoor, where: not opensOnto ServiceRoom and not isIn UpperStorey }
  PublicEntrance: { is: Entrance, where: opensOnto Circulation or opensOnto Reception }

  # Doors
  PassageDoor:
    is: Door
    where: its Name notcontains "partition" and its Name notcontains "hatch" and its Name notcontains "access panel"
      and not (its PredefinedType exists and its PredefinedType = "TRAPDOOR")
  RouteDoor: { is: PassageDoor, where: not opensOnto ServiceRoom and not opensOnto Cupboard and is not RevolvingDoor }
  RevolvingDoor:
    is: Door
    where: its Name contains "revolving" or (its OperationType exists and its OperationType = "REVOLVING")
  SideDoor: { is: PassageDoor, where: is not RevolvingDoor }
  SlidingOrFoldingDoor:
    is: Door
    where: its Name contains one of ("sliding", "folding")
      or (its OperationType exists and its OperationType contains one of ("SLIDING", "FOLDING"))
  CompartmentDoor: { is: Door, where: 'its Name contains one of ("partition", "cubicle")' }
  WideCompartmentDoor: { is: CompartmentDoor, where: its passageWidth >= 32 in or (its clearWidth not exists and is roomyLeaf) }
  OpenCompartmentDoor:
    is: CompartmentDoor
    where: its width >= 32 in and its clearDepthPull >= 1065 mm and its clearDepthPush >= 1065 mm
  ShaftDoor: { is: PassageDoor, where: opensOnto LiftShaft }
  UntypedLiftDoor: { is: Accessory, where: its accessoryKind = "LiftDoor" }
  LiftDoor: { is: [ShaftDoor, UntypedLiftDoor] }
  # A door that is too narrow is reported for that, and not again for the floor around it.
  ApproachedDoor: { is: RouteDoor, where: opensOnto Space and its width >= 34 in }
  # Only doors on an accessible route must comply (404.1), and a stair is none.
  DoorAtSteps: { is: Door, where: opensOnto Stairwell or (opensOnto at most 1 Space and its distance to Stairway <= 1 m) }
  # One door of a room must comply (206.5.2). So an inner door may be narrow if each of its rooms has a wide one to a corridor.
  MainDoor: { is: Door, where: its passageWidth >= 32 in and opensOnto Circulation }
  UnservedRoom: { is: Space, where: is not Circulation and Has no MainDoor }
  SecondDoor:
    is: Door
    where: its passageWidth < 32 in and opensOnto at least 2 Space and opensOnto at most 1 Circulation
      and not opensOnto UnservedRoom

  # Ramps and stairs
  RampRun: { is: [Ramp, RampFlight], where: is RampFlight or (is Ramp and not Has RampFlight) }
  RampWithLanding: { is: Ramp, where: (Has Slab or its landingCount > 0) and not its slope <= 1:20 }
  Stairway: { is: [Stair, StairFlight], where: not isPartOf Stair }
  MarkedEgressStair: { is: Stair, where: its fireExit exists and is fireExit }
  # Exporters write FireExit = false unasked, so it exempts a stair (210.1) only where another is marked true.
  EgressStair: { is: Stairway, where: not (its fireExit exists and is not fireExit and count of (MarkedEgressStair) > 0) }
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

  # Toilets. Half of the single toilets of a cluster are exempt (213.2), so each roomy one answers for one tight neighbour.
  SingleToilet: { is: Toilet, where: its area <= 8 m2 }
  TightToilet: { is: SingleToilet, where: its turningCircle < 60 in }
  PairedToilet: { is: SingleToilet, where: its turningCircle >= 60 in and adjoins at most 1 TightToilet }
  SecondToilet: { is: TightToilet, where: adjoins PairedToilet }
  # A narrower room is reported for its turning space, and not again for each fixture.
  WideToilet: { is: SanitaryRoom, where: its shortSide >= 60 in and is not SecondToilet }
  Bathtub: { is: BathOrShower, where: its fixtureKind = "Bathtub" and its shortSide >= 500 mm }
  OpenBathtub: { is: Bathtub, where: Has clear space 48 in by 760 mm }
  # Taps and shower heads go by the same words, and are smaller.
  ShowerStall: { is: BathOrShower, where: its fixtureKind = "Shower" and its shortSide >= 500 mm }
  RoomyShower: { is: ShowerStall, where: its shortSide >= 36 in or (its shortSide >= 760 mm and its longSide >= 60 in) }

  # IFC has no class for these, so exporters choose one.
  Accessory: { is: [Terminal, FurnishingElement, BuildingElementProxy, Railing] }
  GrabBar: { is: Accessory, where: its accessoryKind = "GrabBar" }
  LevelGrabBar: { is: GrabBar, where: its bodyHeight <= 100 mm }
  Mirror: { is: Accessory, where: its accessoryKind = "Mirror" }
  PaperHolder: { is: Accessory, where: its accessoryKind = "PaperHolder" }
  Dispenser: { is: Accessory, where: its accessoryKind = "Dispenser" }
  WallAccessory: { is: Accessory, where: 'its accessoryKind is one of ("Dispenser", "PaperHolder")' }
  Fountain: { is: Accessory, where: its accessoryKind = "Fountain" }
  Appliance: { is: Terminal, where: its fixtureKind not exists }
  Fixture: { is: [Appliance, FurnishingElement] }
  LiftGroup: { is: Group, where: 'its Name contains one of the words ("elevator", "lift", "aufzug")' }

relations:
  - { subject: [Stair, StairFlight], verb: isPartOf, object: Stair, path: ^hasPart }

dictionaries:
  accessoryKinds:
    grab bar: GrabBar
    grab rail: GrabBar
    haltegriff: GrabBar
    stützgriff: GrabBar
    stützklappgriff: GrabBar
    mirror: Mirror
    spiegel: Mirror
    toilet paper: PaperHolder
    toilet roll: PaperHolder
    toilet tissue: PaperHolder
    papierhalter: PaperHolder
    towel dispenser: Dispenser
    soap dispenser: Dispenser
    hand dryer: Dispenser
    handtuchspender: Dispenser
    seifenspender: Dispenser
    händetrockner: Dispenser
    drinking fountain: Fountain
    trinkbrunnen: Fountain
    elevator door: LiftDoor
    lift door: LiftDoor
    aufzugstür: LiftDoor

properties:
  accessoryKind: { of: Accessory, from: [Name, ObjectType, { type: name }], dictionary: accessoryKinds }
  bodyHeight: { unit: m, from: { shape: height } }
  longSide: { unit: m, from: { shape: length } }
  shortSide: { unit: m, from: { shape: width } }
  middleElevation: { unit: m, formula: (its bottomElevation + its topElevation) / 2 }
  middleAboveFloor: { of: Element, unit: mm, formula: (its bottomAboveFloor + its topAboveFloor) / 2 }
  switchHeight:
    of: LightSwitch
    unit: mm
    formula: if its topAboveFloor exists then its middleAboveFloor
      else its middleElevation - min of (Storey its elevation where LightSwitch isIn Storey)
  lowestMirror:
    of: Space
    unit: in
    formula: min of (Mirror its bottomElevation where Space Has Mirror) - Space its bottomElevation

  pinchLength: { of: Space, unit: mm, from: { shape: pinchLength, below: 36 in, least: 32 in } }
  pinchSpacing: { of: Space, unit: mm, from: { shape: pinchSpacing, below: 36 in, least: 32 in } }
  brieflyPinched:
    of: Space
    type: boolean
    formula: its turningCircle >= 36 in and its pinchLength <= 610 mm and its pinchSpacing >= 48 in

  clearWidth: { unit: mm, from: ["*.ClearWidth", "*.Clear Width"] }
  clearDepth: { unit: mm, from: ["*.ClearDepth", "*.Clear Depth"] }
  passageWidth:
    of: Door
    unit: mm
    formula: if its clearWidth exists then the smaller of (its clearWidth, its width) else its clearOpening
  overallWidth:
    - { of: Door, unit: mm, from: [OverallWidth, "*.Width", { shape: width }] }
    - { of: Accessory, unit: mm, from: ["*.Width", { shape: length }] }
  thresholdHeight: { of: Door, unit: mm, from: ["*.ThresholdHeight", "*.Threshold Height"] }
  # A lining's threshold is as thick as it stands above the door's foot, which may lie under the floor's finish.
  liningThreshold: { of: Door, unit: mm, from: "*.ThresholdThickness" }
  hiddenByFloor: { of: Door, unit: mm, from: { shape: footBelowFloor }, default: 0 }
  thresholdRise:
    of: Door
    unit: mm
    formula: if its thresholdHeight not exists and its liningThreshold exists then its liningThreshold - its hiddenByFloor
      else its thresholdHeight
  latchRoomForThatDepth: { of: Door, unit: in, formula: if its clearDepthPull >= 60 in then 455 mm else 24 in }
  handleHeight: { of: Door, unit: mm, from: ["*.HandleHeight", "*.Handle Height"] }
  openingForce: { of: Door, unit: N, from: ["*.OpeningForce", "*.Opening Force"] }
  closingTime: { of: Door, unit: s, from: ["*.ClosingTime", "*.Closing Time"] }
  # With no lining, as in a compartment, a leaf of 36 in or a pair of them leaves 32 in clear.
  roomyLeaf:
    of: Door
    type: boolean
    formula: (its width >= 36 in and its width <= 44 in) or its width >= 72 in

  runSlope: { of: RampRun, unit: deg, from: [{ shape: slope }, "*.Slope"] }
  crossSlope: { of: RampRun, unit: deg, from: [{ shape: crossSlope }, "*.CrossSlope", "*.Cross Slope"] }
  rise: { of: RampRun, unit: mm, from: [{ shape: flightRise }, "*.Rise"] }
  runWidth: { of: RampRun, unit: mm, from: ["*.ClearWidth", { shape: flightWidth }, "*.Width", { shape: width }] }
  runRailedSides: { of: RampRun, type: number, from: { shape: railedSides } }
  runHeadroom: { of: RampRun, unit: m, from: { shape: headroom } }

  highestStep: { of: Stairway, unit: mm, formula: if its greatestRiser exists then its greatestRiser else its riser }
  lowestStep: { of: Stairway, unit: mm, formula: if its leastRiser exists then its leastRiser else its riser }
  shallowestStep: { of: Stairway, unit: mm, formula: if its leastTread exists then its leastTread else its tread }
  usualTread: { of: Stairway, unit: mm, from: { shape: tread } }
  openRisers: { of: [Stair, StairFlight], type: boolean, from: [{ shape: openRisers }, "*.OpenRisers", "*.Open Risers"] }
  measuredRailHeight: { of: Railing, unit: mm, from: { shape: railingHeight } }
  gripHeight:
    of: Railing
    unit: mm
    formula: if its measuredRailHeight exists then its measuredRailHeight else its railingHeight
  gripDiameter: { of: Railing, unit: mm, from: ["*.HandrailDiameter", "*.Diameter"] }
  pileHeight: { of: Covering, unit: mm, from: ["*.PileHeight", "*.Pile Height"] }

  lowestSeat: { of: Space, unit: mm, formula: if dwellings = true then 380 mm else 430 mm }
  # The T of 304.3.2 holds a circle of 45 in, and up to 25 in of a turning space may lie under a lavatory.
  turnableOtherwise:
    of: Space
    type: boolean
    formula: its shortSide >= 60 in and is otherTurningSpace
      and (its turningCircle >= 45 in or (its turningCircle >= 35 in and Has Washbasin))
