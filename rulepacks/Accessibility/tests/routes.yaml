elements:
  Loop carpet: { is: Covering, Pset.PileHeight: 13 mm }
  Shag carpet: { is: Covering, Pset.PileHeight: 14 mm }
  Upper:       { is: BuildingStorey, at: [0, 0, 3] }
  Low light:   { is: SwitchingDevice, in: Upper, at: [0, 0, 4.18], box: [0.08, 0.02, 0.08] }
  High light:  { is: SwitchingDevice, in: Upper, at: [1, 0, 4.19], box: [0.08, 0.02, 0.08] }

expect:
  302.2:   { pass: Loop carpet, fail: Shag carpet }
  308.2.1: { pass: Low light, fail: High light }
---
elements:
  Spine:   { is: Space, LongName: Corridor, at: [0, 5, 0], box: [70, 60 in, 80 in] }
  Passage: { is: Space, LongName: Corridor, at: [0, 10, 0], box: [61, 36 in, 80 in] }
  Tunnel:  { is: Space, LongName: Corridor, at: [0, 15, 0], box: [61.1, 35.9 in, 79 in] }
  Foyer:   { is: Space, LongName: Lobby, at: [0, 20, 0], box: [4, 4, 80 in] }
  Porch:   { is: Space, LongName: Lobby, at: [5, 20, 0], box: [2, 2, 79 in] }
  High:    { is: Space, LongName: Office, at: [10, 20, 0], box: [4, 4, 80 in] }
  Low:     { is: Space, LongName: Office, at: [15, 20, 0], box: [4, 4, 79 in] }

expect:
  307.4-1: { pass: Spine, fail: Tunnel }
  307.4-2: { pass: Foyer, fail: Porch }
  307.4-5: { pass: High, fail: Low }
  403.5.1: { pass: Passage, fail: Tunnel }
  403.5.3: { pass: [Spine, Passage], fail: Tunnel }
---
elements:
  House:  Building
  Ground: { is: BuildingStorey, in: House, at: [0, 0, 0] }
  First:  { is: BuildingStorey, in: House, at: [0, 0, 3] }
  Second: { is: BuildingStorey, in: House, at: [0, 0, 6] }
  Front:  { is: Door, in: Ground, Pset.IsExternal: true, at: [1, -0.1, 0], box: [1, 0.1, 2.1] }
  Hall:   { is: Space, LongName: Lobby, in: Ground, at: [0, 0, 0], box: [4, 4, 2.7] }
  Raised: { is: Space, LongName: Office, in: Ground, at: [4, 0, 0.15], box: [4, 4, 2.5] }
  Served: { is: Space, LongName: Office, in: First, at: [0, 0, 3], box: [4, 4, 2.7] }
  Top:    { is: Space, LongName: Office, in: Second, at: [0, 0, 6], box: [27.9, 10, 2.7] }
  Car:    { is: TransportElement, PredefinedType: ELEVATOR, in: Ground, at: [-1.6, 1, 0], box: [1.6, 1.6, 5] }

expect:
  206.2.3: { pass: First, fail: Second, not-counted: Ground }
  402.2:   { pass: Hall, fail: Raised }
---
elements:
  House:      Building
  Ground:     { is: BuildingStorey, in: House, at: [0, 0, 0] }
  First:      { is: BuildingStorey, in: House, at: [0, 0, 3] }
  Front:      { is: Door, in: Ground, Pset.IsExternal: true, at: [1, -0.1, 0], box: [1, 0.1, 2.1] }
  Hall:       { is: Space, LongName: Lobby, in: Ground, at: [0, 0, 0], box: [4, 4, 2.7] }
  Study:      { is: Space, LongName: Office, in: First, at: [0, 0, 3], box: [4, 4, 2.7] }
  Lift shaft: Group

expect:
  206.2.3: { unknown: First }
---
# Two storeys may be those of a small private building.
elements:
  House:  Building
  Ground: { is: BuildingStorey, in: House, at: [0, 0, 0] }
  First:  { is: BuildingStorey, in: House, at: [0, 0, 3] }
  Front:  { is: Door, in: Ground, Pset.IsExternal: true, at: [1, -0.1, 0], box: [1, 0.1, 2.1] }
  Hall:   { is: Space, LongName: Lobby, in: Ground, at: [0, 0, 0], box: [30, 10, 2.7] }
  Study:  { is: Space, LongName: Office, in: First, at: [0, 0, 3], box: [30, 10, 2.7] }

expect:
  206.2.3: { unknown: First }
---
elements:
  Wall:   { is: Wall, at: [0, -0.2, 0], box: [10, 0.2, 2.5] }
  Hall:   { is: Space, LongName: Corridor, at: [0, 0, 0], box: [10, 2, 2.5] }
  Flat:   { is: Furniture, at: [1, 0, 28 in], box: [0.6, 4 in, 0.6] }
  Deep:   { is: Furniture, at: [3, 0, 28 in], box: [0.6, 4.1 in, 0.6] }
  Low:    { is: Furniture, at: [5, 0, 27 in], box: [0.6, 12 in, 0.6] }
  Wide:   { is: Space, LongName: Lobby, at: [0, 5, 0], box: [3, 36 in, 2.5] }
  Narrow: { is: Space, LongName: Lobby, at: [0, 9, 0], box: [3, 35.9 in, 2.5] }

expect:
  307.2:     { pass: Flat, fail: Deep, not-counted: Low }
  403.5.1-2: { pass: Wide, fail: Narrow }
---
elements:
  Brief:    { is: Space, LongName: Corridor, at: [0, 0, 0], box: [8, 1.2, 2.5] }
  West 1:   { is: Space, LongName: Office, at: [-3, 0, 0], box: [3, 1.2, 2.5] }
  East 1:   { is: Space, LongName: Office, at: [8, 0, 0], box: [3, 1.2, 2.5] }
  Pier 1:   { is: Column, at: [4, 0, 0], box: [24 in, 0.35, 2.5] }
  Extended: { is: Space, LongName: Corridor, at: [0, 5, 0], box: [8, 1.2, 2.5] }
  West 2:   { is: Space, LongName: Office, at: [-3, 5, 0], box: [3, 1.2, 2.5] }
  East 2:   { is: Space, LongName: Office, at: [8, 5, 0], box: [3, 1.2, 2.5] }
  Pier 2:   { is: Column, at: [4, 5, 0], box: [25 in, 0.35, 2.5] }

expect:
  403.5.1-1: { pass: Brief, fail: Extended }
