# What is asked only where the shapes leave the answer open.
properties:
  kindAccepted:
    of: Building
    type: boolean
    from: "*.KindAccepted"
    ifMissing: its rooms do not show whether it is a dwelling, a hotel or another building. Set purposeGroup
  private:
    of: [Stair, StairFlight]
    type: boolean
    from: "*.PrivateStair"
    ifMissing: it is in no stairwell, so it is judged as private, which is too lenient if several flats share it
  divided:
    of: [Stair, StairFlight]
    type: boolean
    from: "*.Divided"
    ifMissing: it is over 2 m wide, and whether one of its railings runs down the middle is not measured
  glazedAsGuard:
    of: Window
    type: boolean
    from: "*.Containment"
    ifMissing: it starts below 800 mm, but does not open, so its glazing may be made to hold a person back
  guarded:
    of: Window
    type: boolean
    from: "*.Guarded"
    ifMissing: it starts below 800 mm, and the railing near it may or may not be that of a balcony before it
