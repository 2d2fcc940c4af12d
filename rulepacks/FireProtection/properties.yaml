properties:
  statedClearWidth: { of: Door, unit: mm, from: ["*.ClearWidth", "*.Clear Width", "*.净宽"], default: 0 }
  leafClearWidth: { of: Door, unit: mm, from: ["*.ClearWidth", "*.Clear Width", "*.净宽", { shape: clearOpening }] }
  operation: { of: Door, from: [OperationType], default: "" }
  # The code counts both leaves of a double door, and Core's clear opening only one. IFC2X3 doors state no operation,
  # so a wide one that opens by just under half is taken for double.
  twoLeaves:
    of: Door
    type: boolean
    formula: >-
      its operation startswith "DOUBLE_DOOR" or its Name matches ".*([Dd]ouble|[Dd]bl|2-fl|双扇|双开).*"
      or (its operation = "" and its width >= 1.2 m and its clearOpening / its width is between 0.42 and 0.5)
  clearWidth:
    - of: Door
      unit: mm
      formula: if is twoLeaves and its statedClearWidth = 0 mm then its width - doubleDoorAllowance else its leafClearWidth
    - { of: Space, unit: mm, from: [{ shape: narrowestWidth }, "*.ClearWidth", "*.净宽"] }
    - { of: Stair, unit: mm, from: [{ shape: flightWidth }, "*.ClearWidth", "*.Actual Run Width", "*.净宽"] }
  # An open stair counts as 5 m farther, and is no exit from the ground floor.
  exitDistance:
    of: Door
    unit: m
    formula: >-
      if isIn GroundStorey then its travel distance to StoreyExit
      else the smaller of (its travel distance to StoreyExit as target, its travel distance to WayDown + 5 m)
  # Revit has written other lengths into OverallHeight, so the shape comes first.
  builtHeight: { of: Door, unit: mm, from: [{ shape: height }, OverallHeight] }
  # Exports often call a window in a facade internal, so its place comes first.
  outer: { of: Window, type: boolean, from: [{ shape: exposed }, "*.IsExternal"] }
  # Such a room is not left by its doors alone.
  openSided:
    of: Space
    type: boolean
    formula: its shortSide exists and leadsTo CirculationSpace as way and Space Has no Door whose opensOnto way
  widestDoor: { of: Space, unit: mm, formula: max of (Door its clearWidth where Space Has Door) }
  widestWayOut:
    of: Building
    unit: mm
    formula: if Has HomeExit as any then max of (HomeExit its clearWidth where Building Has HomeExit) else 0 mm
  widthPastOpenLeaf: { of: Door, unit: mm, formula: its clearDepthPull - its clearOpening }
  walkOut: { of: Space, unit: m, formula: its travel distance to DwellingExit }
  withinStraightLine:
    of: Space
    type: boolean
    from: "*.WithinStraightLine"
    ifMissing: the walk is over the limit, but the code measures straight lines. Measure those, and state WithinStraightLine
  shortSide: { of: Space, unit: mm, from: [{ shape: width }] }
  leastExitWidth: { unit: mm, of: [Door, Space, Stair, Building], formula: if gb55037 = true then 800 mm else 900 mm }
  leastExitHeight: { unit: mm, of: [Door, Stair], formula: if gb55037 = true then 2100 mm else 2000 mm }
  sprinklerBonus: { type: number, of: Space, formula: if sprinklered = true then 1.25 else 1 }
  swinging: { of: Door, type: boolean, from: { shape: hinged }, default: true }
  unhinged:
    of: Door
    type: boolean
    formula: >-
      its operation matches ".*(SLIDING|ROLLINGUP|REVOLVING|FOLDING).*" or is not swinging
      or its Name matches ".*([Ss]liding|[Rr]evolving|[Ff]olding|Schiebe|Karussell|推拉|卷帘|旋转门|折叠).*"
  outdoors: { of: Stair, type: boolean, from: ["*.IsExternal"], default: false }
  stairForm: { of: Stair, from: [PredefinedType], default: NOTDEFINED }
  winding:
    of: Stair
    type: boolean
    formula: >-
      its stairForm matches ".*(SPIRAL|WINDING).*"
      or its Name matches ".*([Ss]piral|[Ww]ind(er|ing)|[Hh]elical|[Ww]endel|Spindel|螺旋|旋转).*"

  # Stairs go by their levels, since exporters differ on the storey that holds them.
  stairsDown:
    of: Storey
    type: number
    formula: >-
      count of (WayDown
      where Storey its elevation is between WayDown its bottomElevation + 1 m and WayDown its topElevation + 0.3 m)
  widthDown:
    of: Storey
    unit: m
    formula: >-
      sum of (WayDown its clearWidth
      where Storey its elevation is between WayDown its bottomElevation + 1 m and WayDown its topElevation + 0.3 m)
  stairsUp:
    of: Storey
    type: number
    formula: >-
      count of (WayDown
      where Storey its elevation is between WayDown its bottomElevation - 0.6 m and WayDown its topElevation - 1.2 m)

  slabKind: { of: Slab, from: [PredefinedType], default: NOTDEFINED }
  # Only a shape can show that a wall is a mere kerb.
  wallHeight: { of: Wall, unit: m, from: { shape: height }, default: 3 }
  statedRating: { of: Element, from: ["*.FireRating", "*.Fire Rating", "*.耐火极限"], default: "" }
  # The classes A, B and C last 90, 60 and 30 minutes.
  fireResistance:
    of: Element
    unit: min
    from: ["*.FireRating", "*.Fire Rating", "*.Fire-proof", "*.防火等级", "*.耐火极限"]
    values:
      { A: 90, 甲: 90, 甲级: 90, B: 60, 乙: 60, 乙级: 60, C: 30, 丙: 30, 丙级: 30,
        "30": 30, "60": 60, "90": 90, "120": 120, "150": 150, "180": 180,
        EI30: 30, EI60: 60, EI90: 90, EI120: 120, T30: 30, T60: 60, T90: 90, F30: 30, F60: 60, F90: 90,
        EI15: 15, EI45: 45, EI180: 180, EI240: 240, F120: 120, F180: 180, REI30: 30, REI150: 150,
        R30: 30, R60: 60, R90: 90, R120: 120, R150: 150, R180: 180, R240: 240, 1 HR: 60, 2 HR: 120, 3 HR: 180,
        15 min: 15, 20 min: 20, 30 min: 30, 45 min: 45, 60 min: 60, 90 min: 90, 120 min: 120, 150 min: 150, 180 min: 180,
        0.5h: 30, 1h: 60, 1.5h: 90, 2h: 120, 2.5h: 150, 3h: 180, 1.0h: 60, 2.0h: 120, 3.0h: 180,
        0.50h: 30, 0.75h: 45, 1.00h: 60, 1.50h: 90, 2.00h: 120, 2.50h: 150, 3.00h: 180,
        30 minutes: 30, 60 minutes: 60, 90 minutes: 90, 120 minutes: 120,
        REI60: 60, REI90: 90, REI120: 120, REI180: 180, REI240: 240, 1 Hour: 60, 2 Hour: 120, 3 Hour: 180 }

  service: { of: [Pipe, AirTerminal], from: ["*.System Type", "*.System Name", "*.Medium", "*.系统类型", Name] }

  # Exits are marked, and other doors left alone. Revit fills an unset field with the field's name.
  markedForEscape:
    { of: [Door, Stair], type: boolean, from: ["*.FireExit", "*.IsFireExit"], values: { IsFireExit: false }, default: false }
  allowedForEscape:
    { of: [Door, Stair], type: boolean, from: ["*.FireExit", "*.IsFireExit"], values: { IsFireExit: true }, default: true }
