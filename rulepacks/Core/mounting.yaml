# What is measured on things that stand on floors or are fixed to walls.
properties:
  topAboveFloor: { of: Element, unit: mm, from: { shape: topAboveFloor } }
  bottomAboveFloor: { of: Element, unit: mm, from: { shape: bottomAboveFloor } }
  reachDepth: { of: Element, unit: mm, from: { shape: reachDepth } }
  reachOverHeight: { of: Element, unit: mm, from: { shape: reachOverHeight } }
  projection: { of: Element, unit: mm, from: { shape: projection } }
  canopyDepth: { of: [Door, Window], unit: mm, from: { shape: canopyDepth } }
