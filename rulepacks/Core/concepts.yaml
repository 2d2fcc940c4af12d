concepts:
  Storey: { is: BuildingStorey }
  Room: { is: Space }
  Pipe: { is: PipeSegment }
  Duct: { is: DuctSegment }

  ExternalWall: { is: Wall, where: is external }
  InternalWall: { is: Wall, where: is not external }
  LoadBearingWall: { is: Wall, where: is loadBearing }
  ExternalDoor: { is: Door, where: is external }
  InternalDoor: { is: Door, where: is not external }
  ExternalWindow: { is: Window, where: is external }
  # What the model states counts for more than a name.
  ExitDoor: { is: Door, where: is fireExit or (its doorKind = "Exit" and not (its fireExit exists)) }
  # Revit fills an unset rating with the name of the field, so a rating must hold a figure or a Chinese grade.
  FireDoor:
    is: Door
    where: (its fireRating exists and its fireRating matches ".*[1-9甲乙丙].*")
      or its Name contains "fire door" or its Name contains "brandschutz" or its Name contains "防火门"

  Lift:
    is: TransportElement
    where: its PredefinedType = "ELEVATOR" or its Name contains "elevator" or its Name contains "lift"
      or its Name contains "aufzug" or its Name contains "电梯" or its transportKind = "Lift"
  Escalator:
    is: TransportElement
    where: its PredefinedType = "ESCALATOR" or its Name contains "escalator" or its Name contains "rolltreppe"
      or its Name contains "扶梯" or its transportKind = "Escalator"

  WaterCloset: { is: Terminal, where: its fixtureKind = "WaterCloset" }
  Urinal: { is: Terminal, where: its fixtureKind = "Urinal" }
  Washbasin: { is: Terminal, where: its fixtureKind = "Washbasin" }
  Sink: { is: Terminal, where: its fixtureKind = "Sink" }
  BathOrShower: { is: Terminal, where: 'its fixtureKind is one of ("Bathtub", "Shower")' }
  LightSwitch:
    is: SwitchingDevice
    where: its switchKind = "LightSwitch" or its Name contains "light" or its Name contains "licht"

  Fitting: { is: FlowFitting }
  Terminal: { is: FlowTerminal }
  CableTray: { is: CableCarrierSegment }
