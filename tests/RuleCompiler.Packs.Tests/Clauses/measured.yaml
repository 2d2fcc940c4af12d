# What is worked out from shapes.
properties:
  pinchLength: { of: Space, unit: in, from: { shape: pinchLength, below: 36 in, least: 32 in } }
  pinchSpacing: { of: Space, unit: in, from: { shape: pinchSpacing, below: 36 in, least: 32 in } }
  floorArea: { of: Space, unit: m2, from: { shape: footprint } }
  grossArea: { of: Space, unit: m2, from: ["*.GrossFloorArea", { shape: footprint }] }
  areaOver2200: { of: Space, unit: m2, from: { shape: areaWithHeadroom, above: 2.2 m } }
  areaOver2600: { of: Space, unit: m2, from: { shape: areaWithHeadroom, above: 2.6 m } }
  airVolume: { of: Space, unit: m3, formula: its floorArea * its clearHeight }

  guardOver380: { of: Ramp, unit: mm, from: { shape: guardHeight, drop: 380 mm } }
  guardOver600: { of: Ramp, unit: mm, from: { shape: guardHeight, drop: 600 mm } }
  landingGuardOver380: { of: Ramp, unit: mm, from: { shape: landingGuardHeight, drop: 380 mm } }
  landingGuardOver600: { of: Ramp, unit: mm, from: { shape: landingGuardHeight, drop: 600 mm } }
  headElevation: { of: Stair, unit: m, formula: its bottomElevation + its riserCount * its riser }
  middleElevation: { unit: m, formula: (its bottomElevation + its topElevation) / 2 }
  paneWidth: { of: Plate, unit: mm, from: { shape: length } }
  highLevel: { of: AirTerminal, type: boolean, formula: isIn Space whose clearHeight < 2 * AirTerminal its bottomAboveFloor }

  # A door on a way between two exits is no farther from that way than the corridor is wide.
  inDeadEnd:
    of: Door
    type: boolean
    formula: opensOnto Corridor whose turningCircle < Door its dead end length to StoreyExit
  # A door in the end wall looks along the corridor, and one in a side wall across it.
  atCorridorEnd:
    of: Door
    type: boolean
    formula: >-
      is inDeadEnd and opensOnto Corridor whose turningCircle + 0.1 m
      < (if Door swingsInto Corridor then Door its clearDepthPull else Door its clearDepthPush)
  # Core measures one leaf. Linings and two open leaves take at most 360 mm, and a closer case needs the maker's figure.
  wideDoorway:
    of: Door
    type: boolean
    formula: >-
      its clearOpening >= 1.4 m or (its OperationType startswith "DOUBLE_DOOR" and its width >= 1.4 m
      and (its width >= 1.76 m or its statedClearWidth >= 1.4 m))

  # The ground floor is at the building's zero.
  floorNumber:
    of: Storey
    type: number
    formula: count of (Storey as other whose (Has Space and elevation > -0.5 m and elevation <= Storey its elevation))
  basementNumber:
    of: Storey
    type: number
    formula: count of (Storey as other whose (Has Space and elevation <= -0.5 m and elevation >= Storey its elevation))
  topStoreyHeight: { unit: m, formula: max of (Storey as each its elevation where each Has Space as room) - groundLevel }
  roofLevel: { of: Slab, unit: m, formula: if isPartOf PitchedRoof then its middleElevation else its topElevation }
  codeHeight: { unit: m, formula: max of (RoofDeck as each its roofLevel) - groundLevel }
  highRise: { type: boolean, formula: its codeHeight > if buildingUse = residential then 27 m else 24 m }
  fireTight: { type: boolean, formula: its integrity >= if is highRise then 1 h else 0.5 h }
