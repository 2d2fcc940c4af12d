elements:
  Roomy:  { is: Space, LongName: Toilet, at: [0, 0, 0], box: [2.2, 60 in, 2.5] }
  Beside: { is: Space, LongName: Toilet, at: [2.3, 0, 0], box: [1, 60 in, 2.5] }
  Tight:  { is: Space, LongName: Toilet, at: [10, 0, 0], box: [2.2, 59.9 in, 2.5] }
  Large:  { is: Space, LongName: Sauna, at: [15, 0, 0], box: [2.2, 60 in, 2.5] }
  Small:  { is: Space, LongName: Sauna, at: [20, 0, 0], box: [2.2, 59.9 in, 2.5] }

expect:
  603.2.1: { pass: Roomy, fail: Tight, not-counted: Beside }
  612.3:   { pass: Large, fail: Small }
---
elements:
  Good:          { is: Space, LongName: Toilet, at: [0, 0, 0], box: [3, 56 in, 2.5], hasBoundaryElement: Wide }
  Good WC:       { is: SanitaryTerminal, in: Good, at: [0.3, 0, 0], box: [0.4, 0.7, 430 mm] }
  Good basin:    { is: SanitaryTerminal, in: Good, at: [2, 0, 0.7], box: [0.5, 0.4, 165 mm] }
  Good mirror:   { is: Furniture, in: Good, at: [2, 0, 40 in], box: [0.5, 0.01, 0.8] }
  Good grab bar: { is: Furniture, in: Good, at: [0, 0, 800 mm], box: [0.9, 0.08, 39 mm] }
  Good roll:     { is: Furniture, Name: Toilet roll, in: Good, at: [0, 0.8, 330 mm], box: [0.1, 0.1, 0.1] }
  Wide:          { is: Door, Name: Partition, OverallWidth: 36 in, Pset.ClearWidth: 32 in, at: [1, 56 in, 0], box: [0.9, 0.03, 2] }
  Bad:           { is: Space, LongName: Toilet, at: [10, 0, 0], box: [3, 55 in, 2.5], hasBoundaryElement: Slim }
  Bad WC:        { is: SanitaryTerminal, in: Bad, at: [10.3, 0, 0], box: [0.4, 0.7, 429 mm] }
  Bad basin:     { is: SanitaryTerminal, in: Bad, Pset.RimHeight: 866 mm, at: [12, 0, 0.7], box: [0.5, 0.4, 0.3] }
  Bad mirror:    { is: Furniture, in: Bad, at: [12, 0, 41 in], box: [0.5, 0.01, 0.8] }
  Bad roll:      { is: Furniture, Name: Toilet roll, in: Bad, at: [10, 0.8, 329 mm], box: [0.1, 0.1, 0.1] }
  Slim:          { is: Door, Name: Partition, OverallWidth: 31 in, at: [11, 55 in, 0], box: [31 in, 0.03, 2] }
  Other:         { is: Space, LongName: Toilet, at: [20, 0, 0], box: [3, 3, 2.5] }
  Low grab bar:  { is: Furniture, in: Other, at: [20, 0, 799 mm], box: [0.9, 0.08, 39 mm] }

expect:
  603.3:     { pass: Good, fail: Bad, not-counted: Other }
  604.4:     { pass: Good, fail: Bad }
  604.5:     { pass: Good, fail: Bad }
  604.7:     { pass: Good, fail: Bad }
  604.8.1.2-1: { pass: Good, fail: Bad }
  606.3:     { pass: Good, fail: Bad }
  609.4:     { pass: Good grab bar, fail: Low grab bar }
---
elements:
  Back:        { is: Wall, at: [-1, -0.2, 0], box: [60, 0.2, 2.5] }
  Deep:        { is: Space, LongName: Toilet, at: [0, 0, 0], box: [4, 62 in, 2.5] }
  Urinal 1:    { is: SanitaryTerminal, in: Deep, Pset.RimHeight: 17 in, at: [1, 0, 0.3], box: [0.4, 14 in, 0.6] }
  Urinal 2:    { is: SanitaryTerminal, in: Deep, at: [2, 0, 0.6], box: [0.4, 14 in, 0.6] }
  Shallow:     { is: Space, LongName: Toilet, at: [10, 0, 0], box: [4, 61 in, 2.5] }
  Urinal 3:    { is: SanitaryTerminal, in: Shallow, at: [11, 0, 17.1 in], box: [0.4, 14 in, 0.6] }
  Urinal 4:    { is: SanitaryTerminal, in: Shallow, at: [12, 0, 0.6], box: [0.4, 14 in, 0.6] }
  Washroom:    { is: Space, LongName: Bathroom, at: [20, 0, 0], box: [5, 43 in, 2.5] }
  Basin 1:     { is: SanitaryTerminal, in: Washroom, at: [21, 0, 0.7], box: [0.6, 20 in, 0.15] }
  Shower 1:    { is: SanitaryTerminal, in: Washroom, at: [23, 0, 0], box: [36 in, 36 in, 0.01] }
  Cramped:     { is: Space, LongName: Bathroom, at: [30, 0, 0], box: [5, 42 in, 2.5] }
  Basin 2:     { is: SanitaryTerminal, in: Cramped, at: [31, 0, 0.7], box: [0.6, 20 in, 0.15] }
  Shower 2:    { is: SanitaryTerminal, in: Cramped, at: [33, 0, 0], box: [36 in, 35 in, 0.01] }
  Bathing:     { is: Space, LongName: Bathroom, at: [40, 0, 0], box: [4, 60 in, 2.5] }
  Bathtub 1:   { is: SanitaryTerminal, in: Bathing, at: [41, 0, 0], box: [60 in, 30 in, 0.5] }
  Squeezed:    { is: Space, LongName: Bathroom, at: [50, 0, 0], box: [4, 59 in, 2.5] }
  Bathtub 2:   { is: SanitaryTerminal, in: Squeezed, at: [51, 0, 0], box: [60 in, 30 in, 0.5] }

expect:
  605.2: { pass: Deep, fail: Shallow }
  605.3: { pass: Deep, fail: Shallow }
  606.2: { pass: Washroom, fail: Cramped }
  607.2: { pass: Bathing, fail: Squeezed }
  608.2: { pass: Washroom, fail: Cramped }
---
elements:
  Back:     { is: Wall, at: [-1, -0.2, 0], box: [60, 0.2, 2.5] }
  Good:     { is: Space, LongName: Toilet, at: [0, 0, 0], box: [60 in, 3, 2.5] }
  WC 1:     { is: SanitaryTerminal, in: Good, at: [0.257, 0, 0], box: [0.4, 0.7, 0.45] }
  Bad:      { is: Space, LongName: Toilet, at: [10, 0, 0], box: [3, 3, 2.5] }
  WC 2:     { is: SanitaryTerminal, in: Bad, at: [10.258, 0, 0], box: [0.4, 0.7, 0.45] }
  Cupboard: { is: Furniture, in: Bad, at: [11.52, 0, 0], box: [0.6, 0.7, 1.8] }

expect:
  604.2:   { pass: Good, fail: Bad }
  604.3.1: { pass: Good, fail: Bad }
---
elements:
  Good:              { is: Space, LongName: Toilet, at: [0, 0, 0], box: [3, 3, 2.5] }
  Side grab bar:     { is: Furniture, in: Good, at: [0, 0, 0.85], box: [42 in, 0.08, 0.04] }
  Rear grab bar:     { is: Furniture, in: Good, at: [0, 2, 0.85], box: [36 in, 0.08, 0.04] }
  Low hand dryer:    { is: Furniture, in: Good, at: [0, 0, 0.5], box: [0.3, 0.1, 312 mm] }
  Short:             { is: Space, LongName: Toilet, at: [10, 0, 0], box: [3, 3, 2.5] }
  Short grab bar:    { is: Furniture, in: Short, at: [10, 0, 0.85], box: [41 in, 0.08, 0.04] }
  Close hand dryer:  { is: Furniture, in: Short, at: [10, 0, 0.5], box: [0.3, 0.1, 313 mm] }
  Lone:              { is: Space, LongName: Toilet, at: [20, 0, 0], box: [3, 3, 2.5] }
  Lone grab bar:     { is: Furniture, in: Lone, at: [20, 0, 0.85], box: [42 in, 0.08, 0.04] }
  High hand dryer:   { is: Furniture, in: Lone, at: [22, 0, 1221 mm], box: [0.3, 0.1, 0.3] }

expect:
  308.3.1: { pass: Good, fail: Lone }
  604.5.1: { pass: Good, fail: Short }
  604.5.2: { pass: Good, fail: Lone }
  609.3:   { pass: Side grab bar, fail: Short grab bar }
---
elements:
  Deep:        { is: Space, LongName: Toilet, at: [0, 0, 0], box: [3, 3, 2.5] }
  Partition 1: { is: Door, OperationType: SINGLE_SWING_LEFT, Pset.ClearWidth: 32 in, at: [1, 42 in, 0], box: [0.9, 0.03, 2] }
  Shallow:     { is: Space, LongName: Toilet, at: [10, 0, 0], box: [3, 3, 2.5] }
  Partition 2: { is: Door, OperationType: SINGLE_SWING_LEFT, Pset.ClearWidth: 32 in, at: [11, 41 in, 0], box: [0.9, 0.03, 2] }

expect:
  604.8.1.2-2: { pass: Deep, fail: Shallow }
---
elements:
  Ground:              BuildingStorey
  Basement:            { is: BuildingStorey, at: [0, 0, -3] }
  Wall 1:              { is: Wall, at: [0, -0.2, 0], box: [4, 0.2, 2.5] }
  Wall 2:              { is: Wall, at: [0, -0.2, -3], box: [4, 0.2, 2.5] }
  Wide:                { is: Space, in: Ground, at: [0, 0, 0], box: [4, 43 in, 2.5] }
  Narrow:              { is: Space, in: Basement, at: [0, 0, -3], box: [4, 42 in, 2.5] }
  Drinking fountain 1: { is: SanitaryTerminal, in: Ground, at: [1, 0, 0.7], box: [0.6, 20 in, 0.2] }
  Drinking fountain 2: { is: SanitaryTerminal, in: Basement, at: [1, 0, -2.3], box: [0.6, 20 in, 0.2] }

expect:
  602.2: { pass: Ground, fail: Basement }
