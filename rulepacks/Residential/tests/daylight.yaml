elements:
  House: Building
  Floor: { is: BuildingStorey, in: House }
  Bright: { is: Space, LongName: Bedroom, in: Floor, hasBoundaryElement: [Pane], Qto.NetFloorArea: 7 m2 }
  Dim: { is: Space, LongName: Bedroom, in: Floor, hasBoundaryElement: [Pane], Qto.NetFloorArea: 7.1 m2 }
  Low lit: { is: Space, LongName: Bedroom, in: Floor, hasBoundaryElement: [Low pane], Qto.NetFloorArea: 7 m2 }
  Inner: { is: Space, LongName: Bedroom, in: Floor, hasBoundaryElement: [Hatch], Qto.NetFloorArea: 7 m2 }
  French: { is: Space, LongName: Bedroom, in: Floor, hasBoundaryElement: [Outer door], Qto.NetFloorArea: 10.5 m2 }
  Shut: { is: Space, LongName: Bedroom, in: Floor, hasBoundaryElement: [Solid door] }
  Solid door: { is: Door, Pset: { IsExternal: true, GlazingAreaFraction: 0 } }
  Bright stair: { is: Space, LongName: Common stair, in: Floor, hasBoundaryElement: [Pane], Qto.NetFloorArea: 12 m2 }
  Dim stair: { is: Space, LongName: Common stair, in: Floor, hasBoundaryElement: [Pane], Qto.NetFloorArea: 12.1 m2 }
  Pane: { is: Window, OverallWidth: 1 m, OverallHeight: 1 m, Pset: { IsExternal: true, SillHeight: 1 m } }
  Low pane: { is: Window, OverallWidth: 1 m, OverallHeight: 1.4 m, Pset: { IsExternal: true, SillHeight: 0 m } }
  Hatch: { is: Window, OverallWidth: 1 m, OverallHeight: 1 m, Pset: { IsExternal: false, SillHeight: 1 m } }
  Outer door: { is: Door, OverallWidth: 1000 mm, OverallHeight: 2000 mm, Pset.IsExternal: true }

expect:
  7.2.1-1: { pass: [Bright, French], fail: Inner }
  7.1.3-3: { pass: [Bright, French], fail: Shut, not-counted: Inner }
  7.1.5: { pass: [Bright, French], fail: [Dim, Low lit, Inner] }
  7.1.6: { pass: Bright stair, fail: Dim stair }
  7.1.7: { pass: Bright, fail: Low lit }
---
# An open kitchen and an open dining room are lit through the living room.
elements:
  House: Building
  Floor: { is: BuildingStorey, in: House }
  Bed: { is: Space, LongName: Bedroom, in: Floor, at: [0, 90, 0], box: [3, 3, 2.6] }
  Wall: { is: Wall, in: Floor, at: [0, 99, 0], box: [3, 0.2, 2.6] }
  Lounge: { is: Space, LongName: Living, in: Floor, at: [0, 0, 0], box: [4, 4, 2.6], hasBoundaryElement: Pane }
  Open: { is: Space, LongName: Kitchen, in: Floor, at: [4, 0, 0], box: [2, 4, 2.6], hasBoundaryElement: Wall }
  Diner: { is: Space, LongName: Dining, in: Floor, at: [0, 4, 0], box: [3.5, 4, 2.6], hasBoundaryElement: Wall }
  Den: { is: Space, LongName: Living, in: Floor, at: [10, 0, 0], box: [4, 4, 2.6], hasBoundaryElement: Wall }
  Galley: { is: Space, LongName: Kitchen, in: Floor, at: [20, 0, 0], box: [2, 4, 2.6], hasBoundaryElement: Wall }
  Alcove: { is: Space, LongName: Dining, in: Floor, at: [30, 0, 0], box: [4, 2.5, 2.6], hasBoundaryElement: Wall }
  Dark: { is: Space, LongName: Dining, in: Floor, at: [40, 0, 0], box: [4, 2.53, 2.6], hasBoundaryElement: Wall }
  Pane: { is: Window, at: [0, -0.2, 0.9], box: [3, 0.1, 1.5] }

expect:
  7.1.3: { pass: [Lounge, Open], fail: [Den, Galley] }
  7.1.5: { pass: [Lounge, Open], fail: [Den, Galley] }
  5.2.4: { pass: [Alcove, Diner], fail: Dark }
