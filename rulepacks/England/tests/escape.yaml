# A window with its sill at 1.1 m
parameters: { purposeGroup: dwellinghouse }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Level: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Bedroom: { is: Space, at: [0, 0, 0], box: [4, 3, 2.4], LongName: Bedroom, in: Level, hasBoundaryElement: Window }
  Window: { is: Window, at: [1, -0.1, 1.1], box: [0.6, 0.1, 0.55], in: Level, OverallWidth: 600 mm, OverallHeight: 550 mm, Pset_WindowCommon.IsExternal: true }
expect:
  B1-2.1: pass
---
# A window with its sill at 1.101 m
parameters: { purposeGroup: dwellinghouse }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Level: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Bedroom: { is: Space, at: [0, 0, 0], box: [4, 3, 2.4], LongName: Bedroom, in: Level, hasBoundaryElement: Window }
  Window: { is: Window, at: [1, -0.1, 1.101], box: [0.6, 0.1, 0.55], in: Level, OverallWidth: 600 mm, OverallHeight: 550 mm, Pset_WindowCommon.IsExternal: true }
expect:
  B1-2.1: fail
---
# A window with its sill at 1.1 m
parameters: { purposeGroup: dwellinghouse }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Level: { is: BuildingStorey, in: Block, at: [0, 0, 4.5], Elevation: 4.5 m }
  Bedroom: { is: Space, at: [0, 0, 4.5], box: [4, 3, 2.4], LongName: Bedroom, in: Level, hasBoundaryElement: Window }
  Window: { is: Window, at: [1, -0.1, 5.6], box: [0.6, 0.1, 0.55], in: Level, OverallWidth: 600 mm, OverallHeight: 550 mm, Pset_WindowCommon.IsExternal: true }
expect:
  B1-2.2: pass
  B1-2.11: pass
---
# A window with its sill at 1.101 m
parameters: { purposeGroup: dwellinghouse }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Level: { is: BuildingStorey, in: Block, at: [0, 0, 4.5], Elevation: 4.5 m }
  Bedroom: { is: Space, at: [0, 0, 4.5], box: [4, 3, 2.4], LongName: Bedroom, in: Level, hasBoundaryElement: Window }
  Window: { is: Window, at: [1, -0.1, 5.601], box: [0.6, 0.1, 0.55], in: Level, OverallWidth: 600 mm, OverallHeight: 550 mm, Pset_WindowCommon.IsExternal: true }
expect:
  B1-2.2: fail
  B1-2.11: fail
---
# A window with its sill at 1.1 m
parameters: { purposeGroup: dwellinghouse }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Level: { is: BuildingStorey, in: Block, at: [0, 0, -3], Elevation: -3 m }
  Bedroom: { is: Space, at: [0, 0, -3], box: [4, 3, 2.4], LongName: Bedroom, in: Level, hasBoundaryElement: Window }
  Window: { is: Window, at: [1, -0.1, -1.9], box: [0.6, 0.1, 0.55], in: Level, OverallWidth: 600 mm, OverallHeight: 550 mm, Pset_WindowCommon.IsExternal: true }
expect:
  B1-2.16: pass
---
# A window with its sill at 1.101 m
parameters: { purposeGroup: dwellinghouse }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Level: { is: BuildingStorey, in: Block, at: [0, 0, -3], Elevation: -3 m }
  Bedroom: { is: Space, at: [0, 0, -3], box: [4, 3, 2.4], LongName: Bedroom, in: Level, hasBoundaryElement: Window }
  Window: { is: Window, at: [1, -0.1, -1.899], box: [0.6, 0.1, 0.55], in: Level, OverallWidth: 600 mm, OverallHeight: 550 mm, Pset_WindowCommon.IsExternal: true }
expect:
  B1-2.16: fail
---
# 29.9 m to the only stair
parameters: { purposeGroup: flats }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Level: { is: BuildingStorey, in: Block, at: [0, 0, 3], Elevation: 3 m }
  Corridor: { is: Space, at: [0, 0, 3], box: [29.9, 1.2, 2.4], LongName: Corridor, in: Level }
  West stair: { is: Space, at: [-3.1, 0, 3], box: [3, 1.2, 2.4], LongName: Stair, in: Level }
  Wall: { is: Wall, at: [0, -0.2, 3], box: [29.9, 0.2, 2.4], in: Level }
  West door: { is: Door, in: Level, at: [0, 0.1, 3], turn: 90, box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: false }
  Living: { is: Space, at: [0, 9, 3], box: [4, 4, 2.4], LongName: Living room, in: Level }
expect:
  B1-3.27-1: pass
---
# 30.1 m to the only stair
parameters: { purposeGroup: flats }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Level: { is: BuildingStorey, in: Block, at: [0, 0, 3], Elevation: 3 m }
  Corridor: { is: Space, at: [0, 0, 3], box: [30.1, 1.2, 2.4], LongName: Corridor, in: Level }
  West stair: { is: Space, at: [-3.1, 0, 3], box: [3, 1.2, 2.4], LongName: Stair, in: Level }
  Wall: { is: Wall, at: [0, -0.2, 3], box: [30.1, 0.2, 2.4], in: Level }
  West door: { is: Door, in: Level, at: [0, 0.1, 3], turn: 90, box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: false }
  Living: { is: Space, at: [0, 9, 3], box: [4, 4, 2.4], LongName: Living room, in: Level }
expect:
  B1-3.27-1: fail
---
# 7.3 m to the only stair
parameters: { purposeGroup: flats }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Level: { is: BuildingStorey, in: Block, at: [0, 0, 3], Elevation: 3 m }
  Corridor: { is: Space, at: [0, 0, 3], box: [7.3, 1.2, 2.4], LongName: Corridor, in: Level }
  West stair: { is: Space, at: [-3.1, 0, 3], box: [3, 1.2, 2.4], LongName: Stair, in: Level }
  Wall: { is: Wall, at: [0, -0.2, 3], box: [7.3, 0.2, 2.4], in: Level }
  West door: { is: Door, in: Level, at: [0, 0.1, 3], turn: 90, box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: false }
  Living: { is: Space, at: [0, 9, 3], box: [4, 4, 2.4], LongName: Living room, in: Level }
expect:
  B1-3.27-2: pass
---
# 7.6 m to the only stair
parameters: { purposeGroup: flats }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Level: { is: BuildingStorey, in: Block, at: [0, 0, 3], Elevation: 3 m }
  Corridor: { is: Space, at: [0, 0, 3], box: [7.6, 1.2, 2.4], LongName: Corridor, in: Level }
  West stair: { is: Space, at: [-3.1, 0, 3], box: [3, 1.2, 2.4], LongName: Stair, in: Level }
  Wall: { is: Wall, at: [0, -0.2, 3], box: [7.6, 0.2, 2.4], in: Level }
  West door: { is: Door, in: Level, at: [0, 0.1, 3], turn: 90, box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: false }
  Living: { is: Space, at: [0, 9, 3], box: [4, 4, 2.4], LongName: Living room, in: Level }
expect:
  B1-3.27-2: fail
---
# 44.9 m to the only stair
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Level: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Office: { is: Space, at: [0, 0, 0], box: [44.9, 1.2, 2.4], LongName: Office, in: Level }
  West stair: { is: Space, at: [-3.1, 0, 0], box: [3, 1.2, 2.4], LongName: Stair, in: Level }
  Wall: { is: Wall, at: [0, -0.2, 0], box: [44.9, 0.2, 2.4], in: Level }
  West door: { is: Door, in: Level, at: [0, 0.1, 0], turn: 90, box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: false }
expect:
  B2-2.3: pass
---
# 45.1 m to the only stair
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Level: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Office: { is: Space, at: [0, 0, 0], box: [45.1, 1.2, 2.4], LongName: Office, in: Level }
  West stair: { is: Space, at: [-3.1, 0, 0], box: [3, 1.2, 2.4], LongName: Stair, in: Level }
  Wall: { is: Wall, at: [0, -0.2, 0], box: [45.1, 0.2, 2.4], in: Level }
  West door: { is: Door, in: Level, at: [0, 0.1, 0], turn: 90, box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: false }
expect:
  B2-2.3: fail
---
# 17.9 m to the only stair
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Level: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Office: { is: Space, at: [0, 0, 0], box: [17.9, 1.2, 2.4], LongName: Office, in: Level }
  West stair: { is: Space, at: [-3.1, 0, 0], box: [3, 1.2, 2.4], LongName: Stair, in: Level }
  Wall: { is: Wall, at: [0, -0.2, 0], box: [17.9, 0.2, 2.4], in: Level }
  West door: { is: Door, in: Level, at: [0, 0.1, 0], turn: 90, box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: false }
expect:
  B2-2.7: pass
---
# 18.1 m to the only stair
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Level: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Office: { is: Space, at: [0, 0, 0], box: [18.1, 1.2, 2.4], LongName: Office, in: Level }
  West stair: { is: Space, at: [-3.1, 0, 0], box: [3, 1.2, 2.4], LongName: Stair, in: Level }
  Wall: { is: Wall, at: [0, -0.2, 0], box: [18.1, 0.2, 2.4], in: Level }
  West door: { is: Door, in: Level, at: [0, 0.1, 0], turn: 90, box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: false }
expect:
  B2-2.7: fail
---
# A room without a door
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Level: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Office: { is: Space, at: [0, 0, 0], box: [10, 2, 2.4], LongName: Office, in: Level }
  West stair: { is: Space, at: [-3.1, 0, 0], box: [3, 2, 2.4], LongName: Stair, in: Level }
  Wall: { is: Wall, at: [0, -0.2, 0], box: [10, 0.2, 2.4], in: Level }
  West door: { is: Door, in: Level, at: [0, 0.1, 0], turn: 90, box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: false }
  Sealed: { is: Space, at: [0, 9, 0], box: [4, 4, 2.4], LongName: Office, in: Level }
expect:
  B2-2.1: { pass: Office, fail: Sealed }
---
# An office for 61 people, more than 11 m up
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Level: { is: BuildingStorey, in: Block, at: [0, 0, 11.01], Elevation: 11.01 m }
  Office: { is: Space, at: [0, 0, 11.01], box: [36.6, 10, 2.4], LongName: Office, in: Level }
  West stair: { is: Space, at: [-3.1, 0, 11.01], box: [3, 10, 2.4], LongName: Stair, in: Level }
  Wall: { is: Wall, at: [0, -0.2, 11.01], box: [36.6, 0.2, 2.4], in: Level }
  West door: { is: Door, in: Level, at: [0, 0.1, 11.01], turn: 90, box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: false }
  East stair: { is: Space, at: [36.7, 0, 11.01], box: [3, 10, 2.4], LongName: Stair, in: Level }
  East door: { is: Door, in: Level, at: [36.7, 0.1, 11.01], turn: 90, box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: false }
expect:
  B2-2.9-1: pass
  B2-2.9-2: pass
  B2-3.3: pass
---
# An office for 61 people, more than 11 m up
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Level: { is: BuildingStorey, in: Block, at: [0, 0, 11.01], Elevation: 11.01 m }
  Office: { is: Space, at: [0, 0, 11.01], box: [36.6, 10, 2.4], LongName: Office, in: Level }
  West stair: { is: Space, at: [-3.1, 0, 11.01], box: [3, 10, 2.4], LongName: Stair, in: Level }
  Wall: { is: Wall, at: [0, -0.2, 11.01], box: [36.6, 0.2, 2.4], in: Level }
  West door: { is: Door, in: Level, at: [0, 0.1, 11.01], turn: 90, box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: false }
expect:
  B2-2.9-1: fail
  B2-2.9-2: fail
  B2-3.3: fail
---
# Doors of a room for 61 people
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Level: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Outwards: { is: Space, at: [0, 0, 0], box: [10, 6.1, 2.4], LongName: Meeting, in: Level }
  Inwards: { is: Space, at: [20, 0, 0], box: [10, 6.1, 2.4], LongName: Meeting, in: Level }
  Out: { is: Door, in: Level, at: [1, 6.1, 0], turn: 0, box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: true }
  In: { is: Door, in: Level, at: [21, -0.1, 0], turn: 0, box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset_DoorCommon.IsExternal: true }
  Roomy: { is: Space, at: [40, 0, 0], box: [10, 6.1, 2.4], LongName: Meeting, in: Level, Pset.OccupancyNumber: 60 }
  Into roomy: { is: Door, in: Level, at: [41, -0.1, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: true }
expect:
  B2-5.11: { pass: Outwards, fail: Inwards, not-counted: Roomy }
---
# Inner rooms
parameters: { purposeGroup: residential }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Level: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Corridor: { is: Space, at: [0, 0, 0], box: [4, 2, 2.4], LongName: Corridor, in: Level }
  Outer: { is: Space, at: [0, 2, 0], box: [4, 3, 2.4], LongName: Bedroom, in: Level }
  Inner: { is: Space, at: [0, 5, 0], box: [4, 3, 2.4], LongName: Bedroom, in: Level }
  Office: { is: Space, at: [20, 0, 0], box: [30, 4, 2.4], LongName: Office, in: Level }
  Sixty: { is: Space, at: [20, 4, 0], box: [10, 6, 2.4], LongName: Meeting, in: Level }
  More: { is: Space, at: [40, 4, 0], box: [10, 6.1, 2.4], LongName: Meeting, in: Level }
expect:
  B2-2.11-1: { pass: Outer, fail: Inner }
  B2-2.11-2: { pass: Sixty, fail: More }
---
# Plant rooms
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Short: { is: Space, LongName: Plant, in: Ground, at: [0, 0, 0], box: [17.9, 1.2, 2.4] }
  A: { is: Door, in: Ground, at: [0, 0.1, 0], turn: 90, box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: true }
  Long: { is: Space, LongName: Plant, in: Ground, at: [0, 9, 0], box: [18.1, 1.2, 2.4] }
  B: { is: Door, in: Ground, at: [0, 9.1, 0], turn: 90, box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: true }
expect:
  B2-2.3-plant: { pass: Short, fail: Long }
---
# Rooms that are reached through others
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Wall: { is: Wall, in: Ground, at: [0, -9, 0], box: [9, 0.2, 2.4] }
  Corridor: { is: Space, LongName: Corridor, in: Ground, at: [0, 0, 0], box: [4, 2, 2.4] }
  Access: { is: Space, LongName: Office, in: Ground, at: [0, 2, 0], box: [4, 3, 2.4] }
  Inner: { is: Space, LongName: Office, in: Ground, at: [0, 5.1, 0], box: [4, 3, 2.4] }
  A: { is: Door, in: Ground, at: [1, 5, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: false }
  Hall: { is: Space, LongName: Corridor, in: Ground, at: [10, 0, 0], box: [4, 2, 2.4] }
  Outer: { is: Space, LongName: Office, in: Ground, at: [10, 2, 0], box: [4, 3, 2.4] }
  Middle: { is: Space, LongName: Office, in: Ground, at: [10, 5, 0], box: [4, 3, 2.4] }
  Deep: { is: Space, LongName: Office, in: Ground, at: [10, 8.1, 0], box: [4, 3, 2.4] }
  B: { is: Door, in: Ground, at: [11, 8, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: false }
  Boiler: { is: Space, LongName: Boiler room, in: Ground, at: [20, 0, 0], box: [4, 3, 2.4] }
  Behind: { is: Space, LongName: Office, in: Ground, at: [20, 3, 0], box: [4, 3, 2.4] }
expect:
  B2-2.11-access: { pass: Access, fail: Middle }
  B2-2.11-3: { pass: Inner, fail: Behind }
---
# Two exits of 850 mm, for 110 people and for 111
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  First: { is: BuildingStorey, in: Block, at: [0, 0, 3], Elevation: 3 m }
  Smaller: { is: Space, LongName: Meeting, in: Ground, at: [0, 0, 0], box: [11, 10, 2.4] }
  A: { is: Door, in: Ground, at: [1, -0.1, 0], box: [0.85, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: true }
  B: { is: Door, in: Ground, at: [8, -0.1, 0], box: [0.85, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: true }
  Larger: { is: Space, LongName: Meeting, in: First, at: [0, 0, 3], box: [11.1, 10, 2.4] }
  Stair: { is: Space, LongName: Stair, in: First, at: [0, -3.1, 3], box: [11, 3, 2.4] }
  C: { is: Door, in: First, at: [1, -0.1, 3], box: [0.85, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: false }
  D: { is: Door, in: First, at: [8, -0.1, 3], box: [0.85, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: false }
expect:
  B2-2.21: { pass: Ground, fail: First }
---
# Rooms off a corridor
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Wall: { is: Wall, in: Ground, at: [0, -9, 0], box: [9, 0.2, 2.4] }
  Corridor: { is: Space, LongName: Corridor, in: Ground, at: [0, 0, 0], box: [20, 2, 2.4] }
  Shut: { is: Space, LongName: Store, in: Ground, at: [0, 2.1, 0], box: [2, 2, 2.4] }
  A: { is: Door, in: Ground, at: [0.5, 2, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: false }
  Open: { is: Space, LongName: Store, in: Ground, at: [5, 2, 0], box: [2, 2, 2.4] }
  Bins: { is: Space, LongName: Refuse, in: Ground, at: [10, 2.1, 0], box: [2, 2, 2.4] }
  B: { is: Door, in: Ground, at: [10.5, 2, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: false }
  Yard bins: { is: Space, LongName: Refuse, in: Ground, at: [30, 0, 0], box: [2, 2, 2.4] }
  C: { is: Door, in: Ground, at: [30.5, -0.1, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: true }
expect:
  B2-2.25: { pass: Shut, fail: Open }
  B2-5.44: { pass: Yard bins, fail: Bins }
---
# Corridors between stairs
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Wall: { is: Wall, in: Ground, at: [0, -9, 0], box: [9, 0.2, 2.4] }
  Through: { is: Space, LongName: Corridor, in: Ground, at: [0, 0, 0], box: [12.1, 2, 2.4] }
  West: { is: Space, LongName: Stair, in: Ground, at: [0, 2.1, 0], box: [2, 4, 2.4] }
  A: { is: Door, in: Ground, at: [0.5, 2, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: false }
  East: { is: Space, LongName: Stair, in: Ground, at: [10, 2.1, 0], box: [2, 4, 2.4] }
  B: { is: Door, in: Ground, at: [10.5, 2, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: false }
  Half: { is: Space, LongName: Corridor, in: Ground, at: [20, 0, 0], box: [12.1, 2, 2.4] }
  Only: { is: Space, LongName: Stair, in: Ground, at: [20, 2.1, 0], box: [2, 4, 2.4] }
  C: { is: Door, in: Ground, at: [20.5, 2, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: false }
expect:
  B2-2.26: { pass: Half, fail: Through }
---
# Stairwells
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Wall: { is: Wall, in: Ground, at: [0, -9, 0], box: [9, 0.2, 2.4] }
  Corridor: { is: Space, LongName: Corridor, in: Ground, at: [0, 0, 0], box: [9, 2, 2.4] }
  Shut: { is: Space, LongName: Stair, in: Ground, at: [0, 2.1, 0], box: [3, 4, 2.4] }
  A: { is: Door, in: Ground, at: [0.5, 2, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: false }
  Office: { is: Space, LongName: Office, in: Ground, at: [20, 0, 0], box: [9, 2, 2.4] }
  Open: { is: Space, LongName: Stair, in: Ground, at: [20, 2, 0], box: [3, 4, 2.4] }
  Safe: { is: Space, LongName: Boiler room, in: Ground, at: [5, 2.1, 0], box: [3, 3, 2.4] }
  B: { is: Door, in: Ground, at: [5.5, 2, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: false }
  Beside: { is: Space, LongName: Boiler room, in: Ground, at: [20, 6, 0], box: [3, 3, 2.4] }
expect:
  B2-3.23: { pass: Shut, fail: Open }
  B2-3.35: { pass: Safe, fail: Beside }
  B2-3.36: { pass: Shut, fail: Open }
---
# Stairs and their doors, which lose up to 280 mm of their width
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Well 1: { is: Space, LongName: Stair, in: Ground, at: [0, 0, 0], box: [5, 4, 2.4] }
  A: { is: Door, in: Ground, at: [0.5, -0.1, 0], box: [0.9, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: false }
  Wide: { is: Stair, at: [1, 2, 0], stair: { risers: 8, riser: 170 mm, tread: 280 mm, width: 0.9 } }
  Well 2: { is: Space, LongName: Stair, in: Ground, at: [10, 0, 0], box: [5, 4, 2.4] }
  B: { is: Door, in: Ground, at: [10.5, -0.1, 0], box: [1.19, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: false }
  Narrow: { is: Stair, at: [11, 2, 0], stair: { risers: 8, riser: 170 mm, tread: 280 mm, width: 0.9 } }
expect:
  B2-3.10-2: { pass: Wide, fail: Narrow }
---
# Doors into corridors, which open 720 to 1000 mm
parameters: { purposeGroup: office }
elements:
  Block: { is: Building, ElevationOfTerrain: 10 m, ElevationOfRefHeight: 10 m }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0], Elevation: 0 m }
  Wide: { is: Space, LongName: Corridor, in: Ground, at: [0, 0, 0], box: [6, 1.75, 2.4] }
  Clear: { is: Door, in: Ground, at: [2, -0.1, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: false }
  Narrow: { is: Space, LongName: Corridor, in: Ground, at: [10, 0, 0], box: [6, 1.46, 2.4] }
  Blocking: { is: Door, in: Ground, at: [12, -0.1, 0], box: [1, 0.1, 2.1], OperationType: SINGLE_SWING_LEFT, Pset.IsExternal: false }
expect:
  B2-5.13: { pass: Clear, fail: Blocking }
