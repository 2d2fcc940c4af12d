# The words for kinds of element. Those in capitals are IFC's predefined types.
dictionaries:
  doorKinds:
    fire exit: Exit
    emergency exit: Exit
    final exit: Exit
    exit door: Exit
    escape door: Exit
    notausgang: Exit
    notausgangstür: Exit
    fluchttür: Exit
    安全出口: Exit
    疏散门: Exit
    nooduitgang: Exit
    vluchtdeur: Exit
    issue de secours: Exit
    sortie de secours: Exit
    salida de emergencia: Exit
    uscita di sicurezza: Exit
    uscita di emergenza: Exit
    saída de emergência: Exit
    nødutgang: Exit
    rømningsdør: Exit
    nödutgång: Exit
    utrymningsdörr: Exit
    nødudgang: Exit
    flugtvejsdør: Exit
    hätäuloskäynti: Exit
    wyjście ewakuacyjne: Exit
    drzwi ewakuacyjne: Exit
    эвакуационный выход: Exit
    аварийный выход: Exit
    非常口: Exit
    비상구: Exit
    no exit: []
    no fire exit: []
    not a fire exit: []
    not an exit: []
    kein notausgang: []
    keine fluchttür: []

  transportKinds:
    ELEVATOR: Lift
    lift: Lift
    aufzug: Lift
    fahrstuhl: Lift
    电梯: Lift
    ascenseur: Lift
    ascensor: Lift
    ascensore: Lift
    elevador: Lift
    heis: Lift
    hiss: Lift
    hissi: Lift
    winda: Lift
    лифт: Lift
    エレベーター: Lift
    엘리베이터: Lift
    ESCALATOR: Escalator
    rolltreppe: Escalator
    fahrtreppe: Escalator
    扶梯: Escalator
    roltrap: Escalator
    escalier mécanique: Escalator
    escalera mecánica: Escalator
    scala mobile: Escalator
    escada rolante: Escalator
    rulletrapp: Escalator
    rulltrappa: Escalator
    rulletrappe: Escalator
    liukuportaat: Escalator
    schody ruchome: Escalator
    эскалатор: Escalator
    エスカレーター: Escalator
    에스컬레이터: Escalator

  fixtureKinds:
    $head: first
    TOILETPAN: WaterCloset
    WCSEAT: WaterCloset
    water closet: WaterCloset
    wc: WaterCloset
    toilet: WaterCloset
    toilette: WaterCloset
    klosett: WaterCloset
    wandklosett: WaterCloset
    tiefspüler: WaterCloset
    便器: WaterCloset
    马桶: WaterCloset
    inodoro: WaterCloset
    sanita: WaterCloset
    toalett: WaterCloset
    miska ustępowa: WaterCloset
    унитаз: WaterCloset
    변기: WaterCloset
    URINAL: Urinal
    urinoir: Urinal
    urinario: Urinal
    orinatoio: Urinal
    pisuar: Urinal
    писсуар: Urinal
    小便器: Urinal
    소변기: Urinal
    WASHHANDBASIN: Washbasin
    basin: Washbasin
    washbasin: Washbasin
    handbasin: Washbasin
    lavatory: Washbasin
    waschtisch: Washbasin
    waschbecken: Washbasin
    洗面: Washbasin
    洗手盆: Washbasin
    洗脸盆: Washbasin
    wastafel: Washbasin
    lavabo: Washbasin
    lavatório: Washbasin
    servant: Washbasin
    tvättställ: Washbasin
    håndvask: Washbasin
    pesuallas: Washbasin
    umywalka: Washbasin
    умывальник: Washbasin
    세면대: Washbasin
    BATH: Bathtub
    bathtub: Bathtub
    tub: Bathtub
    wanne: Bathtub
    badewanne: Bathtub
    浴缸: Bathtub
    ligbad: Bathtub
    baignoire: Bathtub
    bañera: Bathtub
    vasca: Bathtub
    banheira: Bathtub
    badekar: Bathtub
    badkar: Bathtub
    kylpyamme: Bathtub
    wanna: Bathtub
    ванна: Bathtub
    浴槽: Bathtub
    욕조: Bathtub
    SHOWER: Shower
    dusche: Shower
    duschwanne: Shower
    淋浴: Shower
    douche: Shower
    ducha: Shower
    doccia: Shower
    chuveiro: Shower
    dusj: Shower
    dusch: Shower
    bruser: Shower
    suihku: Shower
    prysznic: Shower
    душ: Shower
    シャワー: Shower
    샤워: Shower
    SINK: Sink
    spüle: Sink
    spülbecken: Sink
    洗涤池: Sink
    gootsteen: Sink
    évier: Sink
    fregadero: Sink
    lavello: Sink
    zlewozmywak: Sink
    мойка: Sink
    싱크대: Sink
    catch basin: []
    toilet paper: []
    toilet roll: []
    toilet brush: []
    toilet partition: []
    shower drain: []
    shower curtain: []

  switchKinds:
    TOGGLESWITCH: LightSwitch
    DIMMERSWITCH: LightSwitch
    light switch: LightSwitch
    lighting switch: LightSwitch
    lighting switches: LightSwitch
    dimmer: LightSwitch
    lichtschalter: LightSwitch
    wechselschalter: LightSwitch
    serienschalter: LightSwitch
    kreuzschalter: LightSwitch
    照明: LightSwitch
    lichtschakelaar: LightSwitch
    interrupteur d'éclairage: LightSwitch
    interruptor de luz: LightSwitch
    lysbryter: LightSwitch
    ljusbrytare: LightSwitch
    lyskontakt: LightSwitch
    valokytkin: LightSwitch
    łącznik oświetlenia: LightSwitch
    выключатель освещения: LightSwitch
    조명 스위치: LightSwitch

properties:
  doorKind: { of: Door, from: [Name, ObjectType, { type: name }, PredefinedType], dictionary: doorKinds }
  transportKind: { of: TransportElement, from: [PredefinedType, Name, ObjectType, { type: name }], dictionary: transportKinds }
  fixtureKind: { of: FlowTerminal, from: [PredefinedType, Name, ObjectType, { type: name }], dictionary: fixtureKinds }
  switchKind: { of: SwitchingDevice, from: [PredefinedType, Name, ObjectType, { type: name }], dictionary: switchKinds }
