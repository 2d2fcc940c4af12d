parameters:
  # Exit doors and outdoor stairs are 0.8 m wide and street doors 1.1 m (7.1.4), and exits 2.1 m high (7.1.5).
  gb55037: { type: boolean, default: false }
  # The building's grade of fire resistance, 1 to 4.
  fireGrade: { type: number, default: 2 }
  # Sprinklers throughout, which double compartments and add 25% to distances.
  sprinklered: { type: boolean, default: false }
  # The row of table 5.5.17 and 5.5.15. With auto the rooms tell. Set care for a home for the elderly.
  buildingUse: { choices: [auto, care, entertainment, medical, teaching, hotel, general], default: auto }
  # The building's height as the code defines it. With 0 it is measured to the top of the roof, which may be more.
  designHeight: { unit: m, default: 0 }
  # What frame and leaves take from the overall width of a double door.
  doubleDoorAllowance: { unit: mm, default: 150 }
  # Our own figure, for a room that states no OccupancyNumber. Entertainment has 2 m² and shops 2.3 m², after 5.5.21; halls and
  # restaurants count as shops.
  areaPerPerson: { unit: m2, default: 9 }
