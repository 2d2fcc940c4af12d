parameters:
  # Whether the client asks for classification codes and for the site's number in the land register.
  clientData: { type: boolean, default: true }

concepts:
  Component: { is: Element, where: is not FeatureElement and is not VirtualElement }
  MainElement:
    is: Element
    where: is Wall or is Slab or is Roof or is Column or is Beam or is Door or is Window or is Stair or is CurtainWall
  # A door of a curtain wall or of a toilet cubicle has no opening of its own.
  WallDoor: { is: Door, where: not isPartOf Element and its Name notcontains "partition" }
  # Doors and windows have rules of their own for overlaps.
  Piece: { is: BuiltElement, where: is not Door and is not Window }
  Steps: { is: [Stair, StairFlight] }
  Enclosure: { is: [Wall, Door, Window] }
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
  bodyWidth: { unit: mm, from: { shape: width } }
  bodyArea: { of: Space, unit: m2, from: { shape: footprint } }
  fullHeightArea: { of: Space, unit: m2, from: { shape: areaWithHeadroom, above: 2 m } }
  bodyRiser: { of: [Stair, StairFlight], unit: mm, from: { shape: riser } }
  bodyTread: { of: [Stair, StairFlight], unit: mm, from: { shape: tread } }
  foundExternal: { type: boolean, from: { shape: external } }
  statedNetArea: { of: Space, unit: m2, from: ["*.NetFloorArea", PSet_Revit_Dimensions.Area, Dimensions.Area] }
  statedRiser: { of: [Stair, StairFlight], unit: mm, from: ["*.Actual Riser Height", "*.RiserHeight"] }
  statedTread: { of: [Stair, StairFlight], unit: mm, from: ["*.Actual Tread Depth", "*.TreadLength"] }
  statedExternal: { type: boolean, from: "*.IsExternal" }
  # Older exports have these as properties, where IFC has a relation.
  codeProperty: { type: text, from: ["*.Classification Code", "*.Assembly Code", "*.OmniClass Number"] }
  materialProperty:
    type: text
    from: ["*.Structural Material", "*.Beam Material", "*.Column Material", PSet_Revit_Type_Materials and Finishes.Material,
      PSet_Revit_Materials and Finishes.Material, "*.Material"]
  coded:
    type: boolean
    formula: its classification exists or (its codeProperty exists and its codeProperty matches ".*[0-9].*")
  namesMaterial:
    type: boolean
    formula: its materialProperty exists and its materialProperty notcontains "material" and its materialProperty notcontains "<"
  compartmentWall: { of: Wall, type: boolean, from: "*.Compartmentation", default: false }
  # Revit writes the parameter's own name where its value is empty.
  rated: { type: boolean, formula: its fireRating exists and its fireRating notequals "Fire Rating" }

relations:
  - { subject: ObjectDefinition, verb: isPartOf, object: ObjectDefinition, path: ^hasPart+ }
  - { subject: Element, verb: consistsOf, object: Element, path: hasPart }
  - { subject: Element, verb: liesIn, object: SpatialElement, path: ^isContaining }
  - { subject: [Door, Window], verb: sitsIn, object: Element, path: ^hosts }
