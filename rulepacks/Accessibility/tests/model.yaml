elements:
  Named:    { is: Space, LongName: Office }
  Unnamed:  { is: Space, LongName: Xq }
  Rejected: { is: Space, LongName: Xq, Pset.UseAccepted: false }
expect:
  room-use: { pass: Named, unknown: Unnamed, fail: Rejected }
---
elements:
  Bare:     Building
  Rejected: { is: Building, Pset.RoomlessAccepted: false }
  Roomed:   Building
  A:        { is: Door, in: Bare }
  B:        { is: Door, in: Rejected }
  C:        { is: Door, in: Roomed }
  Office:   { is: Space, in: Roomed }
expect:
  rooms-modelled: { pass: Roomed, unknown: Bare, fail: Rejected }
