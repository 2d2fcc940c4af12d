concepts:
  # A model seldom states a building's use, so its rooms tell.
  ResidentialBuilding: { is: Building, where: Has Bedroom }
  ApartmentBuilding: { is: ResidentialBuilding, where: Has at least 3 Kitchen }
  PublicBuilding: { is: Building, where: Has no Bedroom and (Has Workroom or Has AssemblyRoom) }

  Workroom: { is: Space, where: 'is Office or is MeetingRoom or its roomName matches ".*([Cc]lassroom|Klassen|教室).*"' }
  AssemblyRoom:
    is: Space
    where: its roomName matches ".*([Aa]uditorium|[Aa]ssembly [Hh]all|Hörsaal|观众厅|礼堂|营业厅).*"
  EnclosedStairwell:
    is: Stairwell
    where: its roomName matches ".*([Ee]nclosed|[Pp]rotected|[Ss]moke|Sicherheits|封闭|防烟).*" and is not SmokeLobby
  SmokeLobby:
    is: Space
    where: its roomName matches ".*(([Ss]moke|[Ff]ire|[Ff]ire [Ll]ift|[Ss]hared [Ff]ire) [Ll]obby|前室).*"
  FireLiftLobby:
    is: SmokeLobby
    where: its roomName matches ".*([Ff]ire [Ll]ift|[Ss]hared|消防电梯|合用).*"
  FireVestibule: { is: Space, where: 'its roomName matches ".*([Ff]ire [Vv]estibule|防火隔间).*"' }
  FirePumpRoom: { is: Space, where: 'its roomName matches ".*([Ff]ire [Pp]ump|Sprinklerzentrale|消防水?泵房).*"' }
  BoilerRoom: { is: Space, where: 'its roomName matches ".*([Bb]oiler [Rr]oom|Heizraum|锅炉房).*"' }

  FireWall:
    is: Wall
    where: its ObjectType = "FireWall" or its Name matches ".*([Ff]ire ?[Ww]all|Brandwand|防火墙).*"
  OutdoorEscapeStair: { is: Stair, where: is markedForEscape and is external }
  EscapeStair: { is: Stair, where: is markedForEscape and is not external }
  MarkedExit: { is: Door, where: is markedForEscape or (its doorKind = "Exit" and not (its fireExit exists)) }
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
