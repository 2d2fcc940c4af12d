concepts:
  FireWall:
    is: Wall
    where: its ObjectType = "FireWall" or its Name matches ".*([Ff]ire ?[Ww]all|Brandwand|防火墙).*"

  # Nobody need have marked a stair: one that climbs half a storey serves for escape unless the model denies it.
  WayDown: { is: Stair, where: is markedForEscape or (is allowedForEscape and its height > 1.2 m) }
  EscapeStair: { is: WayDown, where: is not outdoors }
  OutdoorEscapeStair: { is: WayDown, where: is outdoors and (is markedForEscape or isIn Building whose Has no HomeRoom) }

  MarkedExit: { is: Door, where: is markedForEscape or (is allowedForEscape and its doorKind = "Exit") }
  # A door keeps the IsExternal of its type even between a hall and a stairwell.
  FinalExit: { is: Door, where: is external and (is markedForEscape or (isIn GroundStorey and opensOnto at most 1 EscapeSpace)) }
  # Where a hall has outer doors, only those count.
  HomeExit:
    is: ExternalDoor
    where: is not unhinged and not opensOnto Balcony
      and (opensOnto EscapeSpace or isIn Building whose Has no ExternalDoor as front whose opensOnto EscapeSpace as hall)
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
  RoofSlab: { is: Slab, where: its slabKind = "ROOF" or isPartOf Roof }
  FloorSlab: { is: Slab, where: is not RoofSlab }
  RoofDeck: { is: [Roof, RoofSlab] }
  RoofBeam:
    is: Beam
    where: its Name contains one of ("rafter", "purlin", "sparren", "pfette", "檩", "椽", "屋架", "屋面梁")
      or (its distance to RoofDeck <= 50 mm and its distance to FloorSlab > 50 mm)

relations:
  - { subject: Slab, verb: isPartOf, object: Roof, path: ^hasPart }
