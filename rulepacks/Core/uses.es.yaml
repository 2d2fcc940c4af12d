# Names of rooms in Spanish. A word that several languages share is in only one of these files.
dictionaries:
  roomUses:
    $head: first
    $compounds: false
    dormitorio: Bedroom
    dormitorios: Bedroom
    habitación: Bedroom
    recámara: Bedroom
    alcoba: Bedroom
    ~=hab: Bedroom
    cuarto de invitados: Bedroom
    sala de estar: LivingRoom
    estar: LivingRoom
    cuarto de estar: LivingRoom
    salón comedor: [LivingRoom, DiningRoom]
    estar comedor: [LivingRoom, DiningRoom]
    sala comedor: [LivingRoom, DiningRoom]
    cocina comedor: [Kitchen, DiningRoom]
    cocina: Kitchen
    cocineta: Kitchen
    baño: Bathroom
    baños: Bathroom
    ducha: Bathroom
    duchas: Bathroom
    aseo: Toilet
    aseos: Toilet
    servicios higiénicos: Toilet
    sshh: Toilet
    sanitario: Toilet
    sanitarios: Toilet
    retrete: Toilet
    inodoro: Toilet
    lavabo: Toilet
    medio baño: Toilet
    servicios sanitarios: Toilet
    ss.hh.: Toilet
    excusado: Toilet
    comedor: DiningRoom
    oficina: Office
    oficinas: Office
    despacho: Office
    reuniones: MeetingRoom
    sala de juntas: MeetingRoom
    conferencias: MeetingRoom
    pasillo: Corridor
    distribuidor: Corridor
    corredor: Corridor
    circulación: Corridor
    vestíbulo: Lobby
    recibidor: Lobby
    entrada: Lobby
    zaguán: Lobby
    escalera: Stairwell
    escaleras: Stairwell
    ascensor: LiftShaft
    ascensores: LiftShaft
    elevador: LiftShaft
    montacargas: LiftShaft
    terraza: Balcony
    garaje: Garage
    aparcamiento: Garage
    estacionamiento: Garage
    cochera: Garage
    parqueadero: Garage
    almacén: StorageRoom
    trastero: StorageRoom
    despensa: StorageRoom
    bodega: StorageRoom
    depósito: StorageRoom
    archivo: StorageRoom
    armario: StorageRoom
    instalaciones: PlantRoom
    sala de máquinas: PlantRoom
    cuarto de máquinas: PlantRoom
    calderas: PlantRoom
    caldera: PlantRoom
    cuarto técnico: PlantRoom
    sala técnica: PlantRoom
    cuarto de bombas: PlantRoom
    climatización: PlantRoom
    grupo de presión: PlantRoom
    cuarto eléctrico: ElectricalRoom
    sala eléctrica: ElectricalRoom
    cuadro eléctrico: ElectricalRoom
    contadores: ElectricalRoom
    centro de transformación: ElectricalRoom
    servidores: ElectricalRoom
    subestación: ElectricalRoom
    aula: Classroom
    salón de clases: Classroom
    tienda: Shop
    local comercial: Shop
    auditorio: AssemblyHall
    salón de actos: AssemblyHall
    salón de usos múltiples: AssemblyHall
    restaurante: Restaurant
    gimnasio: SportsHall
    lavadero: Laundry
    lavandería: Laundry
    tendedero: Laundry
    vestuario: ChangingRoom
    vestuarios: ChangingRoom
    vestidor: ChangingRoom
    patinillo: Shaft
    ducto: Shaft
    vacío: Void
    doble altura: Void
    consultorio: TreatmentRoom
    quirófano: TreatmentRoom
    laboratorio: Laboratory
    taller: Workshop
    basuras: WasteRoom
    basura: WasteRoom
    residuos: WasteRoom
    limpieza: CleanersRoom
    recepción: Reception
    espera: Reception
    biblioteca: Library
    desván: Attic
    buhardilla: Attic
    ~vivienda: Apartment
    ~apartamento: Apartment
    ~patio: OutdoorArea
