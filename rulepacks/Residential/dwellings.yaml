concepts:
  # Offices have kitchens, corridors and stairs too. Only those of a building with a bedroom are judged.
  ResidentialBuilding: { is: Building, where: Has Bedroom }
  LivingStorey: { is: Storey, where: Has Bedroom or Has LivingRoom }
  Basement:
    is: Storey
    where: (its Name contains "basement" or its Name contains "keller" or its Name contains "地下")
      and its Name notcontains "semi" and its Name notcontains "半地下"
  Dwelling:
    is: Zone
    where: its Name contains "apartment" or its Name contains "dwelling" or its Name contains "wohnung"
      or its Name contains "套型"

  HomeKitchen: { is: Kitchen, where: isIn ResidentialBuilding }
  HomeBathroom: { is: SanitaryRoom, where: isIn ResidentialBuilding }
  Passage: { is: Space, where: (is Corridor or is Lobby) and isIn ResidentialBuilding }
  MainRoom: { is: Space, where: is Bedroom or is LivingRoom }
  DaylitRoom: { is: Space, where: is MainRoom or is HomeKitchen }
  BedSittingRoom: { is: Bedroom, where: is LivingRoom }
  DoubleBedroom:
    is: Bedroom
    where: its roomName contains "double" or its roomName contains "master" or its roomName contains "eltern"
      or its roomName contains "双人" or its roomName contains "主卧"
  LiftLobby:
    is: Space
    where: its roomName contains "lift lobby" or its roomName contains "elevator lobby"
      or its roomName contains "aufzugsvorraum" or its roomName contains "候梯厅" or its roomName contains "电梯厅"

  # IFC does not say what dwellings share, so it goes by name.
  CommonCorridor: { is: Corridor, where: is shared }
  CommonStairwell: { is: Stairwell, where: is shared }

  # Some tools write a French window as a door, so an outer door that says nothing of its glass may be one.
  GlazedDoor:
    is: Door
    where: its Name contains "terrass" or (is external and (its glazing > 0
      or its Name contains "glas" or its Name contains "glazed" or its Name contains "玻璃"))

properties:
  shared:
    of: Space
    type: boolean
    formula: its roomName contains "common" or its roomName contains "communal" or its roomName contains "treppenhaus"
      or its roomName contains "hausflur" or its roomName contains "公共"
  opening: { of: [Door, Window], unit: m2, formula: its width * its height }
  glazing: { of: Door, type: number, from: "*.GlazingAreaFraction" }
