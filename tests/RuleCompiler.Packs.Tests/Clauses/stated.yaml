# What no shape can show, and a model must state.
properties:
  signal: { from: "*.Signal" }
  enclosure: { from: "*.Enclosure" }
  impactClass: { from: "*.ImpactClass" }
  roofClass: { from: "*.RoofClass" }
  reaction: { from: "*.Reaction" }
  burning: { from: "*.Burning" }
  speed: { unit: m/s, from: "*.Speed" }
  tone: { unit: Hz, from: "*.Tone" }
  fireFlow: { unit: m3/h, from: "*.FireFlow" }
  integrity: { unit: h, from: "*.Integrity" }
  resistance: { unit: h, from: "*.Resistance" }
  statedClearWidth: { unit: mm, from: "*.ClearWidth" }
  people: { type: number, from: "*.OccupancyNumber" }

  ableToRunAlone: { type: boolean, from: "*.AbleToRunAlone" }
  cavitySystem: { type: boolean, from: "*.CavitySystem" }
  communal: { type: boolean, from: "*.Communal" }
  compartmentation: { type: boolean, from: "*.Compartmentation" }
  critical: { type: boolean, from: "*.Critical" }
  destinationOriented: { type: boolean, from: "*.DestinationOriented" }
  enclosed: { type: boolean, from: "*.Enclosed" }
  enclosedGallery: { type: boolean, from: "*.EnclosedGallery" }
  forPots: { type: boolean, from: "*.ForPots" }
  hardToClimb: { type: boolean, from: "*.HardToClimb" }
  independent: { type: boolean, from: "*.Independent" }
  naturallyVentilated: { type: boolean, from: "*.NaturallyVentilated" }
  onCarControl: { type: boolean, from: "*.OnCarControl" }
  openable: { type: boolean, from: "*.Openable" }
  ownPowered: { type: boolean, from: "*.OwnPowered" }
  potProof: { type: boolean, from: "*.PotProof" }
  remotelyOperated: { type: boolean, from: "*.RemotelyOperated" }
  secondExit: { type: boolean, from: "*.SecondExit" }
  smokeRated: { type: boolean, from: "*.SmokeRated" }
  thermoplastic: { type: boolean, from: "*.Thermoplastic" }
