# Names of rooms in Portuguese. A word that several languages share is in only one of these files.
dictionaries:
  roomUses:
    $head: first
    $compounds: false
    quarto: Bedroom
    quartos: Bedroom
    quarto de dormir: Bedroom
    ~suíte: Bedroom
    sala comum: LivingRoom
    sala de tv: LivingRoom
    sala de visitas: LivingRoom
    sala íntima: LivingRoom
    cozinha: Kitchen
    copa: Kitchen
    quitinete: Kitchen
    banheiro: Bathroom
    banheiros: Bathroom
    banho: Bathroom
    casa de banho: Bathroom
    quarto de banho: Bathroom
    bwc: Bathroom
    chuveiro: Bathroom
    duche: Bathroom
    instalação sanitária: Toilet
    instalações sanitárias: Toilet
    ~=i.s.: Toilet
    jantar: DiningRoom
    refeitório: DiningRoom
    sala de refeições: DiningRoom
    escritório: Office
    escritórios: Office
    gabinete: Office
    secretaria: Office
    diretoria: Office
    administração: Office
    reunião: MeetingRoom
    reuniões: MeetingRoom
    circulação: Corridor
    passagem: Corridor
    saguão: Lobby
    antecâmara: Lobby
    hall de entrada: Lobby
    escada: Stairwell
    escadas: Stairwell
    escadaria: Stairwell
    caixa de escada: Stairwell
    elevadores: LiftShaft
    poço do elevador: LiftShaft
    caixa do elevador: LiftShaft
    varanda: Balcony
    sacada: Balcony
    terraço: Balcony
    garagem: Garage
    estacionamento: Garage
    vaga: Garage
    vagas: Garage
    arrumos: StorageRoom
    arrumo: StorageRoom
    arrecadação: StorageRoom
    armazém: StorageRoom
    almoxarifado: StorageRoom
    arquivo: StorageRoom
    estoque: StorageRoom
    roupeiro: StorageRoom
    arrumação: StorageRoom
    bicicletário: StorageRoom
    rouparia: StorageRoom
    casa de máquinas: PlantRoom
    casa das máquinas: PlantRoom
    área técnica: PlantRoom
    zona técnica: PlantRoom
    casa de bombas: PlantRoom
    caldeira: PlantRoom
    avac: PlantRoom
    quarto técnico: PlantRoom
    compartimento técnico: PlantRoom
    barrilete: PlantRoom
    reservatório: PlantRoom
    central térmica: PlantRoom
    quadro elétrico: ElectricalRoom
    sala elétrica: ElectricalRoom
    subestação: ElectricalRoom
    posto de transformação: ElectricalRoom
    gerador: ElectricalRoom
    quadros elétricos: ElectricalRoom
    medidores: ElectricalRoom
    cpd: ElectricalRoom
    sala de aula: Classroom
    loja: Shop
    ginásio: SportsHall
    academia: SportsHall
    lavandaria: Laundry
    área de serviço: Laundry
    vestiário: ChangingRoom
    balneário: ChangingRoom
    courette: Shaft
    vazio: Void
    enfermaria: Ward
    lixo: WasteRoom
    lixeira: WasteRoom
    dml: CleanersRoom
    limpeza: CleanersRoom
    recepção: Reception
    receção: Reception
    sótão: Attic
    ~jardim: OutdoorArea
    ~quintal: OutdoorArea
    sala de estar e jantar: [LivingRoom, DiningRoom]
    anfiteatro: AssemblyHall
    salão de festas: AssemblyHall
    lanchonete: Restaurant
    sala de cirurgia: TreatmentRoom
    área de refúgio: Refuge
    porão: Cellar
    adega: Cellar
    sala de descanso: StaffRoom
