elements:
  House: Building
  Floor: { is: BuildingStorey, in: House }
  Wall: { is: Wall, in: Floor, at: [0, 99, 0], box: [3, 0.2, 2.6] }
  Hall: { is: Space, LongName: Corridor, in: Floor, at: [0, 0, 0], box: [5, 1, 2.6] }
  Hall end: { is: Space, LongName: Bedroom, in: Floor, at: [5, 0, 0], box: [3, 3, 2.6] }
  Tight: { is: Space, LongName: Corridor, in: Floor, at: [0, 5, 0], box: [5, 0.99, 2.6] }
  Tight end: { is: Space, LongName: Bedroom, in: Floor, at: [5, 5, 0], box: [3, 3, 2.6] }
  Way: { is: Space, LongName: Corridor, in: Floor, at: [0, 10, 0], box: [5, 0.9, 2.6] }
  Way end: { is: Space, LongName: Kitchen, in: Floor, at: [5, 10, 0], box: [3, 3, 2.6] }
  Slot: { is: Space, LongName: Corridor, in: Floor, at: [0, 15, 0], box: [5, 0.89, 2.6] }
  Slot end: { is: Space, LongName: Kitchen, in: Floor, at: [5, 15, 0], box: [3, 3, 2.6] }
  Gallery: { is: Space, LongName: Common corridor, in: Floor, at: [0, 20, 0], box: [5, 1.2, 2] }
  Alley: { is: Space, LongName: 公共走廊, in: Floor, at: [0, 25, 0], box: [5, 1.19, 2] }
  Tunnel: { is: Space, LongName: 公共走廊, in: Floor, at: [0, 30, 0], box: [5, 1.2, 1.99] }
  Deep: { is: Space, LongName: Lift lobby, in: Floor, at: [0, 35, 0], box: [5, 1.5, 2.6] }
  Shallow: { is: Space, LongName: 候梯厅, in: Floor, at: [0, 40, 0], box: [5, 1.49, 2.6] }

expect:
  5.7.1-1: { pass: Hall, fail: Tight }
  5.7.1-2: { pass: Way, fail: Slot }
  6.4.6: { pass: Deep, fail: Shallow }
  6.5.1: { pass: Gallery, fail: [Alley, Tunnel], not-counted: Slot }
---
elements:
  House: Building
  Floor: { is: BuildingStorey, in: House }
  Bed: { is: Space, LongName: Bedroom, in: Floor, hasBoundaryElement: Wall }
  Wall: Wall
  Hall: { is: Space, LongName: Hall, in: Floor, hasBoundaryElement: [Front door], Qto.Width: 1.2 m }
  Slot: { is: Space, LongName: Hall, in: Floor, hasBoundaryElement: [Front door], Qto.Width: 1.19 m }
  Front door: { is: Door, OverallWidth: 1000 mm, OverallHeight: 2000 mm, Pset.IsExternal: true, at: [0, 0, 0] }

expect:
  5.7.1(entrance): { pass: Hall, fail: Slot }
---
elements:
  House: Building
  Floor: { is: BuildingStorey, in: House }
  Bed: { is: Space, LongName: Bedroom, in: Floor, at: [0, 90, 0], box: [3, 3, 2.6] }
  Ground: { is: Slab, in: Floor, at: [-5, -5, -0.2], box: [20, 60, 0.2] }
  Core: { is: Space, LongName: Treppenhaus, in: Floor, at: [-1, -1, 0], box: [12, 30, 6] }
  Easy: { is: Stair, in: Core, at: [0, 0, 0], stair: { risers: [6, 6], riser: 175 mm, tread: 260 mm, width: 1.1, landing: 1.2 } }
  Short: { is: Stair, in: Core, at: [0, 4, 0],
      stair: { risers: [6, 6], riser: 175 mm, tread: 260 mm, width: 1.09, landing: 1.19 } }
  Steep: { is: Stair, in: Core, at: [0, 8, 0], stair: { risers: 12, riser: 176 mm, tread: 260 mm, width: 1.1 } }
  Private: { is: Stair, in: Floor, at: [0, 35, 0], stair: { risers: 12, riser: 200 mm, tread: 220 mm, width: 0.75 } }
  Ladder: { is: Stair, in: Floor, at: [0, 40, 0], stair: { risers: 12, riser: 200 mm, tread: 219 mm, width: 0.74 } }
  Guard: { is: Railing, in: Core, at: [0, 15, 0], box: [2, 0.05, 1.05] }
  Low guard: { is: Railing, in: Core, at: [0, 17, 0], box: [2, 0.05, 1.04] }
  Handrail: { is: Railing, in: Core, at: [0, 19, 0], box: [2, 0.05, 0.9] }
  Low handrail: { is: Railing, in: Core, at: [0, 21, 0], box: [2, 0.05, 0.89] }

expect:
  5.7.3: { pass: [Easy, Private], fail: Ladder }
  5.7.4: { pass: [Easy, Private], fail: Ladder }
  6.3.1: { pass: Easy, fail: Short, not-counted: Private }
  6.3.2-1: { pass: Easy, fail: Steep, not-counted: Private }
  6.3.2-2: { pass: Handrail, fail: Low handrail }
  6.3.2-3: { pass: Guard, fail: Low guard }
  6.3.3: { pass: Easy, fail: Short }
---
elements:
  House: Building
  Floor: { is: BuildingStorey, in: House }
  Bed: { is: Space, LongName: Bedroom, in: Floor, at: [0, 90, 0], box: [3, 3, 2.6] }
  Deck: { is: Slab, in: Floor, at: [-1, -1, 2.8], box: [9, 20, 0.2] }
  Balcony: { is: Space, LongName: Balcony, in: Floor, at: [0, 0, 3], box: [5, 2, 2.6] }
  Guard: { is: Railing, in: Floor, at: [0, -0.1, 3], box: [2, 0.05, 1.05] }
  Low guard: { is: Railing, in: Floor, at: [3, -0.1, 3], box: [2, 0.05, 1.04] }
  Roof guard: { is: Railing, in: Floor, at: [0, 9, 3], box: [2, 0.05, 1.05] }
  Low roof guard: { is: Railing, in: Floor, at: [3, 9, 3], box: [2, 0.05, 1.04] }

expect:
  5.6.3: { pass: Guard, fail: Low guard, not-counted: Roof guard }
  6.1.3: { pass: Roof guard, fail: Low roof guard, not-counted: Guard }
---
parameters: { gb55038: true }
elements:
  House: Building
  Floor: { is: BuildingStorey, in: House }
  Bed: { is: Space, LongName: Bedroom, in: Floor, at: [0, 90, 0], box: [3, 3, 2.6] }
  Deck: { is: Slab, in: Floor, at: [-1, -1, 2.8], box: [9, 20, 0.2] }
  Balcony: { is: Space, LongName: Balcony, in: Floor, at: [0, 0, 3], box: [5, 2, 2.6] }
  Guard: { is: Railing, in: Floor, at: [0, -0.1, 3], box: [2, 0.05, 1.2] }
  Low guard: { is: Railing, in: Floor, at: [3, -0.1, 3], box: [2, 0.05, 1.19] }
  Roof guard: { is: Railing, in: Floor, at: [0, 9, 3], box: [2, 0.05, 1.2] }
  Low roof guard: { is: Railing, in: Floor, at: [3, 9, 3], box: [2, 0.05, 1.19] }

expect:
  5.6.3: { pass: Guard, fail: Low guard, not-counted: Roof guard }
  6.1.3: { pass: Roof guard, fail: Low roof guard, not-counted: Guard }
