elements:
  House: Building
  Floor: { is: BuildingStorey, in: House }
  Third: { is: Space, LongName: Bedroom, in: Floor, at: [0, 0, 0], box: [3, 3, 2.4] }
  Third bulkhead: { is: Slab, in: Floor, at: [0, 0, 2.1], box: [1, 3, 0.3] }
  More: { is: Space, LongName: Bedroom, in: Floor, at: [0, 5, 0], box: [3, 3, 2.4] }
  More bulkhead: { is: Slab, in: Floor, at: [0, 5, 2.1], box: [1.1, 3, 0.3] }
  Lower: { is: Space, LongName: Bedroom, in: Floor, at: [0, 10, 0], box: [3, 3, 2.4] }
  Lower bulkhead: { is: Slab, in: Floor, at: [0, 10, 2.09], box: [0.5, 3, 0.3] }
  Loft: { is: Space, LongName: Bedroom, in: Floor, at: [0, 15, 0], ramp: { length: 6, rise: 4.21, width: 3 } }
  Eaves: { is: Space, LongName: Bedroom, in: Floor, at: [0, 20, 0], ramp: { length: 6, rise: 4.1, width: 3 } }

expect:
  5.5.2-1: { pass: [Third, More], not-counted: Loft }
  5.5.2-2: { pass: Third, fail: [More, Lower] }
  5.5.3: { pass: Loft, fail: Eaves, not-counted: Third }
---
parameters: { gb55038: true }
elements:
  House: Building
  Tall: { is: BuildingStorey, in: House, at: [0, 0, 0], Elevation: 0 m }
  Tall bed: { is: Space, LongName: Bedroom, in: Tall, at: [0, 0, 0], box: [3, 3, 2.7] }
  Short: { is: BuildingStorey, in: House, at: [0, 0, 3], Elevation: 3 m }
  Short bed: { is: Space, LongName: Bedroom, in: Short, at: [0, 0, 3], box: [3, 3, 2.7] }
  Top: { is: BuildingStorey, in: House, at: [0, 0, 5.99], Elevation: 5.99 m }
  Top bed: { is: Space, LongName: Bedroom, in: Top, at: [0, 0, 5.99], box: [3, 3, 2.7] }

expect:
  GB55038-4.1.2: { pass: Tall, fail: Short }
