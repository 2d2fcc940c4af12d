# What is measured on doors and windows.
properties:
  clearOpening: { of: Door, unit: mm, from: [{ shape: clearOpening }] }
  sillAboveFloor: { of: Window, unit: mm, from: [{ shape: sillAboveFloor }] }
  glazedArea: { of: Window, unit: m2, from: [{ shape: glazedArea }] }

relations:
  - { subject: Door, verb: swingsInto, object: Space, path: swingsInto }
