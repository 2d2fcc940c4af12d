concepts:
  # The window behind a closed balcony is indoors, but the code lets it light its room.
  OuterWindow: { is: Window, where: is outer or opensOnto Balcony }
  OuterDoor: { is: Door, where: is outer or opensOnto Balcony }
  OuterCurtainWall: { is: CurtainWall, where: is outer }
  StreetDoor:
    is: Door
    where: is outer and opensOnto no SideRoom and its elevation is between -1.5 and 1.5 m
  EntranceDoor: { is: Door, where: is StreetDoor or opensOnto CommonSpace }
  RoomDoor: { is: Door, where: opensOnto no SideRoom and not (its outer exists and is outer) }

  # Many tools write a French window as a door and say nothing of its glass. Any other such outer door may be glazed.
  GlazedDoor:
    is: OuterDoor
    where: its glazing > 0 or (not (its glazing exists) and (is namedGlazed or is placedAsFrenchWindow))

properties:
  glazing: { of: Door, type: number, from: "*.GlazingAreaFraction" }
  namedGlazed:
    of: Door
    type: boolean
    formula: 'its Name contains one of ("glas", "glaz", "terrass", "french", "patio", "fenster", "玻璃")'
  placedAsFrenchWindow:
    of: Door
    type: boolean
    formula: opensOnto Space whose use is one of ("Balcony", "Bedroom") or (opensOnto DayRoom and its width >= 1.5 m)

  widestEntrance: { of: Space, unit: mm, formula: max of (EntranceDoor its width where Space Has EntranceDoor) }
  opening: { of: [Door, Window], unit: m2, formula: its width * its height }
  # By 7.1.7, what is less than 0.5 m above the floor gives no daylight.
  daylight:
    - of: Window
      unit: m2
      formula: if is not OuterWindow then 0 m2 else if its sill >= 500 mm then its opening
        else its width * the larger of (its height + its sill - 500 mm, 0 mm)
    - of: Door
      unit: m2
      formula: if is GlazedDoor then its width * the larger of (its height - 500 mm, 0 mm) else 0 m2
  daylightArea:
    of: Space
    unit: m2
    formula: sum of (Window its daylight where Space Has Window) + sum of (Door its daylight where Space Has Door)
  daylit: { of: Space, type: boolean, formula: Has OuterWindow or Has GlazedDoor or Has OuterCurtainWall }
  aired: { of: Space, type: boolean, formula: Has OuterWindow or Has OuterDoor or Has OuterCurtainWall }
