elements:
  Hall:   { is: Space, at: [0, 0, 0], box: [6, 6, 2.5] }
  Store:  { is: Space, at: [5948 mm, 0, 0], box: [2, 2, 2.5] }
  Pantry: { is: Space, at: [5952 mm, 3, 0], box: [2, 2, 2.5] }
  Flat:   { is: Space, LongName: Apartment, at: [0, 0, 0], box: [8, 6, 2.5] }

expect:
  room-overlap: { pass: [Hall, Pantry], fail: Store, not-counted: Flat }
---
elements:
  Ground:   { is: BuildingStorey, at: [0, 0, 0] }
  First:    { is: BuildingStorey, at: [0, 0, 3] }
  Hall:     { is: Space, in: Ground, at: [0, 0, 0], box: [12, 3, 2.5] }
  Office:   { is: Space, in: Ground, at: [0, 3.1, 0], box: [6, 3, 2.5] }
  Roof:     { is: Slab, in: Ground, at: [0, 0, 2.5], box: [12, 6.1, 0.2] }
  North:    { is: Wall, in: Ground, at: [0, 6.1, 0], box: [12, 0.1, 2.5] }
  East:     { is: Wall, in: Ground, at: [12, 0, 0], box: [0.1, 6.2, 2.5] }
  Outer:    { is: Door, in: Ground, Pset.IsExternal: false, at: [1, -0.1, 0], box: [0.9, 0.1, 2.1] }
  Spine:    { is: Wall, in: Ground, at: [0, 3, 0], box: [12, 0.1, 2.5], hosts: [Free, Blocked, Blind, Walled] }
  Free:     { is: Door, in: Ground, Pset.IsExternal: false, at: [1, 3, 0], box: [0.9, 0.1, 2.1] }
  Blocked:  { is: Door, in: Ground, Pset.IsExternal: false, at: [4, 3, 0], box: [0.9, 0.1, 2.1] }
  Blind:    { is: Door, in: Ground, Pset.IsExternal: false, at: [7, 3, 0], box: [0.9, 0.1, 2.1] }
  Walled:   { is: Door, in: Ground, Pset.IsExternal: false, at: [10, 3, 0], box: [0.9, 0.1, 2.1] }
  Desk:     { is: Furniture, in: Ground, at: [0.3, 3.51, 0], box: [2.3, 0.6, 0.8] }
  Shelf:    { is: Furniture, in: Ground, at: [3.3, 3.49, 0], box: [2.3, 0.6, 2] }
  Cross:    { is: Wall, in: Ground, at: [10.4, 2, 0], box: [0.1, 2, 2.5] }
  Upstairs: { is: Door, in: First, Pset.IsExternal: false, at: [1, 3, 3], box: [0.9, 0.1, 2.1] }

expect:
  door-approach:  { pass: Free, fail: Blocked }
  door-blocked-3: { pass: Free, fail: Walled }
  room-missing:   { pass: Free, fail: Blind, not-counted: [Upstairs, Outer] }
  storey-rooms:   { pass: Ground, fail: First }
---
# The garage is drawn into the wall, and past the door.
elements:
  Hall:   { is: Space, at: [0, 0, 0], box: [3, 3, 2.5] }
  Garage: { is: Space, at: [0, 3.3, 0], box: [3, 3, 2.5] }
  Wall:   { is: Wall, at: [0, 3, 0], box: [3, 0.4, 2.5], hosts: Door }
  Door:   { is: Door, at: [1, 3.35, 0], box: [0.9, 0.05, 2.1] }

expect:
  door-approach: { pass: Door }
