# Names of rooms in Russian. A word that several languages share is in only one of these files.
dictionaries:
  roomUses:
    $head: first
    $compounds: false
    спальня: Bedroom
    спальная: Bedroom
    ~детская: Bedroom
    ~гостевая: Bedroom
    гостевая комната: Bedroom
    гостиная: LivingRoom
    общая комната: LivingRoom
    большая комната: LivingRoom
    жилая комната: HabitableRoom
    ~комната: HabitableRoom
    кухня гостиная: [Kitchen, LivingRoom]
    гостиная кухня: [Kitchen, LivingRoom]
    кухня столовая: [Kitchen, DiningRoom]
    кухня: Kitchen
    кухня ниша: Kitchen
    кухонная зона: Kitchen
    ванная: Bathroom
    ванна: Bathroom
    душевая: Bathroom
    душ: Bathroom
    туалет: Toilet
    уборная: Toilet
    умывальная: Toilet
    санузел: [Bathroom, Toilet]
    с/у: [Bathroom, Toilet]
    ~=су: [Bathroom, Toilet]
    сан узел: [Bathroom, Toilet]
    санитарный узел: [Bathroom, Toilet]
    санузлы: [Bathroom, Toilet]
    столовая: DiningRoom
    обеденный зал: DiningRoom
    обеденная зона: DiningRoom
    офис: Office
    кабинет: Office
    ~офисное: Office
    бухгалтерия: Office
    переговорная: MeetingRoom
    конференц зал: MeetingRoom
    совещаний: MeetingRoom
    переговоров: MeetingRoom
    зал заседаний: MeetingRoom
    коридор: Corridor
    проход: Corridor
    прихожая: Lobby
    тамбур: Lobby
    холл: Lobby
    вестибюль: Lobby
    фойе: Lobby
    передняя: Lobby
    тамбур шлюз: Lobby
    лифтовой холл: Lobby
    лифтовый холл: Lobby
    лестница: Stairwell
    лестничная: Stairwell
    лестничная клетка: Stairwell
    лк: Stairwell
    лифт: LiftShaft
    лифтовая шахта: LiftShaft
    шахта лифта: LiftShaft
    балкон: Balcony
    лоджия: Balcony
    терраса: Balcony
    веранда: Balcony
    гараж: Garage
    паркинг: Garage
    парковка: Garage
    автостоянка: Garage
    стоянка: Garage
    машиноместо: Garage
    кладовая: StorageRoom
    кладовка: StorageRoom
    склад: StorageRoom
    чулан: StorageRoom
    архив: StorageRoom
    гардеробная: StorageRoom
    колясочная: StorageRoom
    инвентарная: StorageRoom
    подсобное: StorageRoom
    подсобная: StorageRoom
    ~хранения: StorageRoom
    котельная: PlantRoom
    бойлерная: PlantRoom
    топочная: PlantRoom
    венткамера: PlantRoom
    вентиляционная камера: PlantRoom
    итп: PlantRoom
    тепловой пункт: PlantRoom
    насосная: PlantRoom
    ~техническое: PlantRoom
    техпомещение: PlantRoom
    тех помещение: PlantRoom
    машинное: PlantRoom
    водомерный узел: PlantRoom
    электрощитовая: ElectricalRoom
    щитовая: ElectricalRoom
    серверная: ElectricalRoom
    трансформаторная: ElectricalRoom
    вру: ElectricalRoom
    грщ: ElectricalRoom
    кроссовая: ElectricalRoom
    класс: Classroom
    аудитория: Classroom
    учебный кабинет: Classroom
    магазин: Shop
    торговый зал: Shop
    актовый зал: AssemblyHall
    зрительный зал: AssemblyHall
    ресторан: Restaurant
    кафе: Restaurant
    буфет: Restaurant
    спортзал: SportsHall
    спортивный зал: SportsHall
    тренажерный зал: SportsHall
    постирочная: Laundry
    прачечная: Laundry
    раздевалка: ChangingRoom
    раздевальная: ChangingRoom
    гардероб: ChangingRoom
    зона безопасности: Refuge
    пожаробезопасная зона: Refuge
    шахта: Shaft
    второй свет: Void
    палата: Ward
    процедурная: TreatmentRoom
    операционная: TreatmentRoom
    лаборатория: Laboratory
    мастерская: Workshop
    цех: Workshop
    мусорокамера: WasteRoom
    мусоросборная: WasteRoom
    пуи: CleanersRoom
    куи: CleanersRoom
    уборочного инвентаря: CleanersRoom
    комната отдыха: StaffRoom
    комната персонала: StaffRoom
    приемная: Reception
    библиотека: Library
    ~чердак: Attic
    ~подвал: Cellar
    погреб: Cellar
    сауна: Sauna
    парная: Sauna
    ~квартира: Apartment
    детская площадка: []
