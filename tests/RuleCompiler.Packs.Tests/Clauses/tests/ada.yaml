elements:
  Two short: { is: Space, at: [0, 0, 0], box: [7, 1.2, 2.5], P.HandicapAccessible: true }
  In 1: { is: Door, at: [-0.05, 0.1, 0], box: [0.05, 1, 2.1] }
  Out 1: { is: Door, at: [7, 0.1, 0], box: [0.05, 1, 2.1] }
  Pier 1.1: { is: Column, at: [2, 0, 0], box: [0.6, 0.35, 2.5] }
  Pier 1.2: { is: Column, at: [3.83, 0, 0], box: [0.6, 0.35, 2.5] }
  Too long: { is: Space, at: [0, 5, 0], box: [7, 1.2, 2.5], P.HandicapAccessible: true }
  In 2: { is: Door, at: [-0.05, 5.1, 0], box: [0.05, 1, 2.1] }
  Out 2: { is: Door, at: [7, 5.1, 0], box: [0.05, 1, 2.1] }
  Pier 2.1: { is: Column, at: [2, 5, 0], box: [0.62, 0.35, 2.5] }
  Too close: { is: Space, at: [0, 10, 0], box: [7, 1.2, 2.5], P.HandicapAccessible: true }
  In 3: { is: Door, at: [-0.05, 10.1, 0], box: [0.05, 1, 2.1] }
  Out 3: { is: Door, at: [7, 10.1, 0], box: [0.05, 1, 2.1] }
  Pier 3.1: { is: Column, at: [2, 10, 0], box: [0.6, 0.35, 2.5] }
  Pier 3.2: { is: Column, at: [3.8, 10, 0], box: [0.6, 0.35, 2.5] }
  Too tight: { is: Space, at: [0, 15, 0], box: [7, 1.2, 2.5], P.HandicapAccessible: true }
  In 4: { is: Door, at: [-0.05, 15.1, 0], box: [0.05, 1, 2.1] }
  Out 4: { is: Door, at: [7, 15.1, 0], box: [0.05, 1, 2.1] }
  Pier 4.1: { is: Column, at: [2, 15, 0], box: [0.3, 0.4, 2.5] }
expect:
  ADA-403.5.1: { pass: [Two short], fail: [Too long, Too close, Too tight] }
---
elements:
  Speaking lift: { is: TransportElement, P.Signal: verbal }
  Slow lift: { is: TransportElement, P: { Signal: tone, Tone: 1500 Hz, Speed: 1 m/s, DestinationOriented: false } }
  Fast lift: { is: TransportElement, P: { Signal: tone, Tone: 1500 Hz, Speed: 1.1 m/s, DestinationOriented: false } }
expect:
  ADA-407.4.8.2.1: { pass: [Speaking lift, Slow lift], fail: [Fast lift] }
---
elements:
  Sign low: { is: Sign, P.OnCarControl: false, hasPart: [Lettering low, Braille low] }
  Lettering low: { is: DiscreteAccessory, at: [0, 0, 1.3], box: [0.1, 0.002, 0.03] }
  Braille low: { is: DiscreteAccessory, at: [0, 0, 1.28], box: [0.05, 0.002, 0.01] }
  Sign tight: { is: Sign, P.OnCarControl: false, hasPart: [Lettering tight, Braille tight] }
  Lettering tight: { is: DiscreteAccessory, at: [1, 0, 1.3], box: [0.1, 0.002, 0.03] }
  Braille tight: { is: DiscreteAccessory, at: [1, 0, 1.281], box: [0.05, 0.002, 0.01] }
  Sign high: { is: Sign, P.OnCarControl: false, hasPart: [Lettering high, Braille high] }
  Lettering high: { is: DiscreteAccessory, at: [2, 0, 1.3], box: [0.1, 0.002, 0.03] }
  Braille high: { is: DiscreteAccessory, at: [2, 0, 1.34], box: [0.05, 0.002, 0.01] }
  Sign beside: { is: Sign, P.OnCarControl: true, hasPart: [Lettering beside, Braille beside] }
  Lettering beside: { is: DiscreteAccessory, at: [3, 0, 1.3], box: [0.1, 0.002, 0.03] }
  Braille beside: { is: DiscreteAccessory, at: [3.105, 0, 1.31], box: [0.05, 0.002, 0.01] }
  Sign aslant: { is: Sign, P.OnCarControl: true, hasPart: [Lettering aslant, Braille aslant] }
  Lettering aslant: { is: DiscreteAccessory, at: [4, 0, 1.3], box: [0.1, 0.002, 0.03] }
  Braille aslant: { is: DiscreteAccessory, at: [4.11, 0, 1.27], box: [0.05, 0.002, 0.01] }
expect:
  ADA-703.3.2-1: { pass: [Braille low], fail: [Braille high] }
  ADA-703.3.2-2: { pass: [Sign low, Sign beside], fail: [Sign tight] }
  ADA-703.3.2-3: { pass: [Sign beside], fail: [Sign aslant] }
---
elements:
  Upper room: { is: Space, at: [0, 0, 3], box: [6, 3, 2.5] }
  Table: { is: Furniture, at: [0, 1, 3.8], box: [1, 1, 0.06] }
  High table: { is: Furniture, at: [2, 1, 3], box: [1, 1, 0.87] }
  Low table: { is: Furniture, at: [4, 1, 3], box: [1, 1, 0.7] }
  Deep transfer steps: { is: Stair, at: [0, 9, 0], stair: { risers: 3, riser: 0.2, tread: 0.36, width: 0.61 } }
  Short transfer steps: { is: Stair, at: [0, 12, 0], stair: { risers: 3, riser: 0.2, tread: 0.35, width: 0.61 } }
expect:
  ADA-902.3: { pass: [Table], fail: [High table, Low table] }
  ADA-1008.3.2.1: { pass: [Deep transfer steps], fail: [Short transfer steps] }
