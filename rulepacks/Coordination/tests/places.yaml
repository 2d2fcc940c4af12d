model: [architecture.ifc, structure.ifc, shifted.ifc]
expect:
  files-levels: { pass: [Ground 1, Ground 2], fail: Ground 3 }
  files-meet:   { pass: [Building 1, Building 2], fail: Building 3 }
---
elements:
  House:      Building
  Ground:     { is: BuildingStorey, in: House, Elevation: 0 m, at: [0, 0, 0] }
  First:      { is: BuildingStorey, in: House, Elevation: 3 m, at: [0, 0, 3] }
  Hall:       { is: Space, in: Ground, at: [0, 0, 0], box: [9, 4, 2.7] }
  Landing:    { is: Space, in: First, at: [0, 0, 3], box: [9, 4, 2.7] }
  Lower wall: { is: Wall, in: First, at: [0, -0.2, 0], box: [4, 0.2, 3] }
  Downstand:  { is: Wall, in: First, at: [5, -0.2, 1.5], box: [4, 0.2, 1.5] }
  Upper wall: { is: Wall, in: Ground, at: [0, 4, 3], box: [4, 0.2, 3] }
  Upstand:    { is: Wall, in: Ground, at: [5, 4, 3], box: [4, 0.2, 1.5] }

expect:
  wrong-storey-1: { pass: Downstand, fail: Lower wall }
  wrong-storey-2: { pass: Upstand, fail: Upper wall }
  files-meet: not-applicable
