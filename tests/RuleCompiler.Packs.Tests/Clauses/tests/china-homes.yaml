parameters: { siteSlope: 9 % }
elements:
  Plot: { is: Site }
  Low terrace: { is: GeographicElement, at: [0, 0, -1], box: [10, 20, 1], in: Plot }
  Retaining wall: { is: Wall, at: [10, 0, 0], box: [0.3, 20, 2.5] }
  Middle terrace: { is: GeographicElement, at: [10.3, 0, 1.5], box: [10, 20, 1], in: Plot }
  High terrace: { is: GeographicElement, at: [21, 0, 3], box: [10, 20, 1], in: Plot }
  House below: { is: Wall, at: [7.8, 1, 0], box: [0.2, 5, 3], P.IsExternal: true }
  House above: { is: Wall, at: [13.2, 1, 2.5], box: [0.2, 5, 3], P.IsExternal: true }
expect:
  GB55038-3.2.4-1: pass
  GB55038-3.2.4-2: { pass: [Middle terrace], fail: [High terrace] }
  GB55038-3.2.4-3: fail
---
parameters: { siteSlope: 9 % }
elements:
  Plot: { is: Site }
  Low terrace: { is: GeographicElement, at: [0, 0, -1], box: [10, 20, 1], in: Plot }
  Retaining wall: { is: Wall, at: [10, 0, 0], box: [0.3, 20, 2.5] }
  House below: { is: Wall, at: [7.8, 1, 0], box: [0.2, 5, 3], P.IsExternal: true }
expect:
  GB55038-3.2.4-1: fail
  GB55038-3.2.4-3: pass
---
parameters: { newBuild: true }
elements:
  House: { is: Building }
  F1: { is: BuildingStorey, in: House, at: [0, 0, 0] }
  F2: { is: BuildingStorey, in: House, at: [0, 0, 3] }
  F3: { is: BuildingStorey, in: House, at: [0, 0, 5.9] }
  Bedroom 1: { is: Space, at: [0, 0, 0], box: [3, 3, 2.6], in: F1 }
  Soffit 1: { is: Covering, at: [0, 0, 2.2], box: [1, 3, 0.4] }
  Bedroom 2: { is: Space, at: [5, 0, 0], box: [3, 3, 2.6], in: F1 }
  Soffit 2: { is: Covering, at: [5, 0, 2.2], box: [1.1, 3, 0.4] }
  Kitchen: { is: Space, at: [10, 0, 3], box: [3, 3, 2.2], in: F2 }
  Bathroom: { is: Space, at: [15, 0, 3], box: [3, 3, 2.19], in: F2 }
  Bedroom 3: { is: Space, at: [20, 0, 5.9], box: [3, 3, 2.4], in: F3 }
  Eaves 1: { is: Roof, at: [20, 0, 7.7], box: [1.5, 3, 0.6], PredefinedType: SHED_ROOF }
  Bedroom 4: { is: Space, at: [25, 0, 5.9], box: [3, 3, 2.4], in: F3 }
  Eaves 2: { is: Roof, at: [25, 0, 7.7], box: [1.6, 3, 0.6], PredefinedType: SHED_ROOF }
expect:
  GB55038-4.1.2-1: { pass: [F1], fail: [F2] }
  GB55038-4.1.2-2: { pass: [Bedroom 1], fail: [Bedroom 2] }
  GB55038-4.1.2-3: { pass: [Bedroom 3], fail: [Bedroom 4] }
  GB55038-4.1.2-4: { pass: [Kitchen], fail: [Bathroom] }
---
elements:
  Bathroom 1: { is: Space, at: [0, 0, 0], box: [2, 2, 2.5] }
  Screed 1: { is: Covering, PredefinedType: MEMBRANE, in: Bathroom 1, at: [0, 0, 0], ramp: { length: 2, rise: 0.02, width: 2 } }
  Gully 1: { is: WasteTerminal, at: [0.05, 1, -0.1], box: [0.1, 0.1, 0.1] }
  Bathroom 2: { is: Space, at: [0, 4, 0], box: [2, 2, 2.5] }
  Screed 2: { is: Covering, PredefinedType: MEMBRANE, in: Bathroom 2, at: [0, 4, 0],
    ramp: { length: 2, rise: 0.019, width: 2 } }
  Gully 2: { is: WasteTerminal, at: [0.05, 5, -0.1], box: [0.1, 0.1, 0.1] }
  Bathroom 3: { is: Space, at: [0, 8, 0], box: [2, 2, 2.5] }
  Screed 3: { is: Covering, PredefinedType: MEMBRANE, in: Bathroom 3, at: [0, 8, 0], ramp: { length: 2, rise: 0.02, width: 2 } }
  Gully 3: { is: WasteTerminal, at: [1.85, 9, -0.1], box: [0.1, 0.1, 0.1] }
expect:
  GB55038-4.1.9(1): { pass: [Bathroom 1], fail: [Bathroom 2, Bathroom 3] }
---
elements:
  Deck: { is: Slab, at: [-1, 0, -0.2], box: [12, 2, 0.2] }
  Flat 1: { is: Zone }
  Balcony 1: { is: Space, at: [0, 0, 0], box: [3, 2, 2.5], P.Enclosed: false, in: Flat 1 }
  Close railing: { is: Railing, in: Balcony 1, P: { HardToClimb: true, ForPots: false },
    hasPart: [Rail 1, Bar 1.1, Bar 1.2, Bar 1.3, Bar 1.4] }
  Rail 1: { is: Member, at: [1, 0, 1.16], box: [0.49, 0.04, 0.042] }
  Bar 1.1: { is: Member, at: [1, 0, 0], box: [0.04, 0.04, 1.16] }
  Bar 1.2: { is: Member, at: [1.15, 0, 0], box: [0.04, 0.04, 1.16] }
  Bar 1.3: { is: Member, at: [1.3, 0, 0], box: [0.04, 0.04, 1.16] }
  Bar 1.4: { is: Member, at: [1.45, 0, 0], box: [0.04, 0.04, 1.16] }
  Flat 2: { is: Zone }
  Balcony 2: { is: Space, at: [3.1, 0, 0], box: [3, 2, 2.5], P.Enclosed: false, in: Flat 2 }
  Open railing: { is: Railing, in: Balcony 2, P: { HardToClimb: true, ForPots: false },
    hasPart: [Rail 2, Bar 2.1, Bar 2.2, Bar 2.3, Bar 2.4] }
  Rail 2: { is: Member, at: [4.1, 0, 1.16], box: [0.505, 0.04, 0.04] }
  Bar 2.1: { is: Member, at: [4.1, 0, 0], box: [0.04, 0.04, 1.16] }
  Bar 2.2: { is: Member, at: [4.255, 0, 0], box: [0.04, 0.04, 1.16] }
  Bar 2.3: { is: Member, at: [4.41, 0, 0], box: [0.04, 0.04, 1.16] }
  Bar 2.4: { is: Member, at: [4.565, 0, 0], box: [0.04, 0.04, 1.16] }
  Divider: { is: Wall, at: [3, 0, 0], box: [0.1, 2, 2.5] }
  Flat 3: { is: Zone }
  Balcony 3: { is: Space, at: [6.1, 0, 0], box: [3, 2, 2.5], P.Enclosed: true, in: Flat 3 }
  Gully: { is: WasteTerminal, at: [2, 1, 0], box: [0.1, 0.1, 0.01], in: Balcony 1 }
  Sealing: { is: Covering, at: [0, 0.1, 0], box: [3, 1.9, 0.002], PredefinedType: MEMBRANE, in: Balcony 1 }
expect:
  GB55038-4.1.15-1: { pass: [Close railing], fail: [Open railing] }
  GB55038-4.1.15-2: { pass: Balcony 1, fail: Balcony 2, not-counted: Balcony 3 }
  GB55038-4.1.15-3: { pass: [Balcony 1], fail: [Balcony 3] }
---
elements:
  Corridor 1: { is: Space, at: [0, 0, 0], box: [8, 1.2, 2.2], P: { Communal: true, EnclosedGallery: true } }
  Window 1: { is: Window, at: [2, -0.1, 1], box: [1, 0.1, 1], P.Openable: true }
  Corridor 2: { is: Space, at: [0, 5, 0], box: [8, 1.19, 2.2], P: { Communal: true, EnclosedGallery: true } }
  Window 2: { is: Window, at: [2, 4.9, 1], box: [1, 0.1, 1], P.Openable: false }
expect:
  GB55038-4.2.1-1: { pass: [Corridor 1], fail: [Corridor 2] }
  GB55038-4.2.1-2: { pass: [Corridor 1], fail: [Corridor 2] }
