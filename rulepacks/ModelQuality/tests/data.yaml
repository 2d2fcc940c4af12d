elements:
  Facade:      { is: Wall, Pset: { IsExternal: true, LoadBearing: true, ThermalTransmittance: 0.2 W/m2K } }
  Cold wall:   { is: Wall, Pset.IsExternal: true }
  Core wall:
    is: Wall
    Pset: { IsExternal: false, LoadBearing: true, Compartmentation: true, FireRating: REI60 }
    hosts: [Fire door, Draft door]
  Spine wall:  { is: Wall, Pset: { IsExternal: false, LoadBearing: true } }
  Bare wall:   Wall
  Entrance:    { is: Door, OverallWidth: 1 m, OverallHeight: 2.1 m, Pset: { IsExternal: true, ThermalTransmittance: 1.2 W/m2K } }
  Back door:   { is: Door, OverallWidth: 1 m, Pset.IsExternal: true }
  Fire door:   { is: Door, Pset.FireRating: EI30 }
  Draft door:  { is: Door, Pset.FireRating: Fire Rating }
  Bay:         { is: Window, OverallWidth: 2 m, OverallHeight: 1 m, Pset.IsExternal: true }
  Bare window: Window
  Floor:       { is: Slab, Pset.LoadBearing: true }
  Bare slab:   Slab
  Post:        { is: Column, Pset.LoadBearing: false }
  Bare post:   Column
  Joist:       { is: Beam, Pset.LoadBearing: true }
  Bare beam:   Beam
  Hall:        { is: Space, Qto.NetFloorArea: 8 m2 }
  Sketch:      Space
  House:       { is: Building, Qto.GrossVolume: 600 m3 }
  Shed:        Building

expect:
  wall-external:     { pass: [Facade, Core wall], fail: Bare wall }
  filling-external:  { pass: [Entrance, Bay], fail: [Fire door, Bare window] }
  load-bearing:      { pass: [Facade, Floor, Post, Joist], fail: [Bare wall, Bare slab, Bare post, Bare beam] }
  bearing-wall-fire: { pass: Core wall, fail: Spine wall, unknown: Bare wall, not-counted: Facade }
  door-fire:         { pass: Fire door, fail: Draft door, not-counted: Entrance }
  envelope-u-value:  { pass: [Facade, Entrance], fail: [Cold wall, Back door], not-counted: Core wall }
  filling-size:      { pass: [Entrance, Bay], fail: [Back door, Bare window] }
  space-area:        { pass: Hall, fail: Sketch }
  building-volume:   { pass: House, fail: Shed }
---
elements:
  Ground:    BuildingStorey
  Loft:      { is: Space, in: Ground, at: [0, 0, 0], box: [4, 4, 2.5] }
  Knee wall: { is: Wall, in: Ground, Pset.IsExternal: true, at: [0, -0.2, 0], box: [4, 0.2, 1] }
  Parapet:   { is: Wall, in: Ground, Pset.IsExternal: true, at: [0, 4, 3], box: [4, 0.2, 1] }

expect:
  envelope-u-value: { fail: Knee wall, not-counted: Parapet }
