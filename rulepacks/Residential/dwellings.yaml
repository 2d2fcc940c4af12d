parameters:
  # Whether the limits of GB 55038-2025 replace those of GB 50096-2011, as they should for a new project.
  gb55038: { type: boolean, default: false }

concepts:
  # Offices have kitchens, corridors and stairs too. Only those of a building that people live in are judged.
  ResidentialBuilding: { is: Building, where: Has SleepingRoom }
  BlockOfFlats: { is: Building, where: Has at least 3 KitchenStorey }
  Dwelling:
    is: Zone
    where: its Name contains "apartment" or its Name contains "dwelling" or its Name contains "wohnung"
      or its Name contains "套型"

  LivingStorey: { is: Storey, where: Has MainRoom or Has Apartment }
  DayStorey: { is: Storey, where: Has DayRoom or Has Apartment }
  KitchenStorey: { is: Storey, where: Has Kitchen }
  # A basement is sunk by over half of its height, which is taken as 2.5 m.
  Basement: { is: Storey, where: is namedBasement or its level < -1.25 m }
  CountedStorey: { is: Storey, where: is not Basement and Has UsedRoom }
  # A floor of bedrooms with no kitchen, living room or common part is the upper floor of the dwellings below.
  EntranceStorey:
    is: CountedStorey
    where: not (Has Bedroom and Has no DayRoom and Has no Space whose is shared and isIn Building whose Has Kitchen)

  # A living room or bedroom whose name does not say which, as is usual on Russian plans.
  PlainRoom: { is: Space, where: its use = "HabitableRoom" }
  SleepingRoom: { is: Space, where: 'its use is one of ("Bedroom", "HabitableRoom")' }
  MainRoom: { is: Space, where: 'its use is one of ("Bedroom", "HabitableRoom", "LivingRoom")' }
  DayRoom: { is: Space, where: 'its use is one of ("LivingRoom", "DiningRoom", "Kitchen")' }
  DryRoom: { is: Space, where: is HabitableRoom or is Kitchen }
  DaylitRoom: { is: Space, where: is MainRoom or is HomeKitchen }
  BedSittingRoom: { is: Bedroom, where: is LivingRoom }
  DoubleBedroom:
    is: Bedroom
    where: its roomName contains "double" or its roomName contains "master" or its roomName contains "eltern"
      or its roomName contains "双人" or its roomName contains "主卧"
  HomeKitchen: { is: Kitchen, where: isIn ResidentialBuilding }
  HomeBathroom: { is: SanitaryRoom, where: isIn ResidentialBuilding }
  Passage:
    is: Space
    where: its use is one of ("Corridor", "Lobby") and is not shared and is not LiftLobby and isIn ResidentialBuilding
  EntrancePassage: { is: Passage, where: Has EntranceDoor }
  UsableRoom:
    is: Space
    where: 'not (its use is one of ("Balcony", "OutdoorArea", "Shaft", "LiftShaft", "Void", "Garage", "Apartment"))'
  UsedRoom:
    is: Space
    where: >-
      not its use is one of ("Balcony", "OutdoorArea", "Shaft", "LiftShaft", "Void", "Garage", "Attic", "PlantRoom",
      "ElectricalRoom", "Stairwell")
  # The table of doors allows these less than a bedroom or living room, also where they open off one.
  SideRoom:
    is: Space
    where: 'its use is one of ("Balcony", "Bathroom", "Toilet", "StorageRoom", "ChangingRoom", "Laundry", "Shaft", "Garage")'

  # IFC does not say what dwellings share, so it goes by name, and for a stairwell also by the building.
  LiftLobby:
    is: Space
    where: its roomName contains one of ("lift lobby", "elevator lobby", "aufzugsvorraum", "候梯厅", "电梯厅")
  CommonCorridor: { is: Corridor, where: is shared }
  CommonStairwell: { is: Stairwell, where: is shared or isIn BlockOfFlats }
  CommonSpace:
    is: Space
    where: (its use is one of ("Corridor", "Lobby", "Stairwell") and is shared) or is LiftLobby
      or (is Stairwell and isIn BlockOfFlats)

  WashingMachine:
    is: Terminal
    where: 'its Name contains one of ("washing machine", "waschmaschine", "洗衣机") or its applianceKind = "WASHINGMACHINE"'

properties:
  shared:
    of: Space
    type: boolean
    formula: 'its roomName contains one of ("common", "communal", "treppenhaus", "hausflur", "公共", "共用", "外廊")'
  namedBasement:
    of: Storey
    type: boolean
    formula: 'its Name contains one of ("basement", "keller", "地下") and its Name notcontains one of ("semi", "半地下")'
  applianceKind: { of: Terminal, type: text, from: PredefinedType, default: none }

dictionaries:
  roomUses:
    # What these mean in a home.
    hobbyraum: Workshop
    haushalt: Laundry
