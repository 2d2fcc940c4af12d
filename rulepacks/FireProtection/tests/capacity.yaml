# In three storeys a person needs 7.5 mm, so 1.2 m serves 160.
elements:
  Block:  Building
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  First:  { is: BuildingStorey, in: Block, at: [0, 0, 2.8] }
  Second: { is: BuildingStorey, in: Block, at: [0, 0, 5.6] }
  Street: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1.2 m }, at: [100, 100, 0], box: [1.3, 0.1, 2.1] }
  Inner:  { is: Door, Data: { IsExternal: false, ClearWidth: 1.2 m } }
  Full:   { is: Space, LongName: Office, in: First, Qto.NetFloorArea: 1440 m2, hasBoundaryElement: Inner }
  Packed:
    { is: Space, LongName: Office, in: Second, Qto.NetFloorArea: 400 m2, Data.OccupancyNumber: 161, hasBoundaryElement: Inner }
  Lower:  { is: Stair, in: Ground, at: [0, 40, 0], stair: { risers: 16, riser: 175 mm, tread: 280 mm, width: 1.2 } }
  Upper:  { is: Stair, in: First, at: [0, 50, 2.8], stair: { risers: 16, riser: 175 mm, tread: 280 mm, width: 1.2 } }

expect:
  5.5.21-1: { pass: First, fail: Second }
  5.5.21-2: { pass: First, fail: Second }
  5.5.21-3: { pass: Full, fail: Packed }
---
parameters: { designHeight: 9 m }
elements:
  Block:  Building
  Ground: { is: Space, LongName: Office, in: Block, at: [0, 0, 0], box: [25, 50, 2.6] }
  First:  { is: Space, LongName: Office, in: Block, at: [0, 0, 2.8], box: [25, 50, 2.6] }
  Second: { is: Space, LongName: Office, in: Block, at: [0, 0, 5.6], box: [25, 50.1, 2.6] }
  Lower:  { is: Stair, in: Block, at: [1, 10, 0], stair: { risers: 16, riser: 175 mm, tread: 280 mm, width: 1.2 } }
  Upper:  { is: Stair, in: Block, at: [1, 20, 2.8], stair: { risers: 16, riser: 175 mm, tread: 280 mm, width: 1.2 } }

expect:
  5.3.2: { pass: Lower, fail: Upper }
---
elements:
  Block:     Building
  Office:    { is: Space, in: Block, at: [0, 20, 0], box: [3, 3, 3] }
  Clear:     { is: Stair, in: Block, at: [0, 0, 0], stair: { risers: 16, riser: 175 mm, tread: 280 mm, width: 1.2 } }
  High slab: { is: Slab, in: Block, at: [-1, -1, 4.8], box: [7, 3, 0.2] }
  Cramped:   { is: Stair, in: Block, at: [0, 9, 0], stair: { risers: 16, riser: 175 mm, tread: 280 mm, width: 1.2 } }
  Low slab:  { is: Slab, in: Block, at: [-1, 8, 4.79], box: [7, 3, 0.2] }

expect:
  escape-headroom-3: { pass: Clear, fail: Cramped }
