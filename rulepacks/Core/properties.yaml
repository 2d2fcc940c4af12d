properties:
  # Most tools put a room's number in Name and its use in LongName; some have only Name.
  roomName: { of: Space, from: [LongName, Name] }

  area:
    - of: Space
      unit: m2
      from: ["*.NetFloorArea", PSet_Revit_Dimensions.Area, Dimensions.Area, { shape: footprint }]
    - unit: m2
      from: ["*.NetArea", "*.Area"]
  width:
    - { of: [Door, Window], unit: mm, from: [OverallWidth, "*.Width", { shape: width }] }
    - { of: [Stair, StairFlight, Ramp, RampFlight], unit: mm, from: [{ shape: flightWidth }, "*.Width", { shape: boxWidth }] }
    - { of: Corridor, unit: mm, from: [{ shape: narrowestWidth }, "*.Width", { shape: width }] }
    - { unit: mm, from: ["*.Width", { shape: width }] }
  height:
    - { of: [Door, Window], unit: mm, from: [OverallHeight, "*.Height", { shape: height }] }
    - { of: Space, unit: m, from: ["*.FinishCeilingHeight", "*.Height", PSet_Revit_Dimensions.Unbounded Height, { shape: height }] }
    - { unit: m, from: ["*.Height", { shape: height }] }
  length: { unit: m, from: ["*.Length", { shape: length }] }
  elevation: { unit: m, from: [{ placement: elevation }] }
  bottomElevation: { unit: m, from: [{ shape: bottom }] }
  topElevation: { unit: m, from: [{ shape: top }] }

  external: { type: boolean, from: ["*.IsExternal", { shape: exposed }] }
  loadBearing: { type: boolean, from: ["*.LoadBearing"] }
  fireRating: { type: text, from: ["*.FireRating"] }
  material: { from: [{ material: name }] }
  classification: { from: [{ classification: code }] }

  thickness:
    - { of: Wall, unit: mm, from: ["*.Width", { shape: width }] }
    - { of: Slab, unit: mm, from: ["*.Thickness", "*.Depth", "*.Width"] }
    - { unit: mm, from: ["*.Thickness"] }
  volume: { unit: m3, from: ["*.NetVolume", "*.Volume", "*.GrossVolume"] }
  diameter: { unit: mm, from: ["*.NominalDiameter", "*.Diameter", "*.Durchmesser"] }
  sillHeight: { of: Window, unit: mm, from: ["*.SillHeight", "*.Sill Height", "*.Brüstungshöhe", { shape: sillAboveFloor }] }

  slope: { of: [Stair, StairFlight, Ramp, RampFlight], unit: deg, from: ["*.Slope", { shape: slope }] }
  railingHeight: { of: Railing, unit: m, from: ["*.Railing Height", "*.Height", { shape: railingHeight }] }

  fireExit: { type: boolean, from: ["*.FireExit", "*.IsFireExit"] }
  selfClosing: { of: Door, type: boolean, from: ["*.SelfClosing"] }
  accessible: { type: boolean, from: ["*.HandicapAccessible"] }
  acousticRating: { type: text, from: ["*.AcousticRating"] }
  thermalTransmittance: { unit: W/m2K, from: ["*.ThermalTransmittance"] }
  systemName: { type: text, from: ["*.System Name", "*.Systemname", "*.系统名称"] }
