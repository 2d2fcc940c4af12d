# What is measured on doors and windows.
properties:
  clearOpening: { of: Door, unit: mm, from: [{ shape: clearOpening }] }
  clearOpeningHeight: { of: Door, unit: mm, from: [{ shape: clearOpeningHeight }] }
  footBelowFloor: { of: Door, unit: mm, from: [{ shape: footBelowFloor }] }
  latchClearancePull: { of: Door, unit: mm, from: [{ shape: latchClearancePull }] }
  latchClearancePush: { of: Door, unit: mm, from: [{ shape: latchClearancePush }] }
  clearDepthPull: { of: Door, unit: mm, from: [{ shape: clearDepthPull }] }
  clearDepthPush: { of: Door, unit: mm, from: [{ shape: clearDepthPush }] }
  hinged: { of: Door, type: boolean, from: [{ shape: hinged }] }
  sillAboveFloor: { of: Window, unit: mm, from: [{ shape: sillAboveFloor }] }
  floorOutside: { of: Window, type: boolean, from: [{ shape: floorOutside }] }
  glazedArea: { of: Window, unit: m2, from: [{ shape: glazedArea }] }

relations:
  - { subject: Door, verb: swingsInto, object: Space, path: swingsInto }
