elements:
  Front office: { is: Space, hasBoundaryElement: [Bay window, Wide door] }
  Back office:  { is: Space, hasBoundaryElement: Narrow door }
  Store:        Space
  Bay window:   Window
  Wide door:    { is: Door, OverallWidth: 1200 mm }
  Narrow door:  { is: Door, OverallWidth: 700 mm }
  Unsized door: Door

expect:
  doors:    { pass: Wide door, fail: Narrow door, unknown: Unsized door }
  daylight: { pass: Front office, fail: Back office, not-counted: Store }
---
# Distances are measured on shapes. Both rooms are 20 m long, with their door at one end.
elements:
  Hall:      { is: Space, box: [20, 3, 2.5], hasBoundaryElement: Hall exit }
  Hall exit: { is: Door, at: [0.5, -0.2, 0], box: [1, 0.2, 2.1], Pset_DoorCommon.IsExternal: true }
  Dormitory: { is: Space, at: [0, 10, 0], box: [20, 3, 2.5], hasBoundaryElement: Dorm exit }
  Dorm exit: { is: Door, at: [0.5, 9.8, 0], box: [1, 0.2, 2.1], Pset_DoorCommon.IsExternal: true }

expect:
  escape: { pass: Hall, fail: Dormitory }
