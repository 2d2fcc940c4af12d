elements:
  Wall copy: { is: Wall, at: [4 mm, 0, 0], box: [1, 0.3, 0.3] }
  Wall: { is: Wall, at: [0, 0, 0], box: [1, 0.3, 0.3] }
  Wall beside: { is: Wall, at: [-7 mm, 0, 0], box: [1, 0.3, 0.3] }
  Furniture copy: { is: Furniture, at: [4 mm, 2, 0], box: [1, 0.3, 0.3] }
  Furniture: { is: Furniture, at: [0, 2, 0], box: [1, 0.3, 0.3] }
  Furniture beside: { is: Furniture, at: [-7 mm, 2, 0], box: [1, 0.3, 0.3] }
  PipeSegment copy: { is: PipeSegment, at: [4 mm, 4, 0], box: [1, 0.3, 0.3] }
  PipeSegment: { is: PipeSegment, at: [0, 4, 0], box: [1, 0.3, 0.3] }
  PipeSegment beside: { is: PipeSegment, at: [-7 mm, 4, 0], box: [1, 0.3, 0.3] }
  PipeFitting copy: { is: PipeFitting, at: [4 mm, 6, 0], box: [1, 0.3, 0.3] }
  PipeFitting: { is: PipeFitting, at: [0, 6, 0], box: [1, 0.3, 0.3] }
  PipeFitting beside: { is: PipeFitting, at: [-7 mm, 6, 0], box: [1, 0.3, 0.3] }
  Outlet copy: { is: Outlet, at: [4 mm, 8, 0], box: [1, 0.3, 0.3] }
  Outlet: { is: Outlet, at: [0, 8, 0], box: [1, 0.3, 0.3] }
  Outlet beside: { is: Outlet, at: [-7 mm, 8, 0], box: [1, 0.3, 0.3] }
  Valve copy: { is: Valve, at: [4 mm, 10, 0], box: [1, 0.3, 0.3] }
  Valve: { is: Valve, at: [0, 10, 0], box: [1, 0.3, 0.3] }
  Valve beside: { is: Valve, at: [-7 mm, 10, 0], box: [1, 0.3, 0.3] }
  Boiler copy: { is: Boiler, at: [4 mm, 12, 0], box: [1, 0.3, 0.3] }
  Boiler: { is: Boiler, at: [0, 12, 0], box: [1, 0.3, 0.3] }
  Boiler beside: { is: Boiler, at: [-7 mm, 12, 0], box: [1, 0.3, 0.3] }
  Pump copy: { is: Pump, at: [4 mm, 14, 0], box: [1, 0.3, 0.3] }
  Pump: { is: Pump, at: [0, 14, 0], box: [1, 0.3, 0.3] }
  Pump beside: { is: Pump, at: [-7 mm, 14, 0], box: [1, 0.3, 0.3] }

expect:
  duplicate-1: { pass: [Wall, Wall beside], fail: Wall copy }
  duplicate-2: { pass: [Furniture, Furniture beside], fail: Furniture copy }
  duplicate-3: { pass: [PipeSegment, PipeSegment beside], fail: PipeSegment copy }
  duplicate-4: { pass: [PipeFitting, PipeFitting beside], fail: PipeFitting copy }
  duplicate-5: { pass: [Outlet, Outlet beside], fail: Outlet copy }
  duplicate-6: { pass: [Valve, Valve beside], fail: Valve copy }
  duplicate-7: { pass: [Boiler, Boiler beside], fail: Boiler copy }
  duplicate-8: { pass: [Pump, Pump beside], fail: Pump copy }
---
# A copy often keeps its GlobalId.
elements:
  Wall copy: { is: Wall, GlobalId: "000000000000000000000z", at: [0, 0, 0], box: [1, 0.3, 0.3] }
  Wall:      { is: Wall, GlobalId: "000000000000000000000z", at: [0, 0, 0], box: [1, 0.3, 0.3] }

expect:
  duplicate-1: { pass: Wall, fail: Wall copy }
