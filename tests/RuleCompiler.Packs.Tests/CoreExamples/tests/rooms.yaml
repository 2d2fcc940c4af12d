elements:
  Soverom 2: Space
  主寝室: Space
  Chambre 3: Space
  Kinderzimmer Süd: Space
  Stue: Space
  Olohuone: Space
  거실: Space
  Wohnküche: Space
  Salle à manger: Space
  Jadalnia: Space
  Kjøkken: Space
  Cozinha: Space
  Badkamer 1: Space
  Ванная: Space
  Gäste-WC: Space
  男厕所: Space
  Vaskerom: Space
  Bastu: Space
  Parveke: Space
  Terasse: Space
  Комната 2: Space
  Toilet - Office: Space
  Zolder: Space
  Piwnica: Space
  Жилая комната: Space
  Ufficio 4: Space
  Großraumbüro: Space
  Sala de reuniones: Space
  Break room: Space
  Wartezimmer: Space
  Verksted: Space
  Chemistry lab: Space
  Sala de aula: Space
  Kirjasto: Space
  病房: Space
  Exam room 2: Space
  Sklep: Space
  Kantine: Space
  Lecture hall: Space
  Turnhalle: Space
  Vestiaire: Space
  Kellerflur: Space
  Korytarz: Space
  Vindfang: Space
  Trapphus B: Space
  Lift shaft: Space
  避难间: Space
  Autorimessa: Space
  Kitchen store: Space
  Förråd: Space
  Müllraum: Space
  Janitor: Space
  Lift motor room: Space
  Chaufferie: Space
  Электрощитовая: Space
  Cavedio: Space
  Luftraum: Space
  Flower bed: Space
  Wohnungstrennwand: Space
  Badge issue: Space

expect:
  Bedroom: { fail: [Soverom 2, 主寝室, Chambre 3, Kinderzimmer Süd], not-counted: Flower bed }
  LivingRoom: { fail: [Stue, Olohuone, 거실, Wohnküche], not-counted: Wohnungstrennwand }
  DiningRoom: { fail: [Salle à manger, Jadalnia] }
  Kitchen: { fail: [Kjøkken, Cozinha, Wohnküche], not-counted: Kitchen store }
  Bathroom: { fail: [Badkamer 1, Ванная], not-counted: Badge issue }
  Toilet: { fail: [Gäste-WC, 男厕所, Toilet - Office] }
  Laundry: { fail: [Vaskerom] }
  Sauna: { fail: [Bastu] }
  Balcony: { fail: [Parveke, Terasse] }
  Attic: { fail: [Zolder] }
  Cellar: { fail: [Piwnica], not-counted: Kellerflur }
  HabitableRoom: { fail: [Жилая комната, Комната 2, Stue] }
  SanitaryRoom: { fail: [Badkamer 1, Gäste-WC] }
  Office: { fail: [Ufficio 4, Großraumbüro] }
  MeetingRoom: { fail: [Sala de reuniones] }
  StaffRoom: { fail: [Break room] }
  Reception: { fail: [Wartezimmer] }
  Workshop: { fail: [Verksted] }
  Laboratory: { fail: [Chemistry lab] }
  Classroom: { fail: [Sala de aula] }
  Library: { fail: [Kirjasto] }
  Ward: { fail: [病房] }
  TreatmentRoom: { fail: [Exam room 2] }
  Shop: { fail: [Sklep] }
  Restaurant: { fail: [Kantine] }
  AssemblyHall: { fail: [Lecture hall] }
  SportsHall: { fail: [Turnhalle] }
  ChangingRoom: { fail: [Vestiaire] }
  Corridor: { fail: [Kellerflur, Korytarz] }
  Lobby: { fail: [Vindfang], not-counted: Lecture hall }
  Stairwell: { fail: [Trapphus B] }
  LiftShaft: { fail: [Lift shaft], not-counted: Lift motor room }
  Refuge: { fail: [避难间] }
  Garage: { fail: [Autorimessa] }
  StorageRoom: { fail: [Kitchen store, Förråd] }
  WasteRoom: { fail: [Müllraum] }
  CleanersRoom: { fail: [Janitor] }
  PlantRoom: { fail: [Lift motor room, Chaufferie] }
  ElectricalRoom: { fail: [Электрощитовая] }
  Shaft: { fail: [Cavedio], not-counted: Lift shaft }
  Void: { fail: [Luftraum] }
---
# Wherever an exporter puts the use. The name counts first.
elements:
  R1: { is: Space, LongName: Bedroom }
  R2: { is: Space, ObjectType: Bedroom }
  R3: { is: Space, hasType: Double bedroom }
  R4: { is: Space, Pset_SpaceCommon.Category: Bedroom }
  R5: { is: Space, classification: { code: B1, name: Bedrooms, system: Uses } }
  R6: { is: Space, LongName: Kitchen, ObjectType: Bedroom }
  R7: { is: Space, PredefinedType: PARKING }
  R8: Space
  R9: { is: Space, classification: { code: "1", name: Wohnen und Aufenthalt, system: DIN 277 } }
  Double bedroom: SpaceType

expect:
  Bedroom: { fail: [R1, R2, R3, R4, R5], not-counted: [R6, R7, R8] }
  Garage: { fail: R7, not-counted: R8 }
  LivingRoom: { not-counted: R9 }
