elements:
  D1: { is: Door, hasType: Notausgang 1010, Pset_DoorCommon.IsExternal: true }
  D2: { is: Door, hasType: Notausgang 1010, Pset_DoorCommon.FireExit: false }
  D3: { is: Door, Pset_DoorCommon.FireExit: true }
  D4: Door
  Notausgang 1010: DoorType

  T1: { is: TransportElement, hasType: Ascenseur 630 kg }
  T2: { is: TransportElement, PredefinedType: ESCALATOR }
  Ascenseur 630 kg: TransportElementType

  F1: { is: SanitaryTerminal, PredefinedType: TOILETPAN }
  F2: { is: SanitaryTerminal, hasType: Wastafel 600 }
  F3: { is: SanitaryTerminal, PredefinedType: BATH }
  F4: { is: SanitaryTerminal, ObjectType: Urinoir }
  F5: { is: SanitaryTerminal, ObjectType: Kitchen sink }
  Tube light: LightFixture
  Wastafel 600: SanitaryTerminalType

  S1: { is: SwitchingDevice, PredefinedType: DIMMERSWITCH }
  S2: { is: SwitchingDevice, PredefinedType: CONTACTOR }

expect:
  ExitDoor: { fail: [D1, D3], not-counted: D2, unknown: D4 }
  Lift: { fail: T1, not-counted: T2 }
  Escalator: { fail: T2 }
  WaterCloset: { fail: F1, not-counted: F2 }
  Washbasin: { fail: F2 }
  BathOrShower: { fail: F3, not-counted: Tube light }
  Urinal: { fail: F4 }
  Sink: { fail: F5 }
  LightSwitch: { fail: S1, not-counted: S2 }
