elements:
  Wall: { is: Wall, GlobalId: "000000000000000000000z", at: [0, 0, 0], box: [1, 0.3, 0.3] }
  Wall copy: { is: Wall, GlobalId: "000000000000000000001A", at: [4 mm, 0, 0], box: [1, 0.3, 0.3] }
  Wall beside: { is: Wall, GlobalId: "000000000000000000002B", at: [-7 mm, 0, 0], box: [1, 0.3, 0.3] }
  Furniture: { is: Furniture, GlobalId: "000000000000000000003z", at: [0, 2, 0], box: [1, 0.3, 0.3] }
  Furniture copy: { is: Furniture, GlobalId: "000000000000000000004A", at: [4 mm, 2, 0], box: [1, 0.3, 0.3] }
  Furniture beside: { is: Furniture, GlobalId: "000000000000000000005B", at: [-7 mm, 2, 0], box: [1, 0.3, 0.3] }
  PipeSegment: { is: PipeSegment, GlobalId: "000000000000000000006z", at: [0, 4, 0], box: [1, 0.3, 0.3] }
  PipeSegment copy: { is: PipeSegment, GlobalId: "000000000000000000007A", at: [4 mm, 4, 0], box: [1, 0.3, 0.3] }
  PipeSegment beside: { is: PipeSegment, GlobalId: "000000000000000000008B", at: [-7 mm, 4, 0], box: [1, 0.3, 0.3] }
  PipeFitting: { is: PipeFitting, GlobalId: "000000000000000000009z", at: [0, 6, 0], box: [1, 0.3, 0.3] }
  PipeFitting copy: { is: PipeFitting, GlobalId: "000000000000000000010A", at: [4 mm, 6, 0], box: [1, 0.3, 0.3] }
  PipeFitting beside: { is: PipeFitting, GlobalId: "000000000000000000011B", at: [-7 mm, 6, 0], box: [1, 0.3, 0.3] }
  Outlet: { is: Outlet, GlobalId: "000000000000000000012z", at: [0, 8, 0], box: [1, 0.3, 0.3] }
  Outlet copy: { is: Outlet, GlobalId: "000000000000000000013A", at: [4 mm, 8, 0], box: [1, 0.3, 0.3] }
  Outlet beside: { is: Outlet, GlobalId: "000000000000000000014B", at: [-7 mm, 8, 0], box: [1, 0.3, 0.3] }
  Valve: { is: Valve, GlobalId: "000000000000000000015z", at: [0, 10, 0], box: [1, 0.3, 0.3] }
  Valve copy: { is: Valve, GlobalId: "000000000000000000016A", at: [4 mm, 10, 0], box: [1, 0.3, 0.3] }
  Valve beside: { is: Valve, GlobalId: "000000000000000000017B", at: [-7 mm, 10, 0], box: [1, 0.3, 0.3] }
  Boiler: { is: Boiler, GlobalId: "000000000000000000018z", at: [0, 12, 0], box: [1, 0.3, 0.3] }
  Boiler copy: { is: Boiler, GlobalId: "000000000000000000019A", at: [4 mm, 12, 0], box: [1, 0.3, 0.3] }
  Boiler beside: { is: Boiler, GlobalId: "000000000000000000020B", at: [-7 mm, 12, 0], box: [1, 0.3, 0.3] }
  Pump: { is: Pump, GlobalId: "000000000000000000021z", at: [0, 14, 0], box: [1, 0.3, 0.3] }
  Pump copy: { is: Pump, GlobalId: "000000000000000000022A", at: [4 mm, 14, 0], box: [1, 0.3, 0.3] }
  Pump beside: { is: Pump, GlobalId: "000000000000000000023B", at: [-7 mm, 14, 0], box: [1, 0.3, 0.3] }

expect:
  duplicate-1: { pass: [Wall, Wall beside], fail: Wall copy }
  duplicate-2: { pass: [Furniture, Furniture beside], fail: Furniture copy }
  duplicate-3: { pass: [PipeSegment, PipeSegment beside], fail: PipeSegment copy }
  duplicate-4: { pass: [PipeFitting, PipeFitting beside], fail: PipeFitting copy }
  duplicate-5: { pass: [Outlet, Outlet beside], fail: Outlet copy }
  duplicate-6: { pass: [Valve, Valve beside], fail: Valve copy }
  duplicate-7: { pass: [Boiler, Boiler beside], fail: Boiler copy }
  duplicate-8: { pass: [Pump, Pump beside], fail: Pump copy }
