concepts:
  # A model seldom states a building's use, so its rooms tell. A caretaker's bedroom does not make offices a home.
  Hotel: { is: Building, where: Has at least 8 Bedroom and Has no LivingRoom }
  PublicBuilding:
    is: Building
    where: >-
      count of (PublicUseRoom where Building Has PublicUseRoom) > count of (HomeRoom where Building Has HomeRoom) or is Hotel
  ResidentialBuilding: { is: Building, where: Has HomeRoom and is not PublicBuilding }
  # In a terrace of houses, all kitchens are on the ground.
  ApartmentBuilding:
    is: Building
    where: Has Bedroom and Has at least 3 Kitchen and Has Kitchen as upstairs whose not isIn Storey whose elevation < 2 m
  SharedBuilding: { is: Building, where: is PublicBuilding or is ApartmentBuilding }
  MedicalBuilding: { is: Building, where: Has at least 3 TreatmentRoom or Has Ward }
  TeachingBuilding: { is: Building, where: Has at least 4 Classroom }
  HighRise: { is: Building, where: its fireHeight > if Has LivingRoom and Has Bedroom then 27 m else 24 m }

  # The ground is known only within 1.5 m in most models, which these bands allow for.
  GroundStorey: { is: Storey, where: its heightAboveGround is between -1 and 2.2 m }
  Floor: { is: Storey, where: Has IndoorRoom }
  UpperFloor: { is: Floor, where: its heightAboveGround > 2.2 m }
  Basement: { is: Floor, where: its heightAboveGround < -1 m }

properties:
  fireHeight: { of: Building, unit: m, formula: if designHeight > 0 m then designHeight else its buildingHeight }
  storeyCount: { of: Building, type: number, formula: count of (UpperFloor where Building Has UpperFloor) + 1 }
  inHighRise:
    - { of: [Space, Storey], type: boolean, formula: isIn HighRise }
    - { of: Building, type: boolean, formula: is HighRise }

  floorArea: { of: Storey, unit: m2, formula: sum of (IndoorRoom its area where Storey Has IndoorRoom) }
  floorNumber:
    of: Storey
    type: number
    formula: >-
      count of (UpperFloor where Storey sharesBuildingWith UpperFloor and UpperFloor its elevation <= Storey its elevation) + 1
  basementNumber:
    of: Storey
    type: number
    formula: count of (Basement where Storey sharesBuildingWith Basement and Basement its elevation >= Storey its elevation)

  # Clause 5.5.21 gives the least densities of shops and entertainment. That of other rooms is the project's.
  occupants:
    of: Space
    type: number
    formula: >-
      if its statedOccupants > 0 then its statedOccupants
      else its area / (if is EntertainmentRoom then 2 m2 else if is LargeHall then 2.3 m2 else areaPerPerson)
  headCount: { of: Storey, type: number, formula: sum of (IndoorRoom its occupants where Storey Has IndoorRoom) }
  statedOccupants: { of: Space, type: number, from: "*.OccupancyNumber", default: 0 }

relations:
  - { subject: Storey, verb: sharesBuildingWith, object: Storey, path: ^hasPart/hasPart }
