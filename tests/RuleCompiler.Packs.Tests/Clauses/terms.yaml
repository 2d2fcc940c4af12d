parameters:
  buildingUse: { choices: [residential, care, hospital, school, crowded, civil, factoryD, factoryE] }
  fireGrade: { type: number }
  groundLevel: { unit: m, default: 0 }
  # That of the land before it was built on.
  siteSlope: { unit: "%" }
  dwelling: { type: boolean }
  newBuild: { type: boolean }
  sprinklered: { type: boolean }
  steepPlot: { type: boolean }
  vehicleAccess: { type: boolean }

# Names say what a thing is, and never where or how large.
concepts:
  Anteroom: { is: Space, where: its roomName contains "anteroom" }
  FireShaft: { is: Space, where: its roomName contains "firefighting" }
  MainRoom: { is: [Bedroom, LivingRoom] }
  OccupiedRoom: { is: [Office, MeetingRoom, Classroom, Ward, Shop, Restaurant, AssemblyHall, Venue] }
  OutsideEscapeRoute: { is: Space, where: its roomName contains "outside escape" }
  Protected: { is: Space, where: its roomName startswith "protected" }
  RoofRoute: { is: Space, where: its roomName contains "roof escape" }
  SharedCorridor: { is: Corridor, where: is communal }
  Venue: { is: Space, where: 'its roomName contains one of ("karaoke", "dance hall", "night club", "arcade")' }
  WetRoom: { is: [Kitchen, SanitaryRoom] }
  WorkPlatform: { is: Space, where: its roomName contains "platform" }
  Flat: { is: Zone }
  SmokeSystem: { is: DistributionSystem, where: its Name contains "smoke" }
  Structure: { is: Group, where: its Name contains "structure" }

  Aperture: { is: [Door, Window, AirTerminal, StackTerminal] }
  EntranceDoor: { is: Door, where: its Name contains "entrance" }
  EscapeDoor: { is: Door, where: is StoreyExit or opensOnto Corridor }
  FlatDoor: { is: Door, where: its Name contains "flat door" }
  OpeningLight: { is: [Window, AirTerminal], where: is openable }
  OuterOpening: { is: [Door, Window], where: is external }
  Rooflight: { is: Window, where: its PredefinedType = "SKYLIGHT" }
  StoreyExit: { is: Door, where: its Name contains "exit" }
  DoorPane: { is: Plate, where: isPartOf Door or its Name contains "side panel" }

  Canopy: { is: Slab, where: its Name contains "canopy" }
  Divider: { is: Wall, where: its Name contains "divider" }
  FacadePart: { is: [ExternalWall, Canopy, Divider] }
  FireGlazing: { is: CurtainWall }
  Membrane: { is: Covering, where: its PredefinedType = "MEMBRANE" }
  OuterInsulation: { is: Covering, where: its PredefinedType = "INSULATION" and is external }
  PitchedRoof: { is: Roof, where: its PredefinedType != "FLAT_ROOF" }
  RoofDeck: { is: Slab, where: its PredefinedType = "ROOF" }
  Roofing: { is: Covering, where: its PredefinedType = "ROOFING" }
  Separation: { is: [Wall, Slab] }
  WallUnderRoof: { is: Wall, where: is compartmentation and its distance to RoofDeck <= 10 mm }
  Retaining: { is: [Wall, GeographicElement], where: its Name contains "retaining" }
  Terrace: { is: GeographicElement, where: its Name contains "terrace" }

  Braille: { is: DiscreteAccessory, where: its Name contains "braille" }
  Lettering: { is: DiscreteAccessory, where: its Name contains "lettering" }
  Relief: { is: DiscreteAccessory, where: 'its Name contains one of ("braille", "lettering", "border", "ornament")' }
  Control: { is: DiscreteAccessory, where: its Name contains "handle" }
  MainOutlet: { is: FireSuppressionTerminal, where: its PredefinedType = "FIREHYDRANT" }
  MetalEscapeStair: { is: Stair, where: 'is fireExit and its material contains one of ("steel", "aluminium")' }
  TransferSteps: { is: Stair, where: its Name contains "transfer" }
  WashingMachine: { is: ElectricAppliance, where: its PredefinedType = "WASHINGMACHINE" }
  WorkSurface: { is: Furniture, where: 'its Name contains one of ("table", "desk", "worktop")' }

relations:
  - { subject: Element, verb: isPartOf, object: Element, path: ^hasPart }
