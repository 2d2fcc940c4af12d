elements:
  House: Building
  Floor: { is: BuildingStorey, in: House }
  Basement: { is: BuildingStorey, in: House }
  Master: { is: Space, LongName: Master bedroom, in: Floor, Qto.NetFloorArea: 9 m2, Qto.Height: 2.4 m }
  Small double: { is: Space, LongName: 主卧室, in: Floor, Qto.NetFloorArea: 8.9 m2, Qto.Height: 2.39 m }
  Studio: { is: Space, LongName: 兼起居的卧室, in: Floor, Qto.NetFloorArea: 12 m2 }
  Small studio: { is: Space, LongName: 兼起居的卧室, in: Floor, Qto.NetFloorArea: 11.9 m2 }
  Lounge: { is: Space, LongName: Wohnen, in: Floor, Qto.NetFloorArea: 14 m2 }
  Kitchen: { is: Space, LongName: Kitchen, in: Floor, Qto.NetFloorArea: 4 m2 }
  Galley: { is: Space, LongName: Kitchen, in: Floor, Qto.NetFloorArea: 3.5 m2 }
  Nook: { is: Space, LongName: Kitchen, in: Floor, Qto.NetFloorArea: 3.5 m2 }
  Bath: { is: Space, LongName: Bad, in: Floor, Qto.NetFloorArea: 3 m2 }
  Hall: { is: Space, LongName: Flur, in: Floor, Qto.NetFloorArea: 3.5 m2 }
  Cellar: { is: Space, LongName: Bedroom, in: Basement }
  Apartment 1: { is: Zone, hasMember: [Master, Lounge, Kitchen, Bath] }
  Terrace: { is: Space, in: Floor, Qto.NetFloorArea: 20 m2 }
  Apartment 2: { is: Zone, hasMember: [Small double, Nook, Terrace] }
  Apartment 3: { is: Zone, hasMember: [Studio, Galley, Bath, Hall] }
  Apartment 4: { is: Zone, hasMember: [Small studio] }

expect:
  5.1.1: { pass: [Apartment 1, Apartment 3], fail: Apartment 2 }
  5.1.2-1: { pass: Apartment 1, fail: Apartment 2 }
  5.1.2-2: { pass: Apartment 3, fail: Apartment 4 }
  5.2.1: { pass: [Master, Studio], fail: [Small double, Small studio] }
  5.3.1: { pass: [Kitchen, Galley], fail: Nook }
  5.5.2-1: { pass: Master, fail: Small double, unknown: Lounge }
  6.9.1: { pass: Master, fail: Cellar }
---
# An office's rooms are not judged.
elements:
  House: Building
  Floor: { is: BuildingStorey, in: House }
  Tea point: { is: Space, LongName: Kitchen, in: Floor, Qto.NetFloorArea: 2 m2 }
  Cubicle: { is: Space, LongName: WC, in: Floor, Qto.NetFloorArea: 1 m2 }

expect:
  5.3.1: not-applicable
  5.4.2: not-applicable
---
parameters: { gb55038: true }
elements:
  House: Building
  Floor: { is: BuildingStorey, in: House }
  Studio: { is: Space, LongName: Bedsit, in: Floor, at: [0, 0, 0], box: [5, 1.8, 2.6] }
  Slot: { is: Space, LongName: Bedsit, in: Floor, at: [0, 5, 0], box: [5, 1.79, 2.59] }
  Galley: { is: Space, LongName: Kitchen, in: Floor, at: [0, 10, 0], box: [2, 1.75, 2.6] }
  Nook: { is: Space, LongName: Kitchen, in: Floor, at: [0, 15, 0], box: [2, 1.74, 2.6] }

expect:
  5.2.1-2: { pass: Studio, fail: Slot }
  5.5.2-1: { pass: Studio, fail: Slot }
  GB55038-4.1.1: { pass: Studio, fail: Slot }
  5.3.1: { pass: Galley, fail: Nook }
---
elements:
  House: Building
  Floor: { is: BuildingStorey, in: House }
  Quiet: { is: Space, LongName: Bedsit, in: Floor, at: [0, 9, 0], box: [3, 3, 2.6] }
  Noisy: { is: Space, LongName: Bedsit, in: Floor, at: [0, 0, 0], box: [3, 3, 2.6] }
  Shaft: { is: Space, LongName: Lift, in: Floor, at: [3.2, 0, 0], box: [2, 2, 2.6] }
  Boiler: { is: Space, LongName: Boiler room, in: Basement, at: [0, 0, -3], box: [3, 3, 2] }
  Crawl: { is: Space, LongName: Boiler room, in: Basement, at: [9, 0, -3], box: [3, 3, 1.99] }
  Basement: { is: BuildingStorey, in: House }

expect:
  6.4.7: { pass: Quiet, fail: Noisy }
  7.3.5: { pass: Quiet, fail: Noisy }
  6.9.3: { pass: Boiler, fail: Crawl }
