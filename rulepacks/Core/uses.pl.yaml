# Names of rooms in Polish. A word that several languages share is in only one of these files.
dictionaries:
  roomUses:
    $head: first
    $compounds: false
    sypialnia: Bedroom
    pokój dziecięcy: Bedroom
    pokój dziecka: Bedroom
    pokój gościnny: Bedroom
    pokój sypialny: Bedroom
    pokój hotelowy: Bedroom
    pokój dzienny: LivingRoom
    bawialnia: LivingRoom
    salon z aneksem: [LivingRoom, Kitchen]
    salon z aneksem kuchennym: [LivingRoom, Kitchen]
    salon z kuchnią: [LivingRoom, Kitchen]
    pokój z aneksem kuchennym: [LivingRoom, Kitchen]
    pokój dzienny z aneksem kuchennym: [LivingRoom, Kitchen]
    kuchnia: Kitchen
    aneks kuchenny: Kitchen
    łazienka: Bathroom
    natrysk: Bathroom
    natryski: Bathroom
    prysznic: Bathroom
    umywalnia: Bathroom
    toaleta: Toilet
    toalety: Toilet
    ustęp: Toilet
    sanitariat: Toilet
    węzeł sanitarny: Toilet
    jadalnia: DiningRoom
    biuro: Office
    biura: Office
    biurowe: Office
    biurowy: Office
    gabinet: Office
    konferencyjna: MeetingRoom
    sala spotkań: MeetingRoom
    sala narad: MeetingRoom
    pokój spotkań: MeetingRoom
    korytarz: Corridor
    komunikacja: Corridor
    hol: Lobby
    holl: Lobby
    przedpokój: Lobby
    wiatrołap: Lobby
    przedsionek: Lobby
    sień: Lobby
    wejście: Lobby
    klatka schodowa: Stairwell
    klatka: Stairwell
    schody: Stairwell
    kl schodowa: Stairwell
    winda: LiftShaft
    szyb windy: LiftShaft
    szyb windowy: LiftShaft
    dźwig: LiftShaft
    taras: Balcony
    garaż: Garage
    hala garażowa: Garage
    magazyn: StorageRoom
    schowek: StorageRoom
    spiżarnia: StorageRoom
    komórka: StorageRoom
    składzik: StorageRoom
    archiwum: StorageRoom
    garderoba: StorageRoom
    wózkownia: StorageRoom
    rowerownia: StorageRoom
    ~gospodarcze: StorageRoom
    magazynowe: StorageRoom
    kotłownia: PlantRoom
    techniczne: PlantRoom
    wentylatornia: PlantRoom
    maszynownia: PlantRoom
    węzeł cieplny: PlantRoom
    hydrofornia: PlantRoom
    pompownia: PlantRoom
    rozdzielnia: ElectricalRoom
    serwerownia: ElectricalRoom
    elektryczne: ElectricalRoom
    stacja transformatorowa: ElectricalRoom
    sala lekcyjna: Classroom
    klasa: Classroom
    sklep: Shop
    sala sprzedaży: Shop
    lokal usługowy: Shop
    salon fryzjerski: Shop
    salon sprzedaży: Shop
    sala wykładowa: AssemblyHall
    widownia: AssemblyHall
    restauracja: Restaurant
    stołówka: Restaurant
    kawiarnia: Restaurant
    sala gimnastyczna: SportsHall
    siłownia: SportsHall
    pralnia: Laundry
    suszarnia: Laundry
    szatnia: ChangingRoom
    przebieralnia: ChangingRoom
    szacht: Shaft
    szyb: Shaft
    pustka: Void
    sala chorych: Ward
    gabinet zabiegowy: TreatmentRoom
    gabinet lekarski: TreatmentRoom
    warsztat: Workshop
    śmietnik: WasteRoom
    porządkowe: CleanersRoom
    socjalne: StaffRoom
    socjalny: StaffRoom
    recepcja: Reception
    poczekalnia: Reception
    biblioteka: Library
    strych: Attic
    ~piwnica: Cellar
    ~mieszkanie: Apartment
