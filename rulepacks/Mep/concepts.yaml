concepts:
  InsulatedPipe: { is: Pipe, where: its insulationThickness exists and its insulationThickness > 0 mm }
  InsulatedDuct: { is: Duct, where: its insulationThickness exists and its insulationThickness > 0 mm }
  GasPipe:
    is: Pipe
    where: its service matches "(.*[^A-Za-z])?([Gg]as|Erdgas)([^a-z].*)?|.*燃气.*"
  Plant:
    is: DistributionElement
    where: is Pump or is Fan or is Boiler or is Chiller or is UnitaryEquipment
  Switchboard: { is: FlowController, where: is ElectricDistributionBoard or is DistributionBoard }
  HeatingSystem:
    is: DistributionSystem
    where: its PredefinedType exists and its PredefinedType = "HEATING"

  # IFC has no class for supports, and exporters write them as accessories, members or proxies.
  Hanger:
    is: Element
    where: (is DiscreteAccessory or is Member or is BuildingElementProxy)
      and its Name matches ".*([Hh]anger|([Pp]ipe|[Dd]uct|[Tt]ray) ([Ss]upport|[Cc]lamp)|Rohrschelle|Abhänger|支架|吊架).*"
      and its Name notcontains "changer"
  LongRun: { is: FlowSegment, where: (is Pipe or is Duct) and its length > 3 m }
