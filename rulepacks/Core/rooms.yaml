# Rooms go by their uses, whose words are in the files uses.*.yaml.
properties:
  use:
    of: Space
    from: [roomName, Name, ObjectType, { type: name }, Pset_SpaceCommon.Category, Pset_SpaceCommon.Reference,
      Pset_SpaceOccupancyRequirements.OccupancyType, Description, { classification: name }, PredefinedType]
    dictionary: roomUses

concepts:
  # Homes

  Bedroom: { is: Space, where: its use = "Bedroom" }
  LivingRoom: { is: Space, where: its use = "LivingRoom" }
  DiningRoom: { is: Space, where: its use = "DiningRoom" }
  Kitchen: { is: Space, where: its use = "Kitchen" }
  Bathroom: { is: Space, where: its use = "Bathroom" }
  Toilet: { is: Space, where: its use = "Toilet" }
  Laundry: { is: Space, where: its use = "Laundry" }
  Sauna: { is: Space, where: its use = "Sauna" }
  Balcony: { is: Space, where: its use = "Balcony" }
  Attic: { is: Space, where: its use = "Attic" }
  Cellar: { is: Space, where: its use = "Cellar" }
  Apartment: { is: Space, where: its use = "Apartment" }
  HabitableRoom: { is: Space, where: is Bedroom or is LivingRoom or is DiningRoom or its use = "HabitableRoom" }
  SanitaryRoom: { is: Space, where: is Bathroom or is Toilet }

  # Work, learning, care and the public

  Office: { is: Space, where: its use = "Office" }
  MeetingRoom: { is: Space, where: its use = "MeetingRoom" }
  StaffRoom: { is: Space, where: its use = "StaffRoom" }
  Reception: { is: Space, where: its use = "Reception" }
  Workshop: { is: Space, where: its use = "Workshop" }
  Laboratory: { is: Space, where: its use = "Laboratory" }
  Classroom: { is: Space, where: its use = "Classroom" }
  Library: { is: Space, where: its use = "Library" }
  Ward: { is: Space, where: its use = "Ward" }
  TreatmentRoom: { is: Space, where: its use = "TreatmentRoom" }
  Shop: { is: Space, where: its use = "Shop" }
  Restaurant: { is: Space, where: its use = "Restaurant" }
  AssemblyHall: { is: Space, where: its use = "AssemblyHall" }
  SportsHall: { is: Space, where: its use = "SportsHall" }
  ChangingRoom: { is: Space, where: its use = "ChangingRoom" }

  # Circulation and escape

  Corridor: { is: Space, where: its use = "Corridor" }
  Lobby: { is: Space, where: its use = "Lobby" }
  Stairwell: { is: Space, where: its use = "Stairwell" }
  LiftShaft: { is: Space, where: its use = "LiftShaft" }
  Refuge: { is: Space, where: its use = "Refuge" }

  # Services, and what is no room

  Garage: { is: Space, where: its use = "Garage" }
  StorageRoom: { is: Space, where: its use = "StorageRoom" }
  WasteRoom: { is: Space, where: its use = "WasteRoom" }
  CleanersRoom: { is: Space, where: its use = "CleanersRoom" }
  PlantRoom: { is: Space, where: its use = "PlantRoom" }
  ElectricalRoom: { is: Space, where: its use = "ElectricalRoom" }
  Shaft: { is: Space, where: its use = "Shaft" }
  OutdoorArea: { is: Space, where: its use = "OutdoorArea" }
  Void: { is: Space, where: its use = "Void" }
