elements:
  Brick 240:    WallType
  Stud:         WallType
  Stud copy:    { is: WallType, Name: Stud }
  Oak:          DoorType
  Flush:        DoorType
  Flush copy:   { is: DoorType, Name: Flush }
  Sash:         WindowType
  Fixed:        WindowType
  Fixed copy:   { is: WindowType, Name: Fixed }
  Blank type:   { is: SlabType, Name: "" }
  Facade:       { is: Wall, hasType: Brick 240, material: Brick, classification: { code: "21.12", system: NL-SfB } }
  Bare wall:    Wall
  Draft wall:   { is: Wall, material: [Plaster, Default Wall] }
  Floor:        { is: Slab, material: Concrete }
  Bare slab:    Slab
  Post:         { is: Column, material: Steel }
  Bare beam:    Beam
  Truss:        { is: Beam, hasPart: Chord }
  Chord:        { is: Member, material: Steel }
  Ceiling:      { is: Covering, material: Gypsum }
  Bare ceiling: Covering
  Thing:        BuildingElementProxy
  Nulpunt:      BuildingElementProxy

expect:
  no-proxies:             { pass: Facade, fail: Thing, not-counted: Nulpunt }
  type-name:              { pass: Oak, fail: Blank type }
  type-name-unique:       { pass: [Brick 240, Oak, Sash], fail: [Stud copy, Flush copy, Fixed copy] }
  element-type:           { pass: Facade, fail: Bare wall }
  element-classification: { pass: Facade, fail: Bare wall }
  wall-material:          { pass: Facade, fail: Bare wall }
  slab-material:          { pass: Floor, fail: Bare slab }
  frame-material:         { pass: [Post, Truss], fail: Bare beam }
  covering-material:      { pass: Ceiling, fail: Bare ceiling }
  material-name:          { pass: Facade, fail: Draft wall, not-counted: Bare wall }
---
# What older exports give as text.
elements:
  Old wall:    { is: Wall, ObjectType: Brick 240, Identity.Classification Code: 23-25 40 11 }
  Draft wall:  { is: Wall, Identity.Classification Code: Classification Code }
  Old footing: { is: Footing, Finishes.Material: Concrete }
  Draft beam:  { is: Beam, Finishes.Material: Material }

expect:
  element-type:           { pass: Old wall, fail: Draft wall }
  element-classification: { pass: Old wall, fail: Draft wall }
  frame-material:         { not-counted: Old footing, fail: Draft beam }
---
parameters: { clientData: false }
elements:
  Plot:      Site
  Bare wall: Wall

expect:
  site-title:             not-applicable
  element-classification: not-applicable
---
# Variants of one type, and different types of one name.
elements:
  Left:       { is: DoorType, Name: Flush }
  Right:      { is: DoorType, Name: Flush }
  Narrow:     { is: DoorType, Name: Glazed }
  Wide:       { is: DoorType, Name: Glazed }
  Sash:       { is: WindowType, Tag: "7" }
  Sash again: { is: WindowType, Name: Sash, Tag: "7" }
  Brick:      { is: WallType, Name: Solid }
  Concrete:   { is: WallType, Name: Solid }
  Stud:       WallType
  Stud again: { is: WallType, Name: Stud }
  D1: { is: Door, hasType: Left, OverallWidth: 0.9 m, OverallHeight: 2 m }
  D2: { is: Door, hasType: Right, OverallWidth: 0.9 m, OverallHeight: 2 m }
  D3: { is: Door, hasType: Narrow, OverallWidth: 0.9 m, OverallHeight: 2 m }
  D4: { is: Door, hasType: Wide, OverallWidth: 1 m, OverallHeight: 2 m }
  W1: { is: Wall, hasType: Brick, Qto.Width: 200 mm, material: Brick }
  W2: { is: Wall, hasType: Concrete, Qto.Width: 200 mm, material: Concrete }
  W3: { is: Wall, hasType: Stud, Qto.Width: 100 mm }
  W4: { is: Wall, hasType: Stud again, Qto.Width: 100 mm }

expect:
  type-name-unique: { fail: [Narrow, Wide, Brick, Concrete], not-counted: [Left, Right, Sash, Sash again, Stud, Stud again] }
---
elements:
  Steps:        { is: Stair, Finishes.Tread Material: Oak, hasPart: Landing }
  Landing:      Slab
  Bare steps:   { is: Stair, hasPart: Bare landing }
  Bare landing: Slab
  Oak tree:     BuildingElementProxy
  Tree guard:   BuildingElementProxy

expect:
  slab-material: { fail: Bare landing, not-counted: Landing }
  no-proxies:    { fail: Tree guard, not-counted: Oak tree }
