parameters:
  gb55037: { type: boolean, default: false }
  fireGrade: { type: number, default: 2 }
  sprinklered: { type: boolean, default: false }
  buildingUse: { choices: [auto, care, entertainment, medical, teaching, hotel, general], default: auto }
  # Zero leaves the height to be measured.
  designHeight: { unit: m, default: 0 }
  doubleDoorAllowance: { unit: mm, default: 150 }
  areaPerPerson: { unit: m2, default: 9 }
