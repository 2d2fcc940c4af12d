# Rooms tell the kind of building
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Bedroom: { is: Space, LongName: Bedroom, in: Ground, hasBoundaryElement: [Door] }
  Living: { is: Space, LongName: Living room, in: Ground, hasBoundaryElement: [Door] }
  Odd: { is: Space, LongName: Xyzzy, in: Ground, hasBoundaryElement: [Door] }
  Door: { is: Door, in: Ground, OverallWidth: 900 mm, OverallHeight: 2.1 m, OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: false }
  Stair: { is: Stair, at: [0, 0, 0], stair: { risers: 10, riser: 200 mm, tread: 250 mm, width: 1.2 } }
expect:
  room-use: { pass: Bedroom, unknown: Odd }
  rooms-modelled: pass
  building-use: pass
  K-1.3-private: pass
  K-1.3-utility: not-applicable
---
# Many bedrooms may be a hotel.
elements:
  Hotel: Building
  Bedroom: { is: Space, LongName: Bedroom, in: Hotel }
expect:
  building-use: unknown
---
elements:
  Block: { is: Building, Pset.KindAccepted: false }
  Odd: { is: Space, LongName: Xyzzy, in: Block, Pset.UseAccepted: false }
expect:
  building-use: fail
  room-use: fail
---
# Doors without rooms
elements:
  Bare: Building
  Rejected: { is: Building, Pset.RoomlessAccepted: false }
  A: { is: Door, in: Bare }
  B: { is: Door, in: Rejected }
expect:
  rooms-modelled: { unknown: Bare, fail: Rejected }
