# Each pair stands in a row of its own. "In" is 2 mm past the tolerance, and "At" 2 mm short of it.
elements:
  Beam 1: { is: Beam, at: [0, 0, 0], box: [1, 2, 1] }
  Pipe in Beam: { is: PipeSegment, at: [973 mm, 0.2, 0.2], box: [1, 0.3, 0.3] }
  Pipe at Beam: { is: PipeSegment, at: [977 mm, 1.2, 0.2], box: [1, 0.3, 0.3] }
  Column 2: { is: Column, at: [0, 5, 0], box: [1, 2, 1] }
  Boiler in Column: { is: Boiler, at: [973 mm, 5.2, 0.2], box: [1, 0.3, 0.3] }
  Boiler at Column: { is: Boiler, at: [977 mm, 6.2, 0.2], box: [1, 0.3, 0.3] }
  Beam 3: { is: Beam, at: [0, 10, 0], box: [1, 2, 1] }
  LightFixture in Beam: { is: LightFixture, at: [973 mm, 10.2, 0.2], box: [1, 0.3, 0.3] }
  LightFixture at Beam: { is: LightFixture, at: [977 mm, 11.2, 0.2], box: [1, 0.3, 0.3] }
  Stair 4: { is: Stair, at: [0, 15, 0], box: [1, 2, 1] }
  Duct in Stair: { is: DuctSegment, at: [973 mm, 15.2, 0.2], box: [1, 0.3, 0.3] }
  Duct at Stair: { is: DuctSegment, at: [977 mm, 16.2, 0.2], box: [1, 0.3, 0.3] }
  Ramp 5: { is: Ramp, at: [0, 20, 0], box: [1, 2, 1] }
  Duct in Ramp: { is: DuctSegment, at: [973 mm, 20.2, 0.2], box: [1, 0.3, 0.3] }
  Duct at Ramp: { is: DuctSegment, at: [977 mm, 21.2, 0.2], box: [1, 0.3, 0.3] }
  Window 6: { is: Window, at: [0, 25, 0], box: [1, 2, 1] }
  Pipe in Window: { is: PipeSegment, at: [973 mm, 25.2, 0.2], box: [1, 0.3, 0.3] }
  Pipe at Window: { is: PipeSegment, at: [977 mm, 26.2, 0.2], box: [1, 0.3, 0.3] }
  Duct 7: { is: DuctSegment, at: [0, 30, 0], box: [1, 2, 1] }
  Pipe in Duct: { is: PipeSegment, at: [988 mm, 30.2, 0.2], box: [1, 0.3, 0.3] }
  Pipe at Duct: { is: PipeSegment, at: [992 mm, 31.2, 0.2], box: [1, 0.3, 0.3] }
  Pipe 8: { is: PipeSegment, at: [0, 35, 0], box: [1, 2, 1] }
  Tray in Pipe: { is: CableCarrierSegment, at: [988 mm, 35.2, 0.2], box: [1, 0.3, 0.3] }
  Tray at Pipe: { is: CableCarrierSegment, at: [992 mm, 36.2, 0.2], box: [1, 0.3, 0.3] }
  Duct 9: { is: DuctSegment, at: [0, 40, 0], box: [1, 2, 1] }
  Tray in Duct: { is: CableCarrierSegment, at: [988 mm, 40.2, 0.2], box: [1, 0.3, 0.3] }
  Tray at Duct: { is: CableCarrierSegment, at: [992 mm, 41.2, 0.2], box: [1, 0.3, 0.3] }
  LightFixture 10: { is: LightFixture, at: [0, 45, 0], box: [1, 2, 1] }
  Duct in LightFixture: { is: DuctSegment, at: [973 mm, 45.2, 0.2], box: [1, 0.3, 0.3] }
  Duct at LightFixture: { is: DuctSegment, at: [977 mm, 46.2, 0.2], box: [1, 0.3, 0.3] }
  Column 11: { is: Column, at: [0, 50, 0], box: [1, 2, 1] }
  Door in Column: { is: Door, at: [948 mm, 50.2, 0.2], box: [1, 0.3, 0.3] }
  Door at Column: { is: Door, at: [952 mm, 51.2, 0.2], box: [1, 0.3, 0.3] }
  Beam 12: { is: Beam, at: [0, 55, 0], box: [1, 2, 1] }
  Window in Beam: { is: Window, at: [948 mm, 55.2, 0.2], box: [1, 0.3, 0.3] }
  Window at Beam: { is: Window, at: [952 mm, 56.2, 0.2], box: [1, 0.3, 0.3] }
  Wall 13: { is: Wall, at: [0, 60, 0], box: [1, 2, 1] }
  Duct in Wall: { is: DuctSegment, at: [973 mm, 60.2, 0.2], box: [1, 0.3, 0.3] }
  Duct at Wall: { is: DuctSegment, at: [977 mm, 61.2, 0.2], box: [1, 0.3, 0.3] }
  Slab 14: { is: Slab, at: [0, 65, 0], box: [1, 2, 1] }
  Pipe in Slab: { is: PipeSegment, at: [973 mm, 65.2, 0.2], box: [1, 0.3, 0.3] }
  Pipe at Slab: { is: PipeSegment, at: [977 mm, 66.2, 0.2], box: [1, 0.3, 0.3] }
  Furniture 15: { is: Furniture, at: [0, 70, 0], box: [1, 2, 1] }
  Door in Furniture: { is: Door, at: [948 mm, 70.2, 0.2], box: [1, 0.3, 0.3] }
  Door at Furniture: { is: Door, at: [952 mm, 71.2, 0.2], box: [1, 0.3, 0.3] }
  SpaceHeater 16: { is: SpaceHeater, at: [0, 75, 0], box: [1, 2, 1] }
  Door in SpaceHeater: { is: Door, at: [948 mm, 75.2, 0.2], box: [1, 0.3, 0.3] }
  Door at SpaceHeater: { is: Door, at: [952 mm, 76.2, 0.2], box: [1, 0.3, 0.3] }

expect:
  services-frame-1: { pass: Pipe at Beam, fail: Pipe in Beam }
  plant-frame-1: { pass: Boiler at Column, fail: Boiler in Column }
  plant-frame-2: { pass: LightFixture at Beam, fail: LightFixture in Beam }
  services-stair-1: { pass: Duct at Stair, fail: Duct in Stair }
  services-stair-2: { pass: Duct at Ramp, fail: Duct in Ramp }
  services-filling-1: { pass: Pipe at Window, fail: Pipe in Window }
  pipe-duct-1: { pass: Pipe at Duct, fail: Pipe in Duct }
  tray-services-1: { pass: Tray at Pipe, fail: Tray in Pipe }
  tray-services-2: { pass: Tray at Duct, fail: Tray in Duct }
  services-lamp-1: { pass: Duct at LightFixture, fail: Duct in LightFixture }
  frame-filling-1: { pass: Door at Column, fail: Door in Column }
  frame-filling-2: { pass: Window at Beam, fail: Window in Beam }
  wall-opening-1: { pass: Duct at Wall, fail: Duct in Wall }
  slab-opening-1: { pass: Pipe at Slab, fail: Pipe in Slab }
  door-blocked-1: { pass: Door at Furniture, fail: Door in Furniture }
  door-blocked-2: { pass: Door at SpaceHeater, fail: Door in SpaceHeater }
---
# What is meant to touch, or is drilled on site.
elements:
  Wall:    { is: Wall, at: [0, 0, 0], box: [4, 0.2, 3] }
  Thin:    { is: PipeSegment, at: [1, -1, 1], box: [49 mm, 2, 49 mm] }
  Thick:   { is: PipeSegment, at: [2, -1, 1], box: [50 mm, 2, 50 mm] }
  Conduit: { is: CableCarrierSegment, PredefinedType: CONDUITSEGMENT, at: [3, -1, 1], box: [60 mm, 2, 60 mm] }

expect:
  wall-opening:   { fail: Thick, not-counted: [Thin, Conduit] }
  slab-opening:   not-applicable
  services-frame: not-applicable
---
elements:
  Main:     { is: PipeSegment, ports: true, at: [0, 0, 0], box: [6, 0.2, 0.2] }
  Crossing: { is: PipeSegment, ports: true, at: [1, -1, 188 mm], box: [0.2, 2, 0.2] }
  Grazing:  { is: PipeSegment, ports: true, at: [2, -1, 192 mm], box: [0.2, 2, 0.2] }
  Branch:   { is: PipeSegment, isConnectedTo: Main, at: [3, 0.1, 0], box: [0.2, 2, 0.2] }

expect:
  same-trade-1: { pass: [Main, Grazing, Branch], fail: Crossing }
---
elements:
  Main:     { is: DuctSegment, ports: true, at: [0, 0, 0], box: [6, 0.2, 0.2] }
  Crossing: { is: DuctSegment, ports: true, at: [1, -1, 188 mm], box: [0.2, 2, 0.2] }
  Grazing:  { is: DuctSegment, ports: true, at: [2, -1, 192 mm], box: [0.2, 2, 0.2] }
  Branch:   { is: DuctSegment, isConnectedTo: Main, at: [3, 0.1, 0], box: [0.2, 2, 0.2] }

expect:
  same-trade-2: { pass: [Main, Grazing, Branch], fail: Crossing }
