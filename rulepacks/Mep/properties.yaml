properties:
  nominalSize: { of: Pipe, unit: mm, from: ["*.NominalDiameter", "*.DN", "*.Diameter", "*.Durchmesser", "*.直径"] }
  outerDiameter: { of: Pipe, unit: mm, from: ["*.OuterDiameter", "*.Outside Diameter", "*.Aussen-Durchmesser", "*.外径"] }
  innerDiameter: { of: Pipe, unit: mm, from: ["*.InnerDiameter", "*.Inside Diameter", "*.Innendurchmesser", "*.内径"] }
  ductSize:
    of: Duct
    unit: mm
    from: ["*.NominalDiameterOrWidth", "*.Width", "*.Diameter", "*.Breite", "*.Durchmesser", "*.宽度", "*.直径"]
  segmentMaterial: { of: FlowSegment, from: [{ material: name }, "*.Material", "*.材质"] }
  service: { of: Pipe, from: ["*.System Type", "*.System Name", "*.Medium", "*.系统类型", Name] }
  velocity: { of: FlowSegment, unit: m/s, from: ["*.Velocity", "*.Geschwindigkeit", "*.速度"] }

  insulationType: { from: ["*.Insulation Type", "*.InsulationType", "*.隔热层类型"] }
  insulationThickness:
    unit: mm
    from: ["*.Insulation Thickness", "*.InsulationThickness", "*.Isolationsdicke", "*.隔热层厚度"]
    values: { "0": 0 }

  manufacturer: { from: ["*.Manufacturer", "*.Hersteller", "*.制造商"] }
  mark: { from: ["*.Mark", "*.Kennzeichen", "*.Eindeutiger Name", "*.标记", Tag] }

  # A run counts as level if it rises by less than half its length, its own depth included.
  level: { of: FlowSegment, type: boolean, formula: its topElevation - its bottomElevation < its length / 2 }

parameters:
  # Whether the model should have its supports. Set it to false for a design model.
  forInstallation: { type: boolean, default: true }
