concepts:
  FireWall:
    is: Wall
    where: its ObjectType = "FireWall" or its Name matches ".*([Ff]ire ?[Ww]all|Brandwand|防火墙).*"

  # Nobody need have marked a stair: one that climbs half a storey serves for escape unless the model denies it.
  WayDown: { is: Stair, where: is markedForEscape or (is allowedForEscape and its height > 1.2 m) }
  EscapeStair: { is: WayDown, where: is not outdoors }
  OutdoorEscapeStair: { is: WayDown, where: is outdoors and (is markedForEscape or isIn Building whose Has no HomeRoom) }

  MarkedExit: { is: Door, where: is markedForEscape or (is allowedForEscape and its doorKind = "Exit") }
  FinalExit: { is: Door, where: is external and (is markedForEscape or isIn GroundStorey) }
  StairwellDoor: { is: Door, where: opensOnto Stairwell and opensOnto no BackRoom }
  StoreyExit: { is: Door, where: is FinalExit or is StairwellDoor }
  WayOut: { is: [StoreyExit, WayDown] }
  # An outer door that serves only one room is no exit of the building.
  EscapeDoor:
    is: Door
    where: is MarkedExit or (is allowedForEscape and opensOnto EscapeSpace and is StoreyExit)
  DwellingExit:
    is: Door
    where: is FinalExit or (isIn ApartmentBuilding and (opensOnto CommonCorridor or opensOnto Stairwell))
  RoomExit: { is: Door, where: opensOnto no BackRoom }
  OuterWindow: { is: Window, where: is outer }
  RollerShutter:
    is: Door
    where: (its OperationType exists and its OperationType = "ROLLINGUP") or its Name contains "卷帘"
  FuelPipe:
    is: Pipe
    where: its service matches "(.*[^A-Za-z])?([Gg]as|[Ff]uel|[Oo]il|Erdgas|Heizöl)([^a-z].*)?|.*燃[气油].*"
  FireDamper:
    is: Damper
    where: its PredefinedType is one of ("FIREDAMPER", "FIRESMOKEDAMPER") or its Name contains "防火阀"
  ExhaustOutlet:
    is: AirTerminal
    where: its service matches ".*([Ss]moke|Entrauchung|排烟).*"
  RatedElement: { is: Element, where: 'its statedRating matches ".*[1-9].*"' }
