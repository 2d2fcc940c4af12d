elements:
  Most:      { is: Space, Qto.NetFloorArea: 22.5 m2, at: [0, 0, 0], box: [5, 4, 2.5] }
  Too large: { is: Space, Qto.NetFloorArea: 22.6 m2, at: [6, 0, 0], box: [5, 4, 2.5] }
  Least:     { is: Space, Qto.NetFloorArea: 17.5 m2, at: [12, 0, 0], box: [5, 4, 2.5] }
  Too small: { is: Space, Qto.NetFloorArea: 17.4 m2, at: [18, 0, 0], box: [5, 4, 2.5] }
  Honest:
    is: Stair
    Pset: { RiserHeight: 175 mm, TreadLength: 290 mm }
    at: [0, 10, 0]
    stair: { risers: 10, riser: 180 mm, tread: 280 mm, width: 1 }
  Flattered:
    is: Stair
    Pset: { RiserHeight: 174 mm, TreadLength: 291 mm }
    at: [0, 15, 0]
    stair: { risers: 10, riser: 180 mm, tread: 280 mm, width: 1 }
  Front:      { is: Wall, at: [0, 20, 0], box: [9, 0.1, 3], hosts: [Bay, Light] }
  Door:       { is: Door, OverallWidth: 1.2 m, at: [0, 20, 0], box: [0.9, 0.1, 2] }
  Wrong door: { is: Door, OverallWidth: 1.21 m, at: [2, 20, 0], box: [0.9, 0.1, 2] }
  Bay:        { is: Window, OverallWidth: 1 m, OverallHeight: 1.3 m, at: [4, 20, 1], box: [1, 0.1, 1] }
  Light:      { is: Window, OverallWidth: 1 m, OverallHeight: 1.31 m, at: [6, 20, 1], box: [1, 0.1, 1] }

expect:
  true-area-1: { pass: Most, fail: Too large }
  true-area-2: { pass: Least, fail: Too small }
  true-steps-1: { pass: Honest, fail: Flattered }
  true-steps-2: { pass: Honest, fail: Flattered }
  true-size-1: { pass: Door, fail: Wrong door }
  true-size-2: { pass: Bay, fail: Light }
---
elements:
  Hall:      { is: Space, at: [0, 0, 0], box: [4, 4, 2.5] }
  Office:    { is: Space, at: [4.1, 0, 0], box: [4, 4, 2.5] }
  Roof:      { is: Slab, at: [-0.2, -0.2, 2.5], box: [8.5, 4.4, 0.2] }
  South:     { is: Wall, Pset.IsExternal: true, at: [-0.2, -0.2, 0], box: [8.5, 0.2, 2.5] }
  North:     { is: Wall, Pset.IsExternal: false, at: [-0.2, 4, 0], box: [8.5, 0.2, 2.5] }
  West:      { is: Wall, at: [-0.2, 0, 0], box: [0.2, 4, 2.5] }
  East:      { is: Wall, at: [8.1, 0, 0], box: [0.2, 4, 2.5] }
  Partition: { is: Wall, Pset.IsExternal: true, at: [4, 0, 0], box: [0.1, 4, 2.5] }

expect:
  true-external: { pass: South, fail: [North, Partition], not-counted: West }
  wall-external: { pass: South, fail: West }
---
elements:
  Ceiling copy: { is: Covering, at: [4 mm, 0, 2.5], box: [4, 3, 0.05] }
  Ceiling:      { is: Covering, at: [0, 0, 2.5], box: [4, 3, 0.05] }
  Next ceiling: { is: Covering, at: [-7 mm, 0, 2.5], box: [4, 3, 0.05] }
  Desk copy:    { is: Furniture, at: [0, 0, 0], box: [1, 1, 1] }
  Desk:         { is: Furniture, at: [0, 0, 0], box: [1, 1, 1] }
  Next desk:    { is: Furniture, at: [7 mm, 0, 0], box: [1, 1, 1] }
  Pump copy:    { is: Pump, at: [2, 0, 0], box: [1, 1, 1] }
  Pump:         { is: Pump, at: [2, 0, 0], box: [1, 1, 1] }
  Next pump:    { is: Pump, at: [2.007, 0, 0], box: [1, 1, 1] }

expect:
  element-duplicate-1: { pass: [Ceiling, Next ceiling], fail: Ceiling copy }
  element-duplicate-2: { pass: Next desk, fail: Desk copy }
  element-duplicate-3: { pass: Next pump, fail: Pump copy }
