# What a person must answer before the rules about rooms can be trusted. Until a model states these, they are unknown.
properties:
  useAccepted:
    of: Space
    type: boolean
    from: "*.UseAccepted"
    ifMissing: its name tells no use, so the rules for kinds of room leave it out. Rename it, or add its name to roomUses
  roomlessAccepted:
    of: Building
    type: boolean
    from: "*.RoomlessAccepted"
    ifMissing: it has doors but no rooms, so nothing about rooms or routes can be checked. Export it with its spaces
