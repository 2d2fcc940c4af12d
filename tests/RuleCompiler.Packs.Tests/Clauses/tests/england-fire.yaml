elements:
  House: { is: Building }
  Next door: { is: Building }
  Top: { is: BuildingStorey, in: House }
  Other top: { is: BuildingStorey, in: Next door }
  Hall: { is: Space, at: [0, 0, 0], box: [3, 3, 2.5], in: Top }
  Roof escape: { is: Space, at: [3.1, 0, 0], box: [6, 3, 2.5], in: Top }
  Wall: { is: Wall, at: [3, 0, 0], box: [0.1, 3, 2.5], hosts: Exit }
  Exit: { is: Door, at: [3, 1, 0], box: [0.1, 1, 2.1], P.FireRating: EI30 }
  Deck: { is: Slab, at: [3.1, 0, -0.2], box: [6, 3, 0.2], PredefinedType: ROOF, P.FireRating: REI30, in: [Top, Structure] }
  Structure: { is: Group }
  Beam: { is: Beam, at: [3.1, 1, -0.5], box: [6, 0.2, 0.3], P.FireRating: R30, in: Structure }
  Window: { is: Window, at: [4, 6.1, 0], box: [1, 0.1, 1], P.FireRating: EI15 }
expect:
  B1-3.10-1: pass
  B1-3.10-2: pass
  B1-3.10-3: pass
  B1-3.10-4: { pass: Exit, not-counted: Window }
---
elements:
  House: { is: Building }
  Next door: { is: Building }
  Top: { is: BuildingStorey, in: House }
  Other top: { is: BuildingStorey, in: Next door }
  Hall: { is: Space, at: [0, 0, 0], box: [3, 3, 2.5], in: Top }
  Roof escape: { is: Space, at: [3.1, 0, 0], box: [6, 3, 2.5], in: Top }
  Wall: { is: Wall, at: [3, 0, 0], box: [0.1, 3, 2.5], hosts: Door }
  Door: { is: Door, at: [3, 1, 0], box: [0.1, 1, 2.1], P.FireRating: EI30 }
  Deck: { is: Slab, at: [3.1, 0, -0.2], box: [6, 3, 0.2], PredefinedType: ROOF, P.FireRating: REI30,
    in: [Other top, Structure] }
  Structure: { is: Group }
  Beam: { is: Beam, at: [3.1, 1, -0.5], box: [6, 0.2, 0.3], P.FireRating: R15, in: Structure }
  Window: { is: Window, at: [4, 5.9, 0], box: [1, 0.1, 1], P.FireRating: EI15 }
expect:
  B1-3.10-1: fail
  B1-3.10-2: fail
  B1-3.10-3: fail
  B1-3.10-4: { fail: Window }
---
elements:
  Party wall: { is: Wall, at: [0, 0, 0], box: [0.2, 8, 3], P.Compartmentation: true }
  Concrete: { is: Slab, at: [-3, 0, 3], box: [6, 4, 0.2], PredefinedType: ROOF, P.Reaction: "A2-s3,d2" }
  Timber: { is: Slab, at: [-3, 4, 3], box: [6, 4, 0.2], PredefinedType: ROOF, P.Reaction: "D-s2,d0" }
  Tiles: { is: Covering, at: [-3, 0, 3.2], box: [6, 4, 0.02], PredefinedType: ROOFING, P.RoofClass: "BROOF(t4)" }
  Felt: { is: Covering, at: [1.69, 4, 3.2], box: [1, 2, 0.02], PredefinedType: ROOFING, P.RoofClass: "CROOF(t4)" }
  Far dome: { is: Window, at: [1.7, 6, 3.2], box: [1, 1, 0.2], PredefinedType: SKYLIGHT, P.Thermoplastic: true }
  Near dome: { is: Window, at: [-2.49, 6, 3.2], box: [1, 1, 0.2], PredefinedType: SKYLIGHT, P.Thermoplastic: true }
expect:
  B1-5.12-1: { pass: [Tiles], fail: [Felt] }
  B1-5.12-2: { pass: [Concrete], fail: [Timber] }
  B1-5.12-3: { pass: [Far dome], fail: [Near dome] }
---
elements:
  Ground: { is: BuildingStorey, at: [0, 0, 0] }
  Second: { is: BuildingStorey, at: [0, 0, 5.1] }
  Loft: { is: Space, at: [0, 0, 5.1], box: [3, 3, 2.5], in: Second }
  Refuse store: { is: Space, at: [0, 0, 0], box: [3, 3, 2.5], in: Ground }
  Protected lobby: { is: Space, at: [3.1, 0, 0], box: [6, 3, 2.5], in: Ground }
  Refuse chute: { is: Space, at: [8, 0, 0], box: [1.1, 1, 2.5], LongName: Refuse store, in: Ground }
  Workshop: { is: Space, at: [0, 10, 0], box: [3, 3, 2.5], in: Ground }
  Open refuse store: { is: Space, at: [3, 10, 0], box: [2, 3, 2.5], in: Ground }
  Strong wall: { is: Wall, at: [3, 0, 0], box: [0.1, 3, 2.5], P: { FireRating: REI60, IsExternal: false }, hosts: Door }
  Door: { is: Door, at: [3, 1, 0], box: [0.1, 1, 2.1], P.FireRating: EI30 }
  Weak wall: { is: Wall, at: [0, 3, 0], box: [3, 0.1, 2.5], P: { FireRating: REI30, IsExternal: false } }
expect:
  B2-5.43-1: { pass: [Strong wall], fail: [Weak wall] }
  B2-5.43-2: { pass: [Refuse store], fail: [Open refuse store] }
  B2-5.43-3: { pass: [Refuse store], fail: [Refuse chute] }
---
elements:
  Bare garage: { is: Space, at: [0, 40, 0], box: [10, 10, 2.5], P.NaturallyVentilated: false }
  Good garage: { is: Space, at: [0, 0, 0], box: [10, 10, 2.5], P.NaturallyVentilated: false }
  Good smoke extract: { is: DistributionSystem, P: { Independent: true, FireFlow: 2500 m3/h } }
  Good outlet 1: { is: AirTerminal, at: [1, 1, 2.2], box: [0.3, 0.3, 0.1], in: [Good garage, Good smoke extract] }
  Good outlet 2: { is: AirTerminal, at: [2, 1, 0.3], box: [0.3, 0.3, 0.1], in: [Good garage, Good smoke extract] }
  Good fan 1: { is: Fan, P: { FireFlow: 1250 m3/h, AbleToRunAlone: true, OwnPowered: true }, in: Good smoke extract }
  Good fan 2: { is: Fan, P: { FireFlow: 1250 m3/h, AbleToRunAlone: true, OwnPowered: true }, in: Good smoke extract }
  Good duct: { is: DuctSegment, at: [0, -2, 2], box: [3, 0.3, 0.3], P.SmokeRated: true, in: Good smoke extract }
  Poor garage: { is: Space, at: [0, 20, 0], box: [10, 10, 2.5], P.NaturallyVentilated: false }
  Poor smoke extract: { is: DistributionSystem, P: { Independent: true, FireFlow: 2490 m3/h } }
  Poor outlet 1: { is: AirTerminal, at: [1, 21, 2.2], box: [0.3, 0.3, 0.1], in: [Poor garage, Poor smoke extract] }
  Poor outlet 2: { is: AirTerminal, at: [2, 21, 2.2], box: [0.3, 0.3, 0.1], in: [Poor garage, Poor smoke extract] }
  Poor fan 1: { is: Fan, P: { FireFlow: 1250 m3/h, AbleToRunAlone: true, OwnPowered: true }, in: Poor smoke extract }
  Poor fan 2: { is: Fan, P: { FireFlow: 1250 m3/h, AbleToRunAlone: true, OwnPowered: false }, in: Poor smoke extract }
  Poor duct: { is: DuctSegment, at: [0, 18, 2], box: [3, 0.3, 0.3], P.SmokeRated: false, in: Poor smoke extract }
expect:
  B2-11.5-1: { pass: [Good garage], fail: [Bare garage] }
  B2-11.5-2: { pass: [Good smoke extract], fail: [Poor smoke extract] }
  B2-11.5-3: { pass: [Good smoke extract], fail: [Poor smoke extract] }
  B2-11.5-4: { pass: [Good smoke extract], fail: [Poor smoke extract] }
  B2-11.5-5: { pass: [Good duct], fail: [Poor duct] }
---
parameters: { vehicleAccess: false }
elements:
  Works: { is: Building }
  Ground: { is: BuildingStorey, in: Works }
  Protected stair: { is: Space, at: [0, 0, 0], box: [3, 2, 2.5], in: Ground }
  Near hall: { is: Space, at: [3, 0, 0], box: [41, 2, 2.5], in: Ground }
  Far hall: { is: Space, at: [44, 0, 0], box: [4, 2, 2.5], in: Ground }
  Outlet: { is: FireSuppressionTerminal, at: [1, 0, 1], box: [0.2, 0.2, 0.2], PredefinedType: FIREHYDRANT, in: Protected stair }
  Shed: { is: Space, at: [0, 20, 0], box: [3, 2, 2.5], in: Ground }
  Stray outlet: { is: FireSuppressionTerminal, at: [1, 20, 1], box: [0.2, 0.2, 0.2], PredefinedType: FIREHYDRANT, in: Shed }
expect:
  B2-16.3-1: { pass: [Near hall], fail: [Far hall] }
  B2-16.3-2: { pass: [Outlet], fail: [Stray outlet] }
