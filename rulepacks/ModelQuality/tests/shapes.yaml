elements:
  Hall:       { is: Space, at: [0, 5, 0], box: [4, 3, 2.5] }
  Gap:        { is: Space, at: [5, 5, 0], box: [2, 20 mm, 2.5] }
  Sketch:     Space
  Facade:     { is: Wall, at: [0, 9, 0], box: [4, 0.2, 2.5] }
  Offcut:     { is: Wall, at: [5, 9, 0], box: [4, 0.2, 5 mm] }
  Front:      { is: Wall, at: [0, 0, 0], box: [8, 0.1, 2.5], hosts: [Entrance, Back door, Door copy] }
  Entrance:   { is: Door, OverallHeight: 2 m, at: [0, 0, 0], box: [1, 0.1, 2] }
  Back door:  { is: Door, OverallHeight: 1 m, at: [2, 0, 0], box: [1, 0.1, 2] }
  Door copy:  { is: Door, at: [2, 0, 0], box: [1, 0.1, 2] }
  Post:       { is: Column, at: [2.4, -0.1, 0], box: [0.3, 0.3, 3] }
  Bay:        { is: Window, at: [4, 0, 1], box: [1, 0.1, 1] }
  Light:      { is: Window, at: [6, 0, 1], box: [1, 0.1, 1] }
  Light copy: { is: Window, at: [6.5, 0, 1], box: [1, 0.1, 1] }

expect:
  space-body:   { pass: Hall, fail: Sketch }
  space-sliver: { pass: Hall, fail: Gap, unknown: Sketch }
  wall-sliver:  { pass: Facade, fail: Offcut }
  door-clash:   { pass: Entrance, fail: [Back door, Door copy] }
  window-clash: { pass: Bay, fail: [Light, Light copy] }
  door-column:  { pass: Entrance, fail: Back door }
  door-height:  { pass: Entrance, fail: Back door, not-counted: Door copy }
---
elements:
  Skylight: { is: Window, Pset.IsExternal: true, hasPart: [Pane, Mullion] }
  Pane:     { is: Window, at: [0, 0, 0], box: [1, 1, 0.05] }
  Mullion:  { is: Window, at: [0.95, 0, 0], box: [0.1, 1, 0.1] }

expect:
  window-clash:     { pass: Skylight, not-counted: [Pane, Mullion] }
  filling-external: { pass: Skylight, not-counted: Pane }
  filling-size:     { fail: Skylight, not-counted: Pane }
