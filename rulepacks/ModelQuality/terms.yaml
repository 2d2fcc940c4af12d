parameters:
  # Whether the client asks for classification codes and for the site's number in the land register. If not, element-
  # classification and site-title are not applicable.
  clientData: { type: boolean, default: true }

concepts:
  Component: { is: Element, where: is not FeatureElement and is not VirtualElement }
  MainElement:
    is: Element
    where: is Wall or is Slab or is Roof or is Column or is Beam or is Door or is Window or is Stair or is CurtainWall
  # A door of a curtain wall or of a toilet cubicle has no opening of its own.
  WallDoor: { is: Door, where: not isPartOf Element and its Name notcontains "partition" }
  WallWindow: { is: Window, where: not isPartOf Element }
  SeatedFilling: { is: [Door, Window], where: sitsIn Element }
  # Panes, leaves and mullions may have the class of their whole, which is judged for them.
  FillingPart: { is: Element, where: isPartOf Door or isPartOf Window }
  ExternalByWhole:
    is: Element
    where: not its statedExternal exists and isPartOf Element as whole whose statedExternal exists
  # A parapet, a kerb or a foundation. Height alone would take in knee walls, and bounding no room the outer leaf of a facade.
  RoomlessWall:
    is: Wall
    where: count of (Space as any) > 0 and its bodyHeight exists
      and not bounds Space as room whose (is not OutdoorArea and is not Balcony)
      and (its bodyHeight <= 1.5 m or not isIn Storey whose Has Space as held)
  MaterialElsewhere: { is: Element, where: not its material exists and (is namesMaterial or consistsOf Element as part) }
  MaterialByWhole:
    is: Element
    where: not its material exists and isPartOf Element as whole whose (material exists or is namesMaterial)
  # Doors and windows have rules of their own for overlaps.
  Piece: { is: BuiltElement, where: is not Door and is not Window }
  Steps: { is: [Stair, StairFlight] }
  Enclosure: { is: [Wall, Door, Window] }
  ReservedVoid:
    is: BuildingElementProxy
    where: its PredefinedType exists and its PredefinedType equals "PROVISIONFORVOID"

dictionaries:
  # What dresses a site is no part of the building, and has no class of its own in older schemas.
  proxyKinds:
    tree: Scenery
    tree guard: []
    tree grate: []
    shrub: Scenery
    hedge: Scenery
    planting: Scenery
    entourage: Scenery
    road marking: Scenery
    parking space: Scenery
    parking bay: Scenery
    baum: Scenery
    strauch: Scenery
    hecke: Scenery
    bepflanzung: Scenery
    markierung: Scenery
    richtungspfeil: Scenery
    parkplatz: Scenery
    stellplatz: Scenery
    beplanting: Scenery
    parkeerplaats: Scenery
    arbre: Scenery
    árbol: Scenery
    乔木: Scenery
    灌木: Scenery
    停车位: Scenery

properties:
  proxyKind: { from: [Name, ObjectType, { type: name }], dictionary: proxyKinds }
  filledOpenings: { of: Building, type: number, formula: count of (SeatedFilling where Building Has SeatedFilling) }
  roundedThickness: { of: Wall, unit: mm, formula: (its thickness + 0.5 mm) rounded down to 1 mm }
  buildUp: { of: Wall, from: [{ material: name }], default: none }
  statedFloorArea:
    of: Space
    unit: m2
    from: ["*.NetFloorArea", "*.GrossFloorArea", "*.Area", "*.GSA BIM Area", "*.Horizontal Area", "*.Fläche", "*.面积"]
  statedGrossVolume: { of: Building, unit: m3, from: "*.GrossVolume" }
  # Not a count of `liesIn`, which also finds the storeys of linked files and those that only refer to the element.
  assignedStoreys: { type: number, from: { placement: storeys } }
  bodyHeight: { unit: m, from: { shape: height } }
  bodyWidth: { unit: mm, from: { shape: width } }
  bodyArea: { of: Space, unit: m2, from: { shape: footprint } }
  fullHeightArea: { of: Space, unit: m2, from: { shape: areaWithHeadroom, above: 2 m } }
  bodyRiser: { of: [Stair, StairFlight], unit: mm, from: { shape: riser } }
  bodyTread: { of: [Stair, StairFlight], unit: mm, from: { shape: tread } }
  foundExternal: { type: boolean, from: { shape: exposed } }
  statedSide: { type: text, formula: if is statedExternal then "external" else "internal" }
  actualSide: { type: text, formula: if is foundExternal then "external" else "internal" }
  foundInside: { type: boolean, formula: its foundExternal exists and is not foundExternal }
  statedNetArea: { of: Space, unit: m2, from: ["*.NetFloorArea", PSet_Revit_Dimensions.Area, Dimensions.Area] }
  statedRiser: { of: [Stair, StairFlight], unit: mm, from: ["*.Actual Riser Height", "*.RiserHeight"] }
  statedTread: { of: [Stair, StairFlight], unit: mm, from: ["*.Actual Tread Depth", "*.TreadLength"] }
  statedExternal: { type: boolean, from: "*.IsExternal" }
  # Older exports have these as properties, where IFC has a relation.
  codeProperty: { type: text, from: ["*.Classification Code", "*.Assembly Code", "*.OmniClass Number"] }
  materialProperty:
    type: text
    from: ["*.Structural Material", "*.Beam Material", "*.Column Material", "*.Tread Material",
      PSet_Revit_Type_Materials and Finishes.Material, PSet_Revit_Materials and Finishes.Material, "*.Material"]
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
  - { subject: Wall, verb: bounds, object: Space, path: ^hasBoundaryElement }
  - { subject: TypeObject, verb: isTypeOf, object: Element, path: ^hasType }
