elements:
  Heating:      DistributionSystem
  Blank system: { is: DistributionSystem, Name: "" }
  Main:         { is: PipeSegment, in: Heating, isConnectedTo: [Tee, Bend] }
  Stub:         { is: PipeSegment, isConnectedTo: Tee }
  Tee:          PipeFitting
  Bend:         PipeFitting
  Spare:        { is: PipeFitting, ports: true }
  Trunk:        { is: DuctSegment, isConnectedTo: [Branch, Grille] }
  Spur:         { is: DuctSegment, isConnectedTo: Branch }
  Branch:       DuctFitting
  Grille:       AirTerminal

expect:
  open-ends:      { pass: [Main, Trunk], fail: [Stub, Spur] }
  loose-fitting:  { pass: Tee, fail: Spare }
  segment-system: { pass: Main, fail: Stub }
  system-name:    { pass: Heating, fail: Blank system }
---
elements:
  Circuit: DistributionSystem
  Cable:   { is: CableSegment, in: Circuit, hasPart: Core }
  Core:    CableSegment

expect:
  segment-system: { pass: [Cable, Core] }
