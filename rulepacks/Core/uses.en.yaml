# Names of rooms in English. A word that several languages share is in only one of these files.
dictionaries:
  roomUses:
    $compounds: false
    $ignore: [room, area, space]
    bedroom: Bedroom
    bedrooms: Bedroom
    bed room: Bedroom
    bed: Bedroom
    bedrm: Bedroom
    bdrm: Bedroom
    bdr: Bedroom
    mbr: Bedroom
    guest room: Bedroom
    guestroom: Bedroom
    dormitory: Bedroom
    dorm: Bedroom
    sleeping: Bedroom
    child room: Bedroom
    children's room: Bedroom
    kids room: Bedroom
    master suite: Bedroom
    hotel room: Bedroom
    spare room: Bedroom
    ~guest: Bedroom
    ~=br: Bedroom
    living: LivingRoom
    living room: LivingRoom
    livingroom: LivingRoom
    liv: LivingRoom
    lounge: LivingRoom
    sitting room: LivingRoom
    family room: LivingRoom
    great room: LivingRoom
    drawing room: LivingRoom
    parlour: LivingRoom
    parlor: LivingRoom
    snug: LivingRoom
    tv room: LivingRoom
    bedsit: [Bedroom, LivingRoom]
    bed sitting room: [Bedroom, LivingRoom]
    kitchen: Kitchen
    kitchens: Kitchen
    kitchenette: Kitchen
    ~=kit: Kitchen
    kitch: Kitchen
    galley: Kitchen
    scullery: Kitchen
    tea point: Kitchen
    teapoint: Kitchen
    kitchen diner: [Kitchen, DiningRoom]
    kitchen dining: [Kitchen, DiningRoom]
    dining kitchen: [Kitchen, DiningRoom]
    living kitchen: [Kitchen, LivingRoom]
    kitchen living: [Kitchen, LivingRoom]
    living dining: [LivingRoom, DiningRoom]
    lounge diner: [LivingRoom, DiningRoom]
    +bathroom: Bathroom
    bathrooms: Bathroom
    bath: Bathroom
    bathrm: Bathroom
    en suite: Bathroom
    ensuite: Bathroom
    shower: Bathroom
    showers: Bathroom
    shwr: Bathroom
    wet room: Bathroom
    wetroom: Bathroom
    +-toilet: Toilet
    +toilets: Toilet
    +-wc: Toilet
    wcs: Toilet
    water closet: Toilet
    +restroom: Toilet
    restrooms: Toilet
    rest room: Toilet
    =rr: Toilet
    +lavatory: Toilet
    lavatories: Toilet
    lav: Toilet
    +washroom: Toilet
    washrooms: Toilet
    powder room: Toilet
    half bath: Toilet
    tlt: Toilet
    gents: Toilet
    ~ladies: Toilet
    ~=men: Toilet
    ~women: Toilet
    urinals: Toilet
    mens room: Toilet
    men's room: Toilet
    ladies room: Toilet
    womens room: Toilet
    women's room: Toilet
    disabled toilet: Toilet
    privy: Toilet
    dining: DiningRoom
    diningroom: DiningRoom
    dining hall: DiningRoom
    dinette: DiningRoom
    breakfast room: DiningRoom
    breakfast nook: DiningRoom
    office: Office
    offices: Office
    ofc: Office
    ~=off: Office
    ~study: Office
    workspace: Office
    workstations: Office
    coworking: Office
    cubicles: Office
    workplace: Office
    ~admin: Office
    ~administration: Office
    meeting: MeetingRoom
    meetings: MeetingRoom
    conference: MeetingRoom
    conf: MeetingRoom
    mtg: MeetingRoom
    boardroom: MeetingRoom
    board room: MeetingRoom
    huddle: MeetingRoom
    team room: MeetingRoom
    briefing: MeetingRoom
    interview room: MeetingRoom
    conference hall: MeetingRoom
    +corridor: Corridor
    corridors: Corridor
    corr: Corridor
    hallway: Corridor
    passage: Corridor
    passageway: Corridor
    circulation: Corridor
    walkway: Corridor
    aisle: Corridor
    ~landing: Corridor
    -lobby: Lobby
    -foyer: Lobby
    vestibule: Lobby
    ~=vest: Lobby
    entrance: Lobby
    entry: Lobby
    entryway: Lobby
    hall: Lobby
    anteroom: Lobby
    airlock: Lobby
    mudroom: Lobby
    mud room: Lobby
    porch: Lobby
    stair: Stairwell
    stairs: Stairwell
    stairwell: Stairwell
    staircase: Stairwell
    stairway: Stairwell
    stair hall: Stairwell
    stair core: Stairwell
    -lift: LiftShaft
    lifts: LiftShaft
    elevator: LiftShaft
    elevators: LiftShaft
    elev: LiftShaft
    lift shaft: LiftShaft
    elevator shaft: LiftShaft
    elev shaft: LiftShaft
    lift well: LiftShaft
    liftshaft: LiftShaft
    hoistway: LiftShaft
    balcony: Balcony
    balconies: Balcony
    balc: Balcony
    loggia: Balcony
    terrace: Balcony
    veranda: Balcony
    verandah: Balcony
    roof deck: Balcony
    sun deck: Balcony
    -garage: Garage
    garages: Garage
    parking: Garage
    car park: Garage
    carpark: Garage
    carport: Garage
    +storage: StorageRoom
    store: StorageRoom
    stores: StorageRoom
    storeroom: StorageRoom
    stor: StorageRoom
    stockroom: StorageRoom
    stock room: StorageRoom
    +closet: StorageRoom
    cupboard: StorageRoom
    pantry: StorageRoom
    larder: StorageRoom
    archive: StorageRoom
    archives: StorageRoom
    warehouse: StorageRoom
    wardrobe: StorageRoom
    wic: StorageRoom
    linen: StorageRoom
    files: StorageRoom
    file room: StorageRoom
    box room: StorageRoom
    shed: StorageRoom
    bike room: StorageRoom
    supply room: StorageRoom
    ~supplies: StorageRoom
    cycle store: StorageRoom
    coats: StorageRoom
    walk in closet: StorageRoom
    office supplies: StorageRoom
    plant: PlantRoom
    plantroom: PlantRoom
    mechanical: PlantRoom
    mech: PlantRoom
    boiler: PlantRoom
    furnace: PlantRoom
    hvac: PlantRoom
    ahu: PlantRoom
    air handling: PlantRoom
    chiller: PlantRoom
    pump room: PlantRoom
    fan room: PlantRoom
    tank room: PlantRoom
    sprinkler room: PlantRoom
    machine room: PlantRoom
    machinery: PlantRoom
    motor room: PlantRoom
    equipment room: PlantRoom
    equip room: PlantRoom
    eq room: PlantRoom
    technical room: PlantRoom
    technical space: PlantRoom
    installation space: PlantRoom
    mechanical closet: PlantRoom
    ~heating: PlantRoom
    water heater: PlantRoom
    riser room: PlantRoom
    lmr: PlantRoom
    elevator equipment: PlantRoom
    lift equipment: PlantRoom
    mach room: PlantRoom
    mech closet: PlantRoom
    boiler cupboard: PlantRoom
    mep: PlantRoom
    sprinkler: PlantRoom
    electrical: ElectricalRoom
    electric: ElectricalRoom
    elec: ElectricalRoom
    switchroom: ElectricalRoom
    switch room: ElectricalRoom
    switchgear: ElectricalRoom
    substation: ElectricalRoom
    transformer: ElectricalRoom
    generator: ElectricalRoom
    =ups: ElectricalRoom
    battery room: ElectricalRoom
    batt room: ElectricalRoom
    server: ElectricalRoom
    comms: ElectricalRoom
    comm room: ElectricalRoom
    telecom: ElectricalRoom
    telecoms: ElectricalRoom
    data room: ElectricalRoom
    it room: ElectricalRoom
    idf: ElectricalRoom
    mdf: ElectricalRoom
    electrical closet: ElectricalRoom
    electrical cupboard: ElectricalRoom
    electrical equipment room: ElectricalRoom
    lv room: ElectricalRoom
    hv room: ElectricalRoom
    mv room: ElectricalRoom
    telecommunications: ElectricalRoom
    meter room: ElectricalRoom
    elec closet: ElectricalRoom
    elec cupboard: ElectricalRoom
    it closet: ElectricalRoom
    data closet: ElectricalRoom
    server closet: ElectricalRoom
    telecom closet: ElectricalRoom
    telephone closet: ElectricalRoom
    comms cupboard: ElectricalRoom
    comms closet: ElectricalRoom
    tele: ElectricalRoom
    classroom: Classroom
    classrooms: Classroom
    class room: Classroom
    teaching: Classroom
    training room: Classroom
    seminar: Classroom
    shop: Shop
    retail: Shop
    showroom: Shop
    sales floor: Shop
    sales area: Shop
    supermarket: Shop
    kiosk: Shop
    retail store: Shop
    auditorium: AssemblyHall
    assembly hall: AssemblyHall
    assembly room: AssemblyHall
    lecture hall: AssemblyHall
    lecture theatre: AssemblyHall
    lecture room: AssemblyHall
    theatre: AssemblyHall
    theater: AssemblyHall
    cinema: AssemblyHall
    ballroom: AssemblyHall
    banquet hall: AssemblyHall
    concert hall: AssemblyHall
    exhibition hall: AssemblyHall
    function room: AssemblyHall
    multipurpose hall: AssemblyHall
    chapel: AssemblyHall
    prayer room: AssemblyHall
    restaurant: Restaurant
    cafeteria: Restaurant
    canteen: Restaurant
    cafe: Restaurant
    food court: Restaurant
    gym: SportsHall
    gymnasium: SportsHall
    sports hall: SportsHall
    fitness: SportsHall
    swimming pool: SportsHall
    pool hall: SportsHall
    laundry: Laundry
    ~utility: Laundry
    drying room: Laundry
    changing: ChangingRoom
    locker: ChangingRoom
    lockers: ChangingRoom
    dressing room: ChangingRoom
    fitting room: ChangingRoom
    cloakroom: ChangingRoom
    refuge: Refuge
    area of rescue: Refuge
    shaft: Shaft
    riser: Shaft
    chase: Shaft
    duct: Shaft
    void: Void
    open to below: Void
    plenum: Void
    crawl space: Void
    crawlspace: Void
    ward: Ward
    patient room: Ward
    icu: Ward
    treatment: TreatmentRoom
    exam room: TreatmentRoom
    examination: TreatmentRoom
    consulting room: TreatmentRoom
    operating room: TreatmentRoom
    operating theatre: TreatmentRoom
    first aid: TreatmentRoom
    laboratory: Laboratory
    lab: Laboratory
    workshop: Workshop
    machine shop: Workshop
    wood shop: Workshop
    production hall: Workshop
    refuse: WasteRoom
    waste: WasteRoom
    trash: WasteRoom
    garbage: WasteRoom
    bin room: WasteRoom
    recycling: WasteRoom
    recycl: WasteRoom
    recyc: WasteRoom
    bin store: [WasteRoom, StorageRoom]
    refuse store: [WasteRoom, StorageRoom]
    janitor: CleanersRoom
    ~=jan: CleanersRoom
    custodial: CleanersRoom
    cleaner: CleanersRoom
    cleaners: CleanersRoom
    housekeeping: CleanersRoom
    janitor closet: CleanersRoom
    jan closet: CleanersRoom
    janitor's closet: CleanersRoom
    cleaner's cupboard: CleanersRoom
    staff room: StaffRoom
    staff lounge: StaffRoom
    open lounge: StaffRoom
    office lounge: StaffRoom
    faculty lounge: StaffRoom
    student lounge: StaffRoom
    staffroom: StaffRoom
    break room: StaffRoom
    breakroom: StaffRoom
    reception: Reception
    waiting: Reception
    departure lounge: Reception
    business lounge: Reception
    vip lounge: Reception
    visitor lounge: Reception
    hotel lounge: Reception
    library: Library
    reading room: Library
    ~attic: Attic
    roof space: Attic
    ~cellar: Cellar
    -sauna: Sauna
    ~apartment: Apartment
    ~flat: Apartment
    ~dwelling: Apartment
    bed apartment: Apartment
    bedroom apartment: Apartment
    bed flat: Apartment
    bedroom flat: Apartment
    ~roof: OutdoorArea
    ~garden: OutdoorArea
    ~courtyard: OutdoorArea
    ~yard: OutdoorArea
    playground: OutdoorArea
    ~outside: OutdoorArea
    showcase: []
    stairlift: []
    flower bed: []
    plant bed: []
    drop off: []
    town hall: []
    server rack: []
    bed linen: []
    post office: []
    box office: []
    living wall: []
    fork lift: []
    office building: []
    kitchen garden: []
    kitchen exhaust: []
    trap door: []
    exam hall: []
    dance hall: []
    beauty salon: []
    hair salon: []
