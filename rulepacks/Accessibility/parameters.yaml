parameters:
  liftKind: { choices: [passenger, limitedUse, residence], default: passenger }
  dwellings: { type: boolean, default: false }
  storeysExempt: { type: boolean, default: false }
  stepTolerance: { unit: mm, default: 10 }
