# What the rules' words mean in IFC. Others, such as Office, width and Has, come from the Core pack.
concepts:
  DaylitRoom: { is: [Office, LivingRoom] }

tables:
  travelLimit:
    title: our table of travel distances
    of: Space
    unit: m
    by: kind
    rows:
      - [Bedroom, 15]
      - [other,   30]
