elements:
  House: Building
  Floor: { is: BuildingStorey, in: House }
  Bed: { is: Space, LongName: Bedroom, in: Floor, hasBoundaryElement: Wall }
  Kitchen: { is: Space, LongName: Kitchen, in: Floor, Qto: { Width: 1.5 m, Height: 2.2 m }, hasBoundaryElement: Hatch }
  Slot: { is: Space, LongName: Kitchen, in: Floor, Qto: { Width: 1.4 m, Height: 2.1 m }, hasBoundaryElement: Wall }
  Full: { is: Space, LongName: Bathroom, in: Floor, Qto.NetFloorArea: 2.5 m2, Qto.Height: 2.2 m, hasBoundaryElement: Door }
  Full WC: { is: SanitaryTerminal, in: Full }
  Full Basin: { is: SanitaryTerminal, in: Full }
  Full Shower: { is: SanitaryTerminal, in: Full }
  Tight: { is: Space, LongName: Bathroom, in: Floor, Qto.NetFloorArea: 2.4 m2, Qto.Height: 2.1 m, hasBoundaryElement: Hatch }
  Tight WC: { is: SanitaryTerminal, in: Tight }
  Tight Basin: { is: SanitaryTerminal, in: Tight }
  Tight Shower: { is: SanitaryTerminal, in: Tight }
  Wet room: { is: Space, LongName: Bathroom, in: Floor, Qto.NetFloorArea: 1.9 m2, hasBoundaryElement: Wall }
  Wet room Basin: { is: SanitaryTerminal, in: Wet room }
  Wet room Shower: { is: SanitaryTerminal, in: Wet room }
  Cloakroom: { is: Space, LongName: Bathroom, in: Floor, Qto.NetFloorArea: 1.7 m2, hasBoundaryElement: Wall }
  Cloakroom WC: { is: SanitaryTerminal, in: Cloakroom }
  Cloakroom Basin: { is: SanitaryTerminal, in: Cloakroom }
  Closet: { is: Space, LongName: Bathroom, in: Floor, Qto.NetFloorArea: 1 m2, hasBoundaryElement: Wall }
  Roomy: { is: Space, LongName: Bathroom, in: Floor, hasBoundaryElement: [Wall], Qto.NetFloorArea: 1.8 m2 }
  Roomy basin: { is: SanitaryTerminal, in: Roomy }
  Roomy washing machine: { is: ElectricAppliance, in: Roomy }
  Cramped: { is: Space, LongName: Bathroom, in: Floor, hasBoundaryElement: [Wall], Qto.NetFloorArea: 1.79 m2 }
  Cramped basin: { is: SanitaryTerminal, in: Cramped }
  Cramped washing machine: { is: ElectricAppliance, in: Cramped }
  Door: Door
  Hatch: Door
  Wall: Wall

expect:
  5.3.5: { pass: Kitchen, fail: Slot }
  5.4.1: { pass: Full, fail: Tight, not-counted: Wet room }
  5.4.2-1: { pass: Tight, fail: Wet room }
  5.4.2-2: { pass: Tight, fail: Cloakroom }
  5.4.2-3: { pass: Cloakroom, fail: Closet }
  5.4.2-4: { pass: Roomy, fail: Cramped }
  5.4.3: { pass: Door, fail: Hatch }
  5.5.4: { pass: [Kitchen, Full], fail: [Slot, Tight] }
---
elements:
  Block: Building
  F0: { is: BuildingStorey, in: Block }
  K0: { is: Space, LongName: Kitchen, in: F0, at: [0, 0, 0], box: [3, 3, 2.8] }
  F1: { is: BuildingStorey, in: Block }
  K1: { is: Space, LongName: Kitchen, in: F1, at: [0, 0, 3], box: [3, 3, 2.8] }
  F2: { is: BuildingStorey, in: Block }
  K2: { is: Space, LongName: Kitchen, in: F2, at: [0, 0, 6], box: [3, 3, 2.8] }
  Bed: { is: Space, LongName: Bedroom, in: F0, at: [5, 0, 0], box: [12, 3, 2.8] }
  Own: { is: Space, LongName: Bathroom, in: F1, at: [5, 0, 3], box: [2, 2, 2.8] }
  Other: { is: Space, LongName: Bathroom, in: F1, at: [8, 0, 3], box: [2, 2, 2.8] }
  Unzoned: { is: Space, LongName: Bathroom, in: F1, at: [11, 0, 3], box: [2, 2, 2.8] }
  Clear: { is: Space, LongName: Bathroom, in: F1, at: [20, 0, 3], box: [2, 2, 2.8] }
  Apartment 1: { is: Zone, hasMember: [Bed, Own] }
  Apartment 2: { is: Zone, hasMember: Other }

expect:
  5.4.4: { pass: Own, fail: Other }
  5.4.4(flats): { pass: Clear, fail: Unzoned }
