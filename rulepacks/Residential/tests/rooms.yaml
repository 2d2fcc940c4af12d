elements:
  Lounge:     { is: Space, LongName: Living room, Qto.NetFloorArea: 10 m2, hasBoundaryElement: Wide door }
  Snug:       { is: Space, LongName: Living room, Qto.NetFloorArea: 9.9 m2, hasBoundaryElement: Slim door }
  Master:     { is: Space, LongName: Bedroom, Qto.NetFloorArea: 5 m2, hasBoundaryElement: [Window, Oak door] }
  Box room:   { is: Space, LongName: Bedroom, Qto.NetFloorArea: 4.9 m2, hasBoundaryElement: Hatch }
  Store:      { is: Space, Qto.NetFloorArea: 2 m2, hasBoundaryElement: Store door }
  Window:     { is: Window, Pset.IsExternal: true }
  Wide door:  { is: Door, OverallWidth: 750 mm, Pset.IsExternal: false }
  Slim door:  { is: Door, OverallWidth: 740 mm, Pset.IsExternal: false }
  Oak door:   { is: Door, OverallWidth: 750 mm, Pset.IsExternal: false }
  Hatch:      { is: Door, OverallWidth: 740 mm, Pset.IsExternal: false }
  Store door: { is: Door, OverallWidth: 600 mm, Pset.IsExternal: false }

expect:
  5.2.2:     { pass: Lounge, fail: Snug, not-counted: Store }
  7.2.1-1:   { pass: Master, fail: Box room, not-counted: Lounge }
  room-area: { pass: Master, fail: Box room, not-counted: Store }
  room-door: { pass: [Wide door, Oak door], fail: [Slim door, Hatch], not-counted: Store door }
---
elements:
  House: Building
  Shell: Building
  Hut: { is: Building, Pset.RoomlessAccepted: false }
  Floor: { is: BuildingStorey, in: House }
  Shell floor: { is: BuildingStorey, in: Shell }
  Hut floor: { is: BuildingStorey, in: Hut }
  Door: { is: Door, in: Floor }
  Shell door: { is: Door, in: Shell floor }
  Hut door: { is: Door, in: Hut floor }
  Kitchen: { is: Space, in: Floor }
  X1: { is: Space, in: Floor }
  X2: { is: Space, in: Floor, Pset.UseAccepted: false }

expect:
  room-use: { pass: Kitchen, unknown: X1, fail: X2 }
  rooms-modelled: { pass: House, unknown: Shell, fail: Hut }
---
elements:
  Sketch: { is: Space, LongName: Bedroom }
  Window: Window

expect:
  7.2.1-1: { unknown: Sketch }
  room-area: { unknown: Sketch }
