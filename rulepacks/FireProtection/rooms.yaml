concepts:
  HomeRoom: { is: Space, where: 'its use is one of ("Bedroom", "LivingRoom", "HabitableRoom")' }
  PublicUseRoom:
    is: Space
    where: >-
      its use is one of ("Office", "MeetingRoom", "Classroom", "Laboratory", "Library", "Ward", "TreatmentRoom", "Shop",
      "Restaurant", "AssemblyHall", "SportsHall", "ChildrensRoom", "EntertainmentRoom")
  OccupiedRoom:
    is: Space
    where: >-
      its use is one of ("Office", "MeetingRoom", "Classroom", "Laboratory", "Library", "Ward", "TreatmentRoom", "Shop",
      "Restaurant", "AssemblyHall", "SportsHall", "ChildrensRoom", "EntertainmentRoom", "Bedroom", "LivingRoom",
      "HabitableRoom", "DiningRoom", "StaffRoom", "Workshop")
  Workroom: { is: Space, where: 'its use is one of ("Office", "MeetingRoom", "Classroom")' }
  IndoorRoom: { is: Space, where: 'not its use is one of ("Balcony", "OutdoorArea", "Void", "Apartment")' }
  LargeHall: { is: Space, where: 'its use is one of ("AssemblyHall", "Restaurant", "Shop")' }
  AssemblyRoom:
    is: Space
    where: its roomName matches ".*([Aa]uditorium|[Aa]ssembly [Hh]all|Hörsaal|观众厅|礼堂|营业厅).*"
  ChildrensRoom: { is: Space, where: its use = "ChildrensRoom" }
  EntertainmentRoom: { is: Space, where: its use = "EntertainmentRoom" }
  BackRoom:
    is: Space
    where: 'its use is one of ("StorageRoom", "WasteRoom", "CleanersRoom", "PlantRoom", "ElectricalRoom", "Shaft", "Toilet")'

  CirculationSpace: { is: Space, where: 'its use is one of ("Corridor", "Lobby", "Reception")' }
  EscapeSpace: { is: Space, where: 'its use is one of ("Corridor", "Lobby", "Reception", "Stairwell")' }
  # In a block of flats, a corridor that leads to a living room or bedroom is a dwelling's own.
  CommonCorridor: { is: Corridor, where: leadsTo Stairwell and not leadsTo HomeRoom }

  CommonStairwell: { is: Stairwell, where: isIn SharedBuilding }
  ProtectedStairwell:
    is: Stairwell
    where: its roomName matches ".*([Ee]nclosed|[Pp]rotected|[Ss]moke|Sicherheits|封闭|防烟).*"
  EnclosedStairwell:
    is: Stairwell
    where: >-
      is ProtectedStairwell
      or (Has Door and not leadsTo Space as next
      whose (is not Stairwell and Has no Door as way whose opensOnto Stairwell as well))
  SmokeLobby:
    is: Space
    where: its roomName matches ".*(([Ss]moke|[Ff]ire|[Ff]ire [Ll]ift|[Ss]hared [Ff]ire) [Ll]obby|前室).*"
  FireLiftLobby:
    is: SmokeLobby
    where: its roomName matches ".*([Ff]ire [Ll]ift|[Ss]hared|消防电梯|合用).*"
  FireVestibule: { is: Space, where: 'its roomName matches ".*([Ff]ire [Vv]estibule|防火隔间).*"' }

  FirePumpRoom: { is: Space, where: 'its roomName matches ".*([Ff]ire [Pp]ump|Sprinklerzentrale|消防水?泵房).*"' }
  BoilerRoom: { is: Space, where: 'its roomName matches ".*([Bb]oiler [Rr]oom|Heizraum|锅炉房).*"' }
  GeneratorRoom: { is: Space, where: its plantKind = "Generator" }
  FireControlRoom: { is: Space, where: its plantKind = "FireControl" }
  AirOrPowerRoom: { is: Space, where: its plantKind = "AirOrPower" }

  # The rows of table 5.5.17 and of clause 5.5.15.
  CarePlace: { is: Space, where: buildingUse = care or is ChildrensRoom }
  EntertainmentPlace: { is: Space, where: buildingUse = entertainment or is EntertainmentRoom }
  MedicalPlace: { is: Space, where: buildingUse = medical or (buildingUse = auto and isIn MedicalBuilding) }
  TeachingPlace: { is: Space, where: buildingUse = teaching or (buildingUse = auto and isIn TeachingBuilding) }
  HotelPlace: { is: Space, where: buildingUse = hotel or (buildingUse = auto and isIn Hotel) }

properties:
  plantKind: { of: Space, from: [roomName], dictionary: plantKinds }

relations:
  - { subject: Space, verb: isBelow, object: Space, path: ^isAbove }

dictionaries:
  roomUses:
    kindergarten: ChildrensRoom
    day care: ChildrensRoom
    daycare: ChildrensRoom
    kinderkrippe: ChildrensRoom
    幼儿园: ChildrensRoom
    托儿所: ChildrensRoom
    幼儿活动室: ChildrensRoom
    儿童活动室: ChildrensRoom
    儿童游乐厅: ChildrensRoom
    karaoke: EntertainmentRoom
    ktv: EntertainmentRoom
    night club: EntertainmentRoom
    nightclub: EntertainmentRoom
    dance hall: EntertainmentRoom
    歌舞厅: EntertainmentRoom
    夜总会: EntertainmentRoom
    游艺厅: EntertainmentRoom
    录像厅: EntertainmentRoom
    网吧: EntertainmentRoom
    防火隔间: Lobby
    fire control: PlantRoom
    fire command: PlantRoom
    消防控制室: PlantRoom
    消控室: PlantRoom

  plantKinds:
    generator: Generator
    notstrom: Generator
    notstromraum: Generator
    发电机房: Generator
    fire control: FireControl
    fire command: FireControl
    消防控制室: FireControl
    消控室: FireControl
    ahu: AirOrPower
    air handling: AirOrPower
    fan room: AirOrPower
    hvac: AirOrPower
    switch room: AirOrPower
    switchroom: AirOrPower
    switchgear: AirOrPower
    substation: AirOrPower
    transformer: AirOrPower
    electrical room: AirOrPower
    lüftungszentrale: AirOrPower
    traforaum: AirOrPower
    空调机房: AirOrPower
    风机房: AirOrPower
    配电室: AirOrPower
    变电所: AirOrPower
