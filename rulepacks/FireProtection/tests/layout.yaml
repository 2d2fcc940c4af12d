parameters: { fireGrade: 4 }
elements:
  Block: { is: Building }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  Street door: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1.4 m }, at: [100, 100, 0], box: [1.5, 0.1, 2.1] }
  First: { is: BuildingStorey, in: Block, at: [0, 0, 3] }
  Second: { is: BuildingStorey, in: Block, at: [0, 0, 6] }
  Annex: { is: Building }
  Annex 0: { is: BuildingStorey, in: Annex, at: [0, 0, 0] }
  Annex door: { is: Door, in: Annex 0, Data: { IsExternal: true, ClearWidth: 1.4 m }, at: [200, 100, 0], box: [1.5, 0.1, 2.1] }
  Annex 1: { is: BuildingStorey, in: Annex, at: [0, 0, 3] }
  Annex office: { is: Space, LongName: Office, in: Annex 1 }
  Shop 1: { is: Space, LongName: Shop, in: Ground }
  Shop 2: { is: Space, LongName: Shop, in: First }
  Kindergarten 1: { is: Space, LongName: Kindergarten, in: Ground }
  Kindergarten 2: { is: Space, LongName: Kindergarten, in: First }
  Ward 1: { is: Space, LongName: Ward, in: Ground }
  Ward 2: { is: Space, LongName: Ward, in: First }
  Classroom 1: { is: Space, LongName: Classroom, in: Ground }
  Classroom 2: { is: Space, LongName: Classroom, in: First }
  Top: { is: Space, LongName: Office, in: Second }

expect:
  5.3.1: { pass: Annex, fail: Block }
  5.4.3: { pass: Ground, fail: First }
  5.4.4: { pass: Kindergarten 1, fail: Kindergarten 2 }
  5.4.5: { pass: Ward 1, fail: Ward 2 }
  5.4.6: { pass: Ground, fail: First }
---
elements:
  Block: { is: Building }
  Ground: { is: BuildingStorey, in: Block, at: [0, 0, 0] }
  Street door: { is: Door, in: Ground, Data: { IsExternal: true, ClearWidth: 1.4 m }, at: [100, 100, 0], box: [1.5, 0.1, 2.1] }
  Cellar: { is: BuildingStorey, in: Block, at: [0, 0, -3] }
  Class B: { is: Door, Data: { IsExternal: false, FireRating: B } }
  Class C: { is: Door, Data: { IsExternal: false, FireRating: C } }
  Hall 400: { is: Space, LongName: Auditorium, in: Cellar, Qto.NetFloorArea: 400 m2, hasBoundaryElement: [Class B, Class C] }
  Hall 401: { is: Space, LongName: Auditorium, in: Cellar, Qto.NetFloorArea: 401 m2, hasBoundaryElement: [Class B, Class C] }
  Club 200: { is: Space, LongName: Karaoke, in: Cellar, Qto.NetFloorArea: 200 m2, hasBoundaryElement: [Class B] }
  Club 201: { is: Space, LongName: Karaoke, in: Cellar, Qto.NetFloorArea: 201 m2, hasBoundaryElement: [Class C] }
  Lobby: { is: Space, LongName: Lobby, in: Ground }

expect:
  5.4.8: { pass: Hall 400, fail: Hall 401 }
  5.4.9-1: { pass: Club 200, fail: Club 201 }
  5.4.9-2: { pass: Class B, fail: Class C }
---
elements:
  Block: { is: Building }
  Class A: { is: Door, Data: { IsExternal: false, FireRating: A } }
  Class B: { is: Door, Data: { IsExternal: false, FireRating: B } }
  Hall: { is: Space, LongName: Auditorium, in: Block, at: [0, 0, 0], box: [10, 10, 3] }
  Far boiler: { is: Space, LongName: Boiler room, in: Block, hasBoundaryElement: [Class A], at: [20, 0, 0], box: [3, 3, 3] }
  Near boiler: { is: Space, LongName: Boiler room, in: Block, hasBoundaryElement: [Class B], at: [10.2, 0, 0], box: [3, 3, 3] }
  Far set: { is: Space, LongName: Generator room, in: Block, hasBoundaryElement: [Class A], at: [30, 0, 0], box: [3, 3, 3] }
  Set below: { is: Space, LongName: Generator room, in: Block, hasBoundaryElement: [Class B], at: [0, 0, -3.2], box: [3, 3, 3] }

expect:
  5.4.12-1: { pass: Far boiler, fail: Near boiler }
  5.4.13-1: { pass: Far set, fail: Set below }
  5.4.12-2: { pass: Class A, fail: Class B }
  5.4.13-2: { pass: Class A, fail: Class B }
