properties:
  narrowestWidth: { of: Space, unit: mm, from: { shape: narrowestWidth } }
  turningCircle: { of: Space, unit: mm, from: { shape: turningCircle } }
  nearSideClearance: { of: Element, unit: mm, from: { shape: nearSideClearance } }
  farSideClearance: { of: Element, unit: mm, from: { shape: farSideClearance } }
  fallToDrain: { of: Space, unit: "%", from: { shape: fallToDrain } }
