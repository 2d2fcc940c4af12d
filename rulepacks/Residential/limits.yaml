# The limits that GB 55038-2025 changes, with its clauses.
properties:
  # 4.1.1
  bedSittingLimit: { of: Space, unit: m2, formula: if gb55038 = true then 9 m2 else 12 m2 }
  # 4.1.2
  heightLimit: { of: Space, unit: m, formula: if gb55038 = true then 2.6 m else 2.4 m }
  lowPartLimit: { of: Space, unit: m, formula: if gb55038 = true then 2.2 m else 2.1 m }
  fullHeightFloor: { of: Space, unit: m2, formula: if gb55038 = true then its floorWith2600 else its floorWith2400 }
  standingFloor: { of: Space, unit: m2, formula: if gb55038 = true then its floorWith2200 else its floorWith2100 }
  # 4.1.4
  kitchenLimit: { of: Space, unit: m2, formula: if gb55038 = true then 3.5 m2 else 4 m2 }
  # 4.1.15 and 4.2.8
  guardLimit:
    of: Building
    unit: m
    formula: if gb55038 = true then 1.2 m else if Has at least 7 CountedStorey then 1.1 m else 1.05 m
  # 4.2.1
  corridorHeightLimit: { of: Space, unit: m, formula: if gb55038 = true then 2.2 m else 2 m }
  # 4.2.2
  levelRailLimit: { of: Railing, unit: m, formula: if gb55038 = true then 1.2 m else 1.05 m }
  lowRise:
    of: Building
    type: boolean
    formula: (gb55038 = false and Has at most 6 CountedStorey) or (gb55038 = true and Has no LivingStorey whose level > 15 m)
  # 4.2.4
  needsLift:
    of: Building
    type: boolean
    formula: >-
      count of (EntranceStorey where Building Has EntranceStorey) >= (if gb55038 = true then 4 else 7)
      or Has DayStorey whose level > (if gb55038 = true then 9 m else 16 m)
  needsTwoLifts:
    of: Building
    type: boolean
    formula: Has at least 12 CountedStorey or (gb55038 = true and Has DayStorey whose level > 33 m)
