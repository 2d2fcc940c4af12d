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
  frame-material:         { pass: Old footing, fail: Draft beam }
---
parameters: { clientData: false }
elements:
  Plot:      Site
  Bare wall: Wall

expect:
  site-title:             not-applicable
  element-classification: not-applicable
