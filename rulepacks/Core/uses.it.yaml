# Names of rooms in Italian. A word that several languages share is in only one of these files.
dictionaries:
  roomUses:
    $head: first
    $compounds: false
    ~camera: Bedroom
    camera da letto: Bedroom
    letto: Bedroom
    cameretta: Bedroom
    ~matrimoniale: Bedroom
    stanza da letto: Bedroom
    camera ospiti: Bedroom
    soggiorno: LivingRoom
    salotto: LivingRoom
    salone: LivingRoom
    zona giorno: LivingRoom
    cucina: Kitchen
    cucinino: Kitchen
    cucinotto: Kitchen
    cottura: Kitchen
    bagno: Bathroom
    bagni: Bathroom
    doccia: Bathroom
    docce: Bathroom
    servizi igienici: Toilet
    servizio igienico: Toilet
    gabinetto: Toilet
    pranzo: DiningRoom
    tinello: DiningRoom
    ufficio: Office
    uffici: Office
    segreteria: Office
    direzione: Office
    amministrazione: Office
    riunioni: MeetingRoom
    riunione: MeetingRoom
    conferenze: MeetingRoom
    corridoio: Corridor
    disimpegno: Corridor
    disimp: Corridor
    ballatoio: Corridor
    connettivo: Corridor
    passaggio: Corridor
    pianerottolo: Corridor
    ingresso: Lobby
    atrio: Lobby
    androne: Lobby
    antibagno: Lobby
    bussola: Lobby
    scala: Stairwell
    ~scale: Stairwell
    vano scala: Stairwell
    vano scale: Stairwell
    ascensore: LiftShaft
    ascensori: LiftShaft
    montacarichi: LiftShaft
    balcone: Balcony
    terrazzo: Balcony
    terrazza: Balcony
    autorimessa: Garage
    box auto: Garage
    posto auto: Garage
    parcheggio: Garage
    ripostiglio: StorageRoom
    ~=rip: StorageRoom
    magazzino: StorageRoom
    dispensa: StorageRoom
    sgabuzzino: StorageRoom
    archivio: StorageRoom
    cabina armadio: StorageRoom
    locale tecnico: PlantRoom
    vano tecnico: PlantRoom
    centrale termica: PlantRoom
    caldaia: PlantRoom
    impianti: PlantRoom
    locale macchine: PlantRoom
    sala macchine: PlantRoom
    centrale idrica: PlantRoom
    centrale frigorifera: PlantRoom
    locale pompe: PlantRoom
    sottocentrale: PlantRoom
    ~=uta: PlantRoom
    cabina elettrica: ElectricalRoom
    quadri elettrici: ElectricalRoom
    locale quadri: ElectricalRoom
    locale elettrico: ElectricalRoom
    contatori: ElectricalRoom
    ced: ElectricalRoom
    gruppo elettrogeno: ElectricalRoom
    cabina di trasformazione: ElectricalRoom
    centrale elettrica: ElectricalRoom
    negozio: Shop
    area vendita: Shop
    aula magna: AssemblyHall
    ristorante: Restaurant
    palestra: SportsHall
    spogliatoio: ChangingRoom
    spogliatoi: ChangingRoom
    guardaroba: ChangingRoom
    spazio calmo: Refuge
    cavedio: Shaft
    vuoto: Void
    intercapedine: Void
    degenza: Ward
    ambulatorio: TreatmentRoom
    sala operatoria: TreatmentRoom
    infermeria: TreatmentRoom
    officina: Workshop
    rifiuti: WasteRoom
    attesa: Reception
    soffitta: Attic
    sottotetto: Attic
    cantina: [Cellar, StorageRoom]
    ~appartamento: Apartment
    ~alloggio: Apartment
    ~giardino: OutdoorArea
    ~cortile: OutdoorArea
    soggiorno cottura: [LivingRoom, Kitchen]
    sala ristoro: StaffRoom
    camera oscura: []
