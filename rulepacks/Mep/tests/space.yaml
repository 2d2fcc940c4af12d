elements:
  Beam:         { is: Beam, at: [2, 0, 3], box: [0.3, 4, 0.5] }
  Door:         { is: Door, at: [2, 6, 0], box: [0.05, 1, 2] }
  Low pipe:     { is: PipeSegment, at: [0, 0.5, 2.5], box: [4, 0.1, 0.1] }
  High pipe:    { is: PipeSegment, at: [0, 1, 3.2], box: [4, 0.1, 0.1] }
  Low duct:     { is: DuctSegment, at: [0, 2, 2.5], box: [4, 0.4, 0.3] }
  High duct:    { is: DuctSegment, at: [0, 3, 3.1], box: [4, 0.4, 0.3] }
  Drop:         { is: PipeSegment, at: [1, 2.1, 0], box: [0.1, 0.1, 3] }
  Door pipe:    { is: PipeSegment, at: [0, 6.5, 1], box: [4, 0.1, 0.1] }
  Clear tray:   { is: CableCarrierSegment, at: [3, 0, 2], box: [0.3, 4, 0.1] }
  Cut tray:     { is: CableCarrierSegment, at: [3, 0, 2.55], box: [0.3, 4, 0.1] }
  Free valve:   { is: Valve, at: [5, 0, 1], box: [0.1, 0.1, 0.1] }
  Buried valve: { is: Valve, at: [2.1, 0.1, 3.1], box: [0.1, 0.1, 0.1] }

expect:
  structure:         { pass: [Low pipe, Low duct], fail: [High pipe, High duct] }
  trades:            { pass: [Low pipe, Clear tray], fail: [Drop, Cut tray] }
  doors-and-windows: { pass: Low pipe, fail: Door pipe }
  valve-access:      { pass: Free valve, fail: Buried valve }
---
elements:
  Pump 1:    { is: Pump, at: [0, 0, 0], box: [0.5, 0.5, 0.5] }
  Pump 2:    { is: Pump, at: [0.55, 0, 0], box: [0.5, 0.5, 0.5] }
  Pump 3:    { is: Pump, at: [2, 0, 0], box: [0.5, 0.5, 0.5] }
  Chiller 1: { is: Chiller, at: [0, 5, 0], box: [2, 4, 2] }
  Chiller 2: { is: Chiller, at: [3, 5, 0], box: [2, 4, 2] }
  Chiller 3: { is: Chiller, at: [6.5, 5, 0], box: [2, 4, 2] }
  Wet board: { is: DistributionBoard, at: [10, 0, 0], box: [1, 0.4, 2] }
  Dry board: { is: DistributionBoard, at: [10, 2, 0], box: [1, 0.4, 2] }
  Water:     { is: PipeSegment, at: [9, 0.1, 3], box: [3, 0.1, 0.1] }
  Gas near:  { is: PipeSegment, at: [20, 0, 0], box: [0.03, 0.03, 2] }
  Gas far:   { is: PipeSegment, at: [21, 0, 0], box: [0.03, 0.03, 2] }
  Socket:    { is: Outlet, at: [20.1, 0, 1], box: [0.08, 0.04, 0.08] }

expect:
  pump-access:    { pass: Pump 3, fail: [Pump 1, Pump 2] }
  chiller-access: { pass: Chiller 3, fail: [Chiller 1, Chiller 2] }
  switchboard:    { pass: Dry board, fail: Wet board }
  gas-and-power:  { pass: Gas far, fail: Gas near, not-counted: Water }
---
elements:
  Door:       { is: Door, at: [2, 0, 0], box: [0.1, 1, 2] }
  Floor pipe: { is: PipeSegment, at: [0, 0.5, -0.01], box: [4, 0.02, 0.02] }

expect:
  doors-and-windows: { pass: Floor pipe }
  structure:         not-applicable
  trades:            not-applicable
