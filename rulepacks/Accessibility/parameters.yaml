parameters:
  # Which sizes apply: those of 407 (passenger), 408 (limitedUse) or 409 (residence).
  liftKind: { choices: [passenger, limitedUse, residence], default: passenger }
  # The toilets are in dwellings, where seats may be lower and grab bars may wait (604.4, 604.5).
  dwellings: { type: boolean, default: false }
  # An exception of 206.2.3 applies, as to most private buildings of under three storeys, so no lift is needed.
  storeysExempt: { type: boolean, default: false }
  # How far the risers, or the treads, of a stair may differ. 504.2 asks for uniform ones and gives no figure.
  stepTolerance: { unit: mm, default: 10 }
