elements:
  Block: { is: Building }
  Shell: { is: Building }
  Known: { is: Space, LongName: Office, in: Block }
  Odd: { is: Space, LongName: XQ7, in: Block }
  Door 1: { is: Door, in: Block, Data: { IsExternal: false } }
  Door 2: { is: Door, in: Shell, Data: { IsExternal: false } }
  Refused: { is: Space, LongName: XQ8, Data.UseAccepted: false }
  Accepted: { is: Space, LongName: XQ9, Data.UseAccepted: true }
  Refused shell: { is: Building, Data.RoomlessAccepted: false }
  Door 3: { is: Door, in: Refused shell, Data: { IsExternal: false } }

expect:
  room-use: { pass: Accepted, fail: Refused, unknown: Odd }
  rooms-modelled: { pass: Block, fail: Refused shell, unknown: Shell }
