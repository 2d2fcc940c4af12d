# Names of rooms in French. A word that several languages share is in only one of these files.
dictionaries:
  roomUses:
    $head: first
    $compounds: false
    chambre: Bedroom
    chambres: Bedroom
    chb: Bedroom
    suite parentale: Bedroom
    dortoir: Bedroom
    ~=ch: Bedroom
    séjour: LivingRoom
    salon: LivingRoom
    pièce de vie: LivingRoom
    pièce à vivre: LivingRoom
    cuisine: Kitchen
    cuisinette: Kitchen
    tisanerie: Kitchen
    salle de bain: Bathroom
    salle de bains: Bathroom
    sdb: Bathroom
    salle d'eau: Bathroom
    sde: Bathroom
    bain: Bathroom
    bains: Bathroom
    salle de douche: Bathroom
    toilettes: Toilet
    sanitaire: Toilet
    sanitaires: Toilet
    cabinet de toilette: Toilet
    cabinet d'aisances: Toilet
    salle à manger: DiningRoom
    repas: DiningRoom
    réfectoire: DiningRoom
    bureau: Office
    bureaux: Office
    open space: Office
    réunion: MeetingRoom
    réunions: MeetingRoom
    salle du conseil: MeetingRoom
    couloir: Corridor
    dégagement: Corridor
    dgt: Corridor
    dégt: Corridor
    coursive: Corridor
    palier: Corridor
    sas: Lobby
    hall d'entrée: Lobby
    escalier: Stairwell
    escaliers: Stairwell
    cage d'escalier: Stairwell
    ascenseur: LiftShaft
    ascenseurs: LiftShaft
    asc: LiftShaft
    monte charge: LiftShaft
    gaine d'ascenseur: LiftShaft
    gaine ascenseur: LiftShaft
    balcon: Balcony
    stationnement: Garage
    rangement: StorageRoom
    rangements: StorageRoom
    rgt: StorageRoom
    cellier: StorageRoom
    débarras: StorageRoom
    placard: StorageRoom
    stockage: StorageRoom
    réserve: StorageRoom
    dépôt: StorageRoom
    remise: StorageRoom
    entrepôt: StorageRoom
    local vélos: StorageRoom
    local vélo: StorageRoom
    local technique: PlantRoom
    locaux techniques: PlantRoom
    chaufferie: PlantRoom
    machinerie: PlantRoom
    cta: PlantRoom
    local ventilation: PlantRoom
    sous station: PlantRoom
    ~technique: PlantRoom
    local électrique: ElectricalRoom
    tgbt: ElectricalRoom
    transformateur: ElectricalRoom
    transfo: ElectricalRoom
    serveur: ElectricalRoom
    serveurs: ElectricalRoom
    local informatique: ElectricalRoom
    classe: Classroom
    salle de cours: Classroom
    salle de formation: Classroom
    boutique: Shop
    commerce: Shop
    surface de vente: Shop
    amphithéâtre: AssemblyHall
    salle polyvalente: AssemblyHall
    salle de spectacle: AssemblyHall
    cantine: Restaurant
    gymnase: SportsHall
    salle de sport: SportsHall
    buanderie: Laundry
    laverie: Laundry
    vestiaire: ChangingRoom
    vestiaires: ChangingRoom
    dressing: ChangingRoom
    espace d'attente sécurisé: Refuge
    gaine: Shaft
    trémie: Void
    vide sanitaire: Void
    vide sur séjour: Void
    salle de soins: TreatmentRoom
    laboratoire: Laboratory
    atelier: Workshop
    poubelles: WasteRoom
    déchets: WasteRoom
    ménage: CleanersRoom
    accueil: Reception
    attente: Reception
    bibliothèque: Library
    ~combles: Attic
    grenier: Attic
    cave: [Cellar, StorageRoom]
    ~logement: Apartment
    ~jardin: OutdoorArea
    salon de coiffure: []
    chambre froide: []
