relations:
  - { subject: [Project, SpatialElement], verb: has, object: SpatialElement, path: hasPart+ }
  - { subject: [Site, Building], verb: has, object: Element, path: isContaining|hasPart+/isContaining }
  - { subject: [Storey, Space, SpatialZone], verb: has, object: Element, path: isContaining }
  - { subject: Space, verb: has, object: [Door, Window, Wall, Slab], path: hasBoundaryElement }
  - { subject: [Wall, Slab, Roof], verb: has, object: [Door, Window], path: hosts }
  - { subject: Element, verb: has, object: Element, path: hasPart }
  - { subject: Group, verb: has, object: Object, path: hasMember }
  - { subject: Object, verb: has, object: TypeObject, path: hasType }
  - { subject: Space, verb: has, object: [CurtainWall, Roof], path: hasBoundaryElement }

  - { subject: [Door, Window], verb: sitsIn, object: [Wall, Slab, Roof], path: ^hosts }
  - { subject: [Door, Window], verb: opensOnto, object: Space, path: ^hasBoundaryElement }
  - { subject: Element, verb: isIn, object: [Storey, Space, SpatialZone], path: ^isContaining }
  - { subject: Element, verb: isIn, object: [Building, Site], path: ^isContaining|^isContaining/(^hasPart)+ }
  - { subject: Space, verb: isIn, object: [Storey, Building, Site], path: (^hasPart)+ }
  - { subject: Storey, verb: isIn, object: [Building, Site], path: (^hasPart)+ }
  - { subject: Building, verb: isIn, object: Site, path: (^hasPart)+ }
  - { subject: Object, verb: belongsTo, object: Group, path: ^hasMember }
