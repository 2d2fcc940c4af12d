tables:
  bearingResistance:
    { title: Table 5.1.2, of: Element, unit: min, by: fireGrade, rows: [[1, 180], [2, 150], [3, 120], [4, 30]] }
  beamResistance:
    { title: Table 5.1.2, of: Element, unit: min, by: fireGrade, rows: [[1, 120], [2, 90], [3, 60], [4, 30]] }
  floorResistance:
    { title: Table 5.1.2, of: Element, unit: min, by: fireGrade, rows: [[1, 90], [2, 60], [3, 30], [4, 0]] }
  roofResistance:
    { title: Table 5.1.2, of: Element, unit: min, by: fireGrade, rows: [[1, 90], [2, 60], [3, 30], [4, 0]] }
  shaftWallResistance:
    { title: Table 5.1.2, of: Element, unit: min, by: fireGrade, rows: [[1, 120], [2, 120], [3, 90], [4, 30]] }
  corridorWallResistance:
    { title: Table 5.1.2, of: Element, unit: min, by: fireGrade, rows: [[1, 60], [2, 60], [3, 30], [4, 15]] }
  outerWallResistance:
    { title: Table 5.1.2, of: Element, unit: min, by: fireGrade, rows: [[1, 60], [2, 60], [3, 30], [4, 0]] }

  compartmentLimit:
    title: Table 5.3.1
    of: [Storey, Building]
    unit: m2
    by: inHighRise
    across: fireGrade
    columns: [1 to 2, 3, 4]
    rows:
      - [true, 1500, ~, ~]
      - [false, 2500, 1200, 600]

  betweenExitsLimit:
    title: Table 5.5.17
    of: Space
    unit: m
    by: kind
    across: [inHighRise, fireGrade]
    columns: [[false, 1 to 2], [false, 3], [false, 4], [true, 1 to 2]]
    rows:
      - [CarePlace,          25, 20, 15, 25]
      - [EntertainmentPlace, 25, 20, 15, 25]
      - [MedicalPlace,       35, 30, 25, 30]
      - [TeachingPlace,      35, 30, 25, 30]
      - [HotelPlace,         40, 35, 25, 30]
      - [other,              40, 35, 25, 40]

  deadEndLimit:
    title: Table 5.5.17
    of: Space
    unit: m
    by: kind
    across: [inHighRise, fireGrade]
    columns: [[false, 1 to 2], [false, 3], [false, 4], [true, 1 to 2]]
    rows:
      - [CarePlace,          20, 15, 10, 20]
      - [EntertainmentPlace,  9,  ~,  ~,  9]
      - [MedicalPlace,       20, 15, 10, 15]
      - [TeachingPlace,      22, 20, 10, 15]
      - [HotelPlace,         22, 20, 15, 15]
      - [other,              22, 20, 15, 20]

  oneDoorArea:
    title: Clause 5.5.15
    of: Space
    unit: m2
    by: kind
    rows:
      - [[CarePlace, EntertainmentPlace], 50]
      - [[MedicalPlace, TeachingPlace], 75]
      - [other, 120]

  widthPerPerson:
    title: Table 5.5.21-1
    of: Building
    unit: mm
    by: storeyCount
    across: fireGrade
    columns: [1 to 2, 3, 4]
    rows:
      - [under 3, 6.5, 7.5, 10]
      - [3, 7.5, 10, ~]
      - [over 3, 10, 12.5, ~]

  homeLimit:
    title: Table 5.5.29
    of: Space
    unit: m
    by: inHighRise
    across: fireGrade
    columns: [1 to 2, 3, 4]
    rows:
      - [false, 22, 20, 15]
      - [true, 20, ~, ~]

  homeBetweenExitsLimit:
    title: Table 5.5.29
    of: Space
    unit: m
    by: inHighRise
    across: fireGrade
    columns: [1 to 2, 3, 4]
    rows:
      - [false, 40, 35, 25]
      - [true, 40, ~, ~]
