# Which kind of building this is, and so which volume of M and B applies.
parameters:
  # What the building is for. Hotels and hostels are residential. With detect, the rooms tell.
  purposeGroup:
    choices: [detect, dwellinghouse, flats, institutional, residential, office, shop, assembly, industrial, storage]
    default: detect
  # The category of M, volume 1, that a planning condition asks for: 1, 2 or 3.
  dwellingCategory: { type: number, default: 1 }
  # Narrower doors serve, and no lift is asked for.
  existingBuilding: { type: boolean, default: false }
  # The shorter travel distances of industry and storage apply.
  higherHazard: { type: boolean, default: false }

# A pattern over the kinds of room gives a much shorter query than a list of them.
concepts:
  HomeRoom: { is: Space, where: 'its use matches "Bedroom|LivingRoom|Apartment"' }
  HouseholdRoom: { is: Space, where: 'its use matches "Kitchen|LivingRoom|Apartment"' }
  KitchenOrFlat: { is: Space, where: 'its use matches "Kitchen|Apartment"' }
  HouseholdStorey: { is: Storey, where: Has KitchenOrFlat }
  WorkRoom:
    is: Space
    where: its use matches "Office|MeetingRoom|StaffRoom|Reception|Workshop|Laboratory|Classroom|Library|Ward|TreatmentRoom|Shop|Restaurant|AssemblyHall|SportsHall"

# These are written out in nearly every rule, so they stay plain. The item building-use asks about the doubtful cases.
properties:
  domestic:
    type: boolean
    formula: purposeGroup = dwellinghouse or purposeGroup = flats
      or (purposeGroup = detect and count of (HomeRoom as any-home-room) > count of (WorkRoom as any-work-room))
  nonDomestic:
    type: boolean
    formula: purposeGroup != dwellinghouse and purposeGroup != flats
      and (purposeGroup != detect or count of (HomeRoom as any-home-room) < count of (WorkRoom as any-work-room))
  stacked:
    type: boolean
    formula: purposeGroup = flats or (purposeGroup = detect and count of (HouseholdStorey as any-storey) >= 2)
  inFlats: { type: boolean, formula: is domestic and is stacked }
  inHouses: { type: boolean, formula: is domestic and is not stacked }
