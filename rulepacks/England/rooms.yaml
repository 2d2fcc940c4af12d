concepts:
  Circulation: { is: Space, where: 'its use matches "Corridor|Lobby|Stairwell"' }
  UnknownRoom: { is: Space, where: its use not exists }
  ServiceSpace:
    is: Space
    where: its use matches "Shaft|LiftShaft|Void|PlantRoom|ElectricalRoom|StorageRoom|CleanersRoom"
  SideRoom:
    is: Space
    where: its use matches "Shaft|LiftShaft|Void|PlantRoom|ElectricalRoom|StorageRoom|CleanersRoom|Toilet|Bathroom"
  OccupiedRoom: { is: Space, where: is WorkRoom or its use matches "Bedroom|LivingRoom|DiningRoom|HabitableRoom|Kitchen" }
  EscapeRoom:
    is: Space
    where: is WorkRoom
      or its use matches "Bedroom|LivingRoom|DiningRoom|HabitableRoom|Kitchen|Corridor|Lobby|Toilet|Bathroom|ChangingRoom"
  InnerRoom: { is: HabitableRoom, where: not leadsTo Circulation and not leadsTo UnknownRoom and Has no FinalExit }
  InnerWorkRoom:
    is: WorkRoom
    where: leadsTo exactly 1 Space as beyond and not leadsTo Circulation and not leadsTo UnknownRoom and Has no ExternalDoor
  BackRoom: { is: Space, where: 'its use matches "StorageRoom|PlantRoom|ElectricalRoom|WasteRoom"' }
  HazardRoom: { is: Space, where: its hazard = "Special" }
  RoomyToilet: { is: Toilet, where: its turningCircle >= 1500 mm }
  WcWithOutwardDoor: { is: SanitaryRoom, where: Has Door whose (clearOpening >= 750 mm and not swingsInto SanitaryRoom) }
  CommonCorridor: { is: Corridor, where: is inFlats and leadsTo Stairwell and not leadsTo HabitableRoom }

  # The ground is often known only to 1.5 m, so the line is drawn above that and below any first floor.
  FinalExit:
    is: ExternalDoor
    where: (is statedExit or its doorKind = "Exit" or isIn Storey whose heightAboveGround <= 2 m)
      and opensOnto at most 1 Circulation
  StairDoor: { is: Door, where: opensOnto Stairwell and not opensOnto SideRoom }
  StoreyExit: { is: Door, where: is FinalExit or is StairDoor }
  WayOutDoor: { is: Door, where: (is FinalExit or opensOnto Circulation) and is not twoWay }
  # Hatches and cubicle doors are lower.
  PassageDoor: { is: Door, where: its height >= 1.8 m and not opensOnto ServiceSpace }
  RoomDoor: { is: PassageDoor, where: is not external and (opensOnto OccupiedRoom or opensOnto Circulation) }
  EscapeWindow:
    is: ExternalWindow
    where: its width >= 450 mm and its height >= 450 mm and its width * its height >= 0.33 m2 and its sillAboveFloor <= 1100 mm

  # Exports also give lifts and their doors as terminals or proxies.
  Equipment: { is: [Terminal, BuildingElementProxy] }
  UntypedLift: { is: Equipment, where: its equipmentKind = "Lift" and its bodyHeight >= 1.8 m }
  LiftCar: { is: [Lift, UntypedLift] }
  ShaftDoor: { is: Door, where: its height >= 1.8 m and opensOnto LiftShaft }
  UntypedLiftDoor: { is: Equipment, where: its equipmentKind = "LiftDoor" }
  LiftDoor: { is: [ShaftDoor, UntypedLiftDoor] }
  # Some models show a lift only as a group of the walls around it.
  LiftGroup: { is: Group, where: 'its Name contains one of the words ("lift", "elevator")' }

  EntranceStorey:
    is: Storey
    where: (is inHouses and Has FinalExit and Has HabitableRoom) or (is inFlats and Has HouseholdRoom)
  UpperStorey: { is: Storey, where: its heightAboveGround > 2 m and Has OccupiedRoom }
  GroundStorey: { is: Storey, where: its heightAboveGround is between -1.6 and 2 m }

dictionaries:
  equipmentKinds:
    lift: Lift
    elevator: Lift
    aufzug: Lift
    lift door: LiftDoor
    elevator door: LiftDoor
    aufzugstür: LiftDoor
  windowKinds:
    fixed: Fixed
    non opening: Fixed
    festverglasung: Fixed
    festverglast: Fixed
  # The places of special fire hazard of B2, appendix A.
  hazards:
    boiler: Special
    switchgear: Special
    switch room: Special
    switchroom: Special
    transformer: Special
    generator: Special
    fuel: Special
    heizraum: Special
    heizungsraum: Special
    traforaum: Special
    öllager: Special

properties:
  equipmentKind: { of: Equipment, from: [Name, ObjectType, { type: name }], dictionary: equipmentKinds }
  windowKind: { of: Window, from: [Name, ObjectType, { type: name }], dictionary: windowKinds }
  hazard: { of: Space, from: [roomName], dictionary: hazards }
  bodyHeight: { unit: m, from: { shape: height } }
  longSide: { unit: m, from: { shape: length } }
  shortSide: { unit: m, from: { shape: width } }
  overallWidth:
    - { of: Door, unit: mm, from: [OverallWidth, "*.Width", { shape: width }] }
    - { of: Equipment, unit: mm, from: ["*.Width", { shape: length }] }
  containment: { of: Window, type: boolean, from: "*.Containment", default: false }
  # Table 2.3 of B2, by the overall width. That is more than the clear one, so a failure holds.
  capacity:
    of: Door
    type: number
    formula: if its overallWidth >= 1100 mm then its overallWidth / 5 mm
      else if its overallWidth >= 1050 mm then 220 else if its overallWidth >= 850 mm then 110 else 60
  statedExit: { of: Door, type: boolean, from: ["*.FireExit", "*.IsFireExit"], default: false }
  twoWay: { of: Door, type: boolean, formula: swingsInto at least 2 Space as side }
  ownWayOut: { of: Space, type: boolean, formula: Has EscapeWindow or Has ExternalDoor }
  # Table D1 of B2. A shop has the lower density of the table's two, and a use that the table lacks that of an office.
  floorSpaceFactor:
    of: Space
    unit: m2
    formula: if is AssemblyHall then 0.5 m2
      else if its use matches "MeetingRoom|Restaurant|DiningRoom|StaffRoom" then 1 m2
      else if is Workshop then 5 m2
      else if its use matches "Shop|Kitchen|Library" then 7 m2
      else if is Bedroom then 8 m2
      else 6 m2
  statedOccupants: { of: Space, type: number, from: "*.OccupancyNumber", default: 0 }
  occupants:
    of: Space
    type: number
    formula: if its statedOccupants > 0 then its statedOccupants else its area / its floorSpaceFactor
  peopleAtWork: { of: Storey, type: number, formula: sum of (WorkRoom its occupants where Storey Has WorkRoom) }
  capacityWithoutWidestExit:
    of: Storey
    type: number
    formula: sum of (StoreyExit its capacity where Storey Has StoreyExit)
      - max of (StoreyExit its capacity where Storey Has StoreyExit)
  widthPastOpenLeaf: { of: Door, unit: mm, formula: its clearDepthPull - its clearOpening }
  widestWcDoor:
    of: Storey
    unit: mm
    formula: max of (Door its clearOpening where Storey Has SanitaryRoom and SanitaryRoom Has Door)
  largestToiletCircle: { of: Storey, unit: mm, formula: max of (Toilet its turningCircle where Storey Has Toilet) }
  liftCount: { of: Building, type: number, formula: count of (LiftCar) + count of (LiftShaft) + count of (LiftGroup) }

  # Table 2.1 of B2. Where the purpose group is detected, a ward stands for an institution.
  careLimits:
    of: Space
    type: boolean
    formula: purposeGroup = institutional or (purposeGroup = detect and is Ward)
  industrialLimits: { type: boolean, formula: purposeGroup = industrial or purposeGroup = storage }
  travelLimit:
    of: Space
    unit: m
    formula: if is careLimits then 18 m
      else if purposeGroup = residential then (if is Bedroom then 53 m else 35 m)
      else if (is industrialLimits and is higherHazard) then 25 m
      else 45 m
  oneWayLimit:
    of: Space
    unit: m
    formula: if is careLimits then 9 m
      else if is industrialLimits then (if is higherHazard then 12 m else 25 m)
      else 18 m
  doorMinimum: { unit: mm, formula: if is existingBuilding then 750 mm else 800 mm }
