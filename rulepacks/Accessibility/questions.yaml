# What is asked only where the shapes leave the answer open.
properties:
  passingInterval:
    of: Space
    unit: m
    from: "*.PassingInterval"
    ifMissing: it is long and narrow, so the distance between its passing places decides
  otherTurningSpace:
    of: Space
    type: boolean
    from: "*.TurningSpace"
    ifMissing: no circle of 60 in fits, but a T or a circle that reaches under the lavatory may
  shortRearWall:
    of: Space
    type: boolean
    from: "*.ShortRearWall"
    ifMissing: its rear grab bar is under 36 in, which only a recessed fixture beside the water closet allows
  liftServed:
    of: Storey
    type: boolean
    from: "*.LiftServed"
    ifMissing: the model shows a lift shaft, but no lift that reaches this storey
  storeyExempt:
    of: Storey
    type: boolean
    from: "*.StoreyExempt"
    ifMissing: no lift or ramp reaches it, which 206.2.3 allows in some homes and small private buildings. If so, set storeysExempt
  sideApproach:
    of: Door
    type: boolean
    from: "*.SideApproach"
    ifMissing: the floor is 42 in to 48 in deep, which serves only an approach along the wall
  servedOnlyBySteps:
    of: Door
    type: boolean
    from: "*.ServedOnlyBySteps"
    ifMissing: its floor is too small, but it leads to a stair, so it may be on no accessible route
  seatHeight:
    of: Terminal
    unit: mm
    from: ["*.SeatHeight", "*.Seat Height"]
    ifMissing: its cistern or lid is its highest part, so its shape does not give the height of the seat
  rimHeight:
    of: Terminal
    unit: mm
    from: ["*.RimHeight", "*.Rim Height"]
    ifMissing: its tap or back is its highest part, so its shape does not give the height of the rim
