# Shapes come first. What the model states stands in only where there is no shape to measure.
properties:
  level: { of: Storey, unit: m, from: [{ shape: heightAboveGround }, { placement: elevation }], default: 0 }
  outer: { of: [Door, Window, CurtainWall], type: boolean, from: [{ shape: exposed }, "*.IsExternal"] }

  roomWidth: { of: Space, unit: m, from: [{ shape: width }, "*.Width"] }
  passageWidth: { of: Space, unit: m, from: [{ shape: narrowestWidth }, "*.Width"] }
  # An entrance hall is judged where it is widest, since its narrowest way may lead only to a stair or a store.
  hallWidth: { of: Space, unit: m, from: [{ shape: turningCircle }, "*.Width"] }
  drawnHeight: { of: Space, unit: m, from: [{ shape: height }, "*.FinishCeilingHeight", "*.Height"] }
  ceilingHeight: { of: Space, unit: m, from: [{ shape: clearHeight }, "*.FinishCeilingHeight", "*.Height"] }
  leastHeight: { of: Space, unit: m, from: [{ shape: headroom }, "*.FinishCeilingHeight", "*.Height"] }

  wholeFloor: { of: Space, unit: m2, from: { shape: footprint } }
  floorWith2100: { of: Space, unit: m2, from: { shape: areaWithHeadroom, above: 2.1 m } }
  floorWith2200: { of: Space, unit: m2, from: { shape: areaWithHeadroom, above: 2.2 m } }
  floorWith2400: { of: Space, unit: m2, from: { shape: areaWithHeadroom, above: 2.4 m } }
  floorWith2600: { of: Space, unit: m2, from: { shape: areaWithHeadroom, above: 2.6 m } }
  # A beam or a bulkhead takes floor away at one height, and a slope at each.
  underSlope:
    of: Space
    type: boolean
    formula: its drawnHeight - its leastHeight > 0.15 m and its floorWith2100 - its floorWith2200 > 0.02 m2
      and its floorWith2200 - its floorWith2400 > 0.02 m2

  # To the millimetre, since the facets of a round stair take a little off.
  stairWidth: { of: Stair, unit: mm, formula: its width + 0.5 mm rounded down to 1 mm }
  leastStairWidth: { of: Stair, unit: mm, formula: if its railedSides > 0 or its unguardedDrop > 300 mm then 750 mm else 900 mm }
  stepRise:
    of: Stair
    unit: mm
    from: [{ shape: greatestRiser }, "*.Actual Riser Height", "*.RiserHeight", { flights: riser }]
  stepGoing:
    of: Stair
    unit: mm
    from: [{ shape: leastTread }, "*.Actual Tread Depth", "*.TreadLength", { flights: tread }]
  guardHeight: { of: Railing, unit: m, from: [{ shape: railingHeight }, "*.Railing Height", "*.Height"] }
  sill: { of: Window, unit: mm, from: [{ shape: sillAboveFloor }, "*.SillHeight", "*.Sill Height", "*.Brüstungshöhe"] }

  # One room's share of a curtain wall is not measured.
  statedDaylightArea:
    of: Space
    unit: m2
    from: "*.DaylightOpeningArea"
    ifMissing: its share of the curtain wall is not measured. State its glazed area above 0.5 m as DaylightOpeningArea

  # A railing often stands just outside its balcony's space. One at a window or a French window guards only that.
  atBalcony:
    of: Railing
    type: boolean
    formula: isIn Balcony or (its bottomElevation exists and its distance to Balcony as near <= 0.3 m)
  besideBalcony:
    of: Window
    type: boolean
    formula: count of (Balcony as outside where distance between Window and outside <= 0.5 m
      and Window its bottomElevation - Window its sill - outside its bottomElevation is between -0.5 and 0.5 m) >= 1
  atOpenEdge:
    of: Railing
    type: boolean
    formula: its bottomElevation > 2 m and (isIn CommonCorridor or (isIn no UsableRoom and its distance to Stair > 1 m
      and its distance to Window > 0.4 m and its distance to Door > 0.4 m))
