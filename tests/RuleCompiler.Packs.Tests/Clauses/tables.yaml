orders:
  impactClass: [none, 3 = C, 2 = B, 1 = A]
  burning: [B3, B2, B1, A]
  facadeBurning: [B3, B2, B1, A]
  insulationBurning: [B3, B2, B1, A]

tables:
  singleDoorArea:
    unit: m2
    by: buildingUse
    rows: [[care, 50], [[hospital, school], 75], [other, 120]]
  facadeHours:
    unit: h
    by: fireGrade
    across: loadBearing
    columns: [true, false]
    rows: [[1, 3, 1], [2, 2.5, 1], [3, 2, 0.5], [4, 0.5, 0]]
  facadeBurning:
    type: text
    by: fireGrade
    across: loadBearing
    columns: [true, false]
    rows: [[1 to 3, A, A], [4, B1, B2]]
  insulationBurning:
    type: text
    by: [buildingUse, codeHeight]
    rows:
      - [residential, over 100, A]
      - [residential, over 27 up to 100, B1]
      - [residential, up to 27, B2]
      - [other, over 50, A]
      - [other, over 24 up to 50, B1]
      - [other, up to 24, B2]
