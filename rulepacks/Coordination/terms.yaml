parameters:
  # The least width of a run that needs an opening. A thinner one is drilled or chased in on site; 0 mm reports those too.
  openingFrom: { unit: mm, default: 50 }

concepts:
  # Cables and conduits are cast in, or drawn as symbols, so they are no runs.
  Conduit: { is: CableCarrierSegment, where: its trayKind = "Conduit" }
  Tray: { is: CableCarrierSegment, where: not its trayKind = "Conduit" }
  Run: { is: FlowSegment, where: is not CableSegment and is not Conduit }
  RunPart:
    is: [FlowSegment, FlowFitting]
    where: is not CableSegment and is not CableFitting and is not JunctionBox and not its trayKind = "Conduit"
  Pipework: { is: [PipeSegment, PipeFitting] }
  Plant: { is: [EnergyConversionDevice, FlowMovingDevice, FlowStorageDevice, FlowTreatmentDevice] }
  CeilingFixture: { is: [LightFixture, AirTerminal] }

  # A cupboard, a hatch or a cubicle has no room behind its door.
  PassageDoor:
    is: Door
    where: its width >= 700 mm and its height >= 1.8 m and its Name notcontains "partition"

  StoreyElement: { is: [Wall, Column, Door, Window, FurnishingElement, FlowTerminal, FlowController, EnergyConversionDevice] }
  # Spaces that stand for a flat or a whole floor are meant to cover rooms.
  SingleRoom:
    is: Space
    where: is not Apartment and not Has Space as inner and not (its PredefinedType exists and its PredefinedType = "GFA")

dictionaries:
  trayKinds:
    CONDUITSEGMENT: Conduit
    conduit: Conduit
    leerrohr: Conduit
    线管: Conduit

properties:
  trayKind: { from: [PredefinedType, Name, ObjectType, { type: name }], dictionary: trayKinds }
  section: { unit: mm, from: { shape: width } }
  foundExternal: { of: Door, type: boolean, from: { shape: exposed } }
  nextLevel: { of: Storey, unit: m, formula: its elevation + its storeyHeight }
  planArea: { of: Space, unit: m2, from: { shape: footprint } }
  middleElevation: { unit: m, formula: (its bottomElevation + its topElevation) / 2 }

relations:
  - { subject: Element, verb: joins, object: Element, path: isConnectedTo|isConnectedTo/isConnectedTo }
  # A storey also holds what linked files put on its level, if their buildings overlap in plan.
  - { subject: Storey, verb: sharesFileWith, object: Storey, path: (^hasPart)+/hasPart+ }
  - { subject: Storey, verb: sharesContentWith, object: Storey, path: isContaining/^isContaining }
