elements:
  House: Building
  Floor: { is: BuildingStorey, in: House }
  Bed: { is: Space, LongName: Bedroom, in: Floor, hasBoundaryElement: [D900, D890, Squat, B700] }
  Kitchen: { is: Space, LongName: Kitchen, in: Floor, hasBoundaryElement: [D800, D790] }
  Bath: { is: Space, LongName: Bath, in: Floor, hasBoundaryElement: [D700, D690] }
  Balcony: { is: Space, LongName: Balcony, in: Floor, hasBoundaryElement: [B700, B690] }
  Hall: { is: Space, LongName: Hall, in: Floor, hasBoundaryElement: [E1000] }
  Back hall: { is: Space, LongName: Hall, in: Floor, hasBoundaryElement: [E990] }
  Lobby: { is: Space, LongName: Common lobby, in: Floor, hasBoundaryElement: [E1200] }
  Back lobby: { is: Space, LongName: Common lobby, in: Floor, hasBoundaryElement: [E1190] }
  D900: { is: Door, OverallWidth: 900 mm, OverallHeight: 2000 mm, Pset.IsExternal: false }
  D890: { is: Door, OverallWidth: 890 mm, OverallHeight: 2000 mm, Pset.IsExternal: false }
  D800: { is: Door, OverallWidth: 800 mm, OverallHeight: 2000 mm, Pset.IsExternal: false }
  D790: { is: Door, OverallWidth: 790 mm, OverallHeight: 2000 mm, Pset.IsExternal: false }
  D700: { is: Door, OverallWidth: 700 mm, OverallHeight: 2000 mm, Pset.IsExternal: false }
  D690: { is: Door, OverallWidth: 690 mm, OverallHeight: 2000 mm, Pset.IsExternal: false }
  Squat: { is: Door, OverallWidth: 900 mm, OverallHeight: 1990 mm, Pset.IsExternal: false }
  B700: { is: Door, OverallWidth: 700 mm, OverallHeight: 2000 mm, Pset.IsExternal: true }
  B690: { is: Door, OverallWidth: 690 mm, OverallHeight: 2000 mm, Pset.IsExternal: true }
  E1000: { is: Door, OverallWidth: 1000 mm, OverallHeight: 2000 mm, Pset.IsExternal: true, at: [0, 0, 0] }
  E990: { is: Door, OverallWidth: 990 mm, OverallHeight: 2000 mm, Pset.IsExternal: true, at: [0, 0, 0] }
  E1200: { is: Door, OverallWidth: 1200 mm, OverallHeight: 2000 mm, Pset.IsExternal: true, at: [0, 0, 0] }
  E1190: { is: Door, OverallWidth: 1190 mm, OverallHeight: 2000 mm, Pset.IsExternal: true, at: [0, 0, 0] }

expect:
  5.8.7-1: { pass: D900, fail: D890, not-counted: B700 }
  5.8.7-2: { pass: D800, fail: D790 }
  5.8.7-3: { pass: D700, fail: D690 }
  5.8.7-4: { pass: D900, fail: Squat }
  5.8.7-5: { pass: B700, fail: B690 }
  5.8.7-6: { pass: Hall, fail: Back hall }
  5.8.7-7: { pass: Lobby, fail: Back lobby }
  room-door-1: { not-counted: B700 }
---
# A door that shows no lining is clear by between its width and that less 280 mm.
parameters: { gb55038: true }
elements:
  House: Building
  Floor: { is: BuildingStorey, in: House }
  Bed: { is: Space, LongName: Bedroom, in: Floor, hasBoundaryElement: [D1080, D799] }
  Bath: { is: Space, LongName: Bath, in: Floor, hasBoundaryElement: [D980, D699] }
  Hall: { is: Space, LongName: Hall, in: Floor, hasBoundaryElement: [E1180], Qto.Width: 1.1 m }
  Back hall: { is: Space, LongName: Hall, in: Floor, hasBoundaryElement: [E899], Qto.Width: 1.09 m }
  D1080: { is: Door, OverallWidth: 1080 mm, OverallHeight: 2000 mm, Pset.IsExternal: false, at: [0, 0, 0] }
  D799: { is: Door, OverallWidth: 799 mm, OverallHeight: 2000 mm, Pset.IsExternal: false, at: [0, 0, 0] }
  D980: { is: Door, OverallWidth: 980 mm, OverallHeight: 2000 mm, Pset.IsExternal: false, at: [0, 0, 0] }
  D699: { is: Door, OverallWidth: 699 mm, OverallHeight: 2000 mm, Pset.IsExternal: false, at: [0, 0, 0] }
  E1180: { is: Door, OverallWidth: 1180 mm, OverallHeight: 2000 mm, Pset.IsExternal: true, at: [0, 0, 0] }
  E899: { is: Door, OverallWidth: 899 mm, OverallHeight: 2000 mm, Pset.IsExternal: true, at: [0, 0, 0] }

expect:
  GB55038-4.1.13: { pass: Hall, fail: Back hall }
  GB55038-4.1.14-1: { pass: Hall, fail: Back hall }
  GB55038-4.1.14-2: { pass: D1080, fail: D799 }
  GB55038-4.1.14-3: { pass: D980, fail: D699 }
---
elements:
  House: Building
  Floor: { is: BuildingStorey, in: House }
  Bed: { is: Space, LongName: Bedroom, in: Floor, at: [0, 0, 3], box: [12, 3, 2.5],
      hasBoundaryElement: [High, Low, Guarded, Terrace, By loggia] }
  Gallery: { is: Space, LongName: Common corridor, in: Floor, at: [0, 20, 3], box: [12, 3, 2.5],
      hasBoundaryElement: [Common high, Common low] }
  High: { is: Window, at: [0, -0.2, 3.9], box: [1, 0.1, 1] }
  Guarded: { is: Window, at: [4, -0.2, 3.1], box: [1, 0.1, 1] }
  Low: { is: Window, at: [8, -0.2, 3.89], box: [1, 0.1, 1] }
  Common high: { is: Window, at: [0, 19.8, 3.9], box: [1, 0.1, 1] }
  Common low: { is: Window, at: [8, 19.8, 3.89], box: [1, 0.1, 1] }
  Terrace: { is: Window, at: [10.5, -0.2, 3.1], box: [1, 0.1, 1] }
  Balcony slab: { is: Slab, in: Floor, at: [10, -1.5, 2.8], box: [2, 4.5, 0.2] }
  Loggia: { is: Space, LongName: Balcony, in: Floor, at: [2.9, -2, 3], box: [0.8, 1.6, 2.5] }
  By loggia: { is: Window, at: [1.7, -0.2, 3.5], box: [1, 0.1, 1] }
  Guard: { is: Railing, in: Floor, at: [4, -0.4, 3], box: [1, 0.05, 0.9] }

expect:
  5.8.1: { pass: [High, Guarded, Terrace, By loggia], fail: Low }
  6.1.1: { pass: Common high, fail: Common low }
