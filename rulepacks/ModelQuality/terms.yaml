concepts:
  Component: { is: Element, where: is not FeatureElement and is not VirtualElement }
  MainElement:
    is: Element
    where: is Wall or is Slab or is Roof or is Column or is Beam or is Door or is Window or is Stair or is CurtainWall
  # A door of a curtain wall or of a toilet cubicle has no opening of its own.
  WallDoor: { is: Door, where: not isPartOf Element and its Name notcontains "partition" }
  ReservedVoid:
    is: BuildingElementProxy
    where: its PredefinedType exists and its PredefinedType equals "PROVISIONFORVOID"

properties:
  statedFloorArea:
    of: Space
    unit: m2
    from: ["*.NetFloorArea", "*.GrossFloorArea", "*.Area", "*.GSA BIM Area", "*.Fläche", "*.面积"]
  statedGrossVolume: { of: Building, unit: m3, from: "*.GrossVolume" }
  # Not a count of `liesIn`, which also finds the storeys of linked files and those that only refer to the element.
  assignedStoreys: { type: number, from: { placement: storeys } }
  bodyHeight: { unit: m, from: { shape: height } }
  compartmentWall: { of: Wall, type: boolean, from: "*.Compartmentation", default: false }
  # Revit writes the parameter's own name where its value is empty.
  rated: { type: boolean, formula: its fireRating exists and its fireRating notequals "Fire Rating" }

relations:
  - { subject: ObjectDefinition, verb: isPartOf, object: ObjectDefinition, path: ^hasPart+ }
  - { subject: Element, verb: consistsOf, object: Element, path: hasPart }
  - { subject: Element, verb: liesIn, object: SpatialElement, path: ^isContaining }
  - { subject: [Door, Window], verb: sitsIn, object: Element, path: ^hosts }
