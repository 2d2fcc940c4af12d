properties:
  narrowestWidth: { of: Space, unit: mm, from: { shape: narrowestWidth } }
  turningCircle: { of: Space, unit: mm, from: { shape: turningCircle } }
