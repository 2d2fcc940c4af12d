elements:
  Scheme:      { is: Project, hasPart: Plot }
  Plot:        Site
  House:       { is: Building, in: Plot }
  Shed:        Building
  Ground:      { is: BuildingStorey, in: House, Elevation: 0 m }
  Upper:       { is: BuildingStorey, in: House, Elevation: 3 m }
  Datum:       BuildingStorey
  Hall:        { is: Space, in: Ground }
  Yard:        { is: Space, in: Plot }
  Void:        { is: Space, in: House }
  Facade:      { is: Wall, in: Ground, hosts: [Entrance, Bay] }
  Tall wall:   { is: Wall, in: [Ground, Upper] }
  Stray wall:  Wall
  Glazing:     { is: CurtainWall, in: Ground, hasPart: Glass door }
  Glass door:  Door
  Entrance:    { is: Door, in: Ground }
  Stray door:  Door
  Cubicle:     { is: Door, Name: Toilet partition }
  Bay:         { is: Window, in: Ground }
  Stray light: Window
  Flat:        { is: Zone, hasMember: Hall }
  Empty zone:  Zone

expect:
  project-site:       { pass: Scheme }
  building-site:      { pass: House, fail: Shed }
  building-storeys:   { pass: House, fail: Shed }
  storey-building:    { pass: Ground, fail: Datum }
  storey-elevation:   { pass: Ground, fail: Datum }
  storey-used:        { pass: Ground, fail: Datum }
  space-storey:       { pass: [Hall, Yard], fail: Void }
  element-placed:     { pass: [Facade, Glass door], fail: Stray wall }
  element-storey:     { pass: [Facade, Glass door], fail: Stray wall }
  element-one-storey: { pass: Facade, fail: Tall wall }
  building-openings:  { pass: House }
  door-opening:       { pass: Entrance, fail: Stray door, not-counted: [Glass door, Cubicle] }
  window-opening:     { pass: Bay, fail: Stray light }
  zone-members:       { pass: Flat, fail: Empty zone }
---
elements:
  Scheme: { is: Project, hasPart: House }
  House:  Building
  Ground: { is: BuildingStorey, in: House }
  Front:  { is: Door, in: Ground }
  Bay:    { is: Window, in: Ground }

# One fault of the whole export is reported once.
expect:
  project-site:      { fail: Scheme }
  building-site:     { not-counted: House }
  building-openings: { fail: House }
  door-opening:      { not-counted: Front }
  window-opening:    { not-counted: Bay }
