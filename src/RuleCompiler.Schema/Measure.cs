using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Schema;

/// <summary>
/// The physical meaning of a measure type. Counts, money, pH and sound levels have none: they are plain numbers.
/// </summary>
/// <param name="Dimension">The kind of its values.</param>
/// <param name="UnitType">The item by which a project assigns its unit, such as <c>LENGTHUNIT</c>.</param>
internal sealed record Measure(Dimension Dimension, string UnitType)
{
    public static Measure Length { get; } = Find("IfcLengthMeasure")!;

    public static Measure PlaneAngle { get; } = Find("IfcPlaneAngleMeasure")!;

    /// <summary>The meaning of a type that does not inherit one, as IfcPositiveLengthMeasure does.</summary>
    public static Measure? Find(string typeName) => typeName switch
    {
        "IfcAbsorbedDoseMeasure" => Of(typeName, new(Length: 2, Time: -2)),
        "IfcAccelerationMeasure" => Of(typeName, new(Length: 1, Time: -2)),
        "IfcAmountOfSubstanceMeasure" => Of(typeName, new(Amount: 1)),
        "IfcAngularVelocityMeasure" => Of(typeName, new(Time: -1, Angle: 1)),
        "IfcAreaMeasure" => Of(typeName, new(Length: 2)),
        "IfcAreaDensityMeasure" => Of(typeName, new(Length: -2, Mass: 1)),
        "IfcCompoundPlaneAngleMeasure" => Of(typeName, new(Angle: 1)),
        "IfcCurvatureMeasure" => Of(typeName, new(Length: -1, Angle: 1)),
        "IfcDoseEquivalentMeasure" => Of(typeName, new(Length: 2, Time: -2)),
        "IfcDynamicViscosityMeasure" => Of(typeName, new(Length: -1, Mass: 1, Time: -1)),
        "IfcElectricCapacitanceMeasure" => Of(typeName, new(Length: -2, Mass: -1, Time: 4, Current: 2)),
        "IfcElectricChargeMeasure" => Of(typeName, new(Time: 1, Current: 1)),
        "IfcElectricConductanceMeasure" => Of(typeName, new(Length: -2, Mass: -1, Time: 3, Current: 2)),
        "IfcElectricCurrentMeasure" => Of(typeName, new(Current: 1)),
        "IfcElectricResistanceMeasure" => Of(typeName, new(Length: 2, Mass: 1, Time: -3, Current: -2)),
        "IfcElectricVoltageMeasure" => Of(typeName, new(Length: 2, Mass: 1, Time: -3, Current: -1)),
        "IfcEnergyMeasure" => Of(typeName, new(Length: 2, Mass: 1, Time: -2)),
        "IfcForceMeasure" => Of(typeName, new(Length: 1, Mass: 1, Time: -2)),
        "IfcFrequencyMeasure" => Of(typeName, new(Time: -1)),
        "IfcHeatFluxDensityMeasure" => Of(typeName, new(Mass: 1, Time: -3)),
        "IfcHeatingValueMeasure" => Of(typeName, new(Length: 2, Time: -2)),
        "IfcIlluminanceMeasure" => Of(typeName, new(Length: -2, Luminosity: 1)),
        "IfcInductanceMeasure" => Of(typeName, new(Length: 2, Mass: 1, Time: -2, Current: -2)),
        "IfcIntegerCountRateMeasure" => Of(typeName, new(Time: -1)),
        "IfcIonConcentrationMeasure" => Of(typeName, new(Length: -3, Mass: 1)),
        "IfcIsothermalMoistureCapacityMeasure" => Of(typeName, new(Length: 3, Mass: -1)),
        "IfcKinematicViscosityMeasure" => Of(typeName, new(Length: 2, Time: -1)),
        "IfcLengthMeasure" => Of(typeName, new(Length: 1)),
        "IfcLinearForceMeasure" => Of(typeName, new(Mass: 1, Time: -2)),
        "IfcLinearMomentMeasure" => Of(typeName, new(Length: 1, Mass: 1, Time: -2)),
        "IfcLinearStiffnessMeasure" => Of(typeName, new(Mass: 1, Time: -2)),
        "IfcLinearVelocityMeasure" => Of(typeName, new(Length: 1, Time: -1)),
        "IfcLuminousFluxMeasure" => Of(typeName, new(Luminosity: 1)),
        "IfcLuminousIntensityMeasure" => Of(typeName, new(Luminosity: 1)),
        "IfcLuminousIntensityDistributionMeasure" => Of(typeName, Dimension.None),
        "IfcMagneticFluxMeasure" => Of(typeName, new(Length: 2, Mass: 1, Time: -2, Current: -1)),
        "IfcMagneticFluxDensityMeasure" => Of(typeName, new(Mass: 1, Time: -2, Current: -1)),
        "IfcMassMeasure" => Of(typeName, new(Mass: 1)),
        "IfcMassDensityMeasure" => Of(typeName, new(Length: -3, Mass: 1)),
        "IfcMassFlowRateMeasure" => Of(typeName, new(Mass: 1, Time: -1)),
        "IfcMassPerLengthMeasure" => Of(typeName, new(Length: -1, Mass: 1)),
        "IfcModulusOfElasticityMeasure" => Of(typeName, new(Length: -1, Mass: 1, Time: -2)),
        "IfcModulusOfLinearSubgradeReactionMeasure" => Of(typeName, new(Length: -1, Mass: 1, Time: -2)),
        "IfcModulusOfRotationalSubgradeReactionMeasure" => Of(typeName, new(Length: 1, Mass: 1, Time: -2, Angle: -1)),
        "IfcModulusOfSubgradeReactionMeasure" => Of(typeName, new(Length: -2, Mass: 1, Time: -2)),
        "IfcMoistureDiffusivityMeasure" => Of(typeName, new(Length: 3, Time: -1)),
        "IfcMolecularWeightMeasure" => Of(typeName, new(Mass: 1, Amount: -1)),
        "IfcMomentOfInertiaMeasure" => Of(typeName, new(Length: 4)),
        "IfcPlanarForceMeasure" => Of(typeName, new(Length: -1, Mass: 1, Time: -2)),
        "IfcPlaneAngleMeasure" => Of(typeName, new(Angle: 1)),
        "IfcPowerMeasure" => Of(typeName, new(Length: 2, Mass: 1, Time: -3)),
        "IfcPressureMeasure" => Of(typeName, new(Length: -1, Mass: 1, Time: -2)),
        "IfcRadioActivityMeasure" => Of(typeName, new(Time: -1)),
        "IfcRatioMeasure" => Of(typeName, Dimension.None),
        "IfcRotationalFrequencyMeasure" => Of(typeName, new(Time: -1)),
        "IfcRotationalMassMeasure" => Of(typeName, new(Length: 2, Mass: 1)),
        "IfcRotationalStiffnessMeasure" => Of(typeName, new(Length: 2, Mass: 1, Time: -2, Angle: -1)),
        "IfcSectionModulusMeasure" => Of(typeName, new(Length: 3)),
        "IfcSectionalAreaIntegralMeasure" => new(new Dimension(Length: 5), "SECTIONAREAINTEGRALUNIT"),
        "IfcShearModulusMeasure" => Of(typeName, new(Length: -1, Mass: 1, Time: -2)),
        "IfcSolidAngleMeasure" => Of(typeName, new(Angle: 2)),
        "IfcSoundPowerMeasure" => Of(typeName, new(Length: 2, Mass: 1, Time: -3)),
        "IfcSoundPressureMeasure" => Of(typeName, new(Length: -1, Mass: 1, Time: -2)),
        "IfcSpecificHeatCapacityMeasure" => Of(typeName, new(Length: 2, Time: -2, Temperature: -1)),
        "IfcTemperatureGradientMeasure" => Of(typeName, new(Length: -1, Temperature: 1)),
        "IfcTemperatureRateOfChangeMeasure" => Of(typeName, new(Time: -1, Temperature: 1)),
        "IfcThermalAdmittanceMeasure" => Of(typeName, new(Mass: 1, Time: -3, Temperature: -1)),
        "IfcThermalConductivityMeasure" =>
            new(new Dimension(Length: 1, Mass: 1, Time: -3, Temperature: -1), "THERMALCONDUCTANCEUNIT"),
        "IfcThermalExpansionCoefficientMeasure" => Of(typeName, new(Temperature: -1)),
        "IfcThermalResistanceMeasure" => Of(typeName, new(Mass: -1, Time: 3, Temperature: 1)),
        "IfcThermalTransmittanceMeasure" => Of(typeName, new(Mass: 1, Time: -3, Temperature: -1)),
        "IfcThermodynamicTemperatureMeasure" => Of(typeName, new(Temperature: 1)),
        "IfcTimeMeasure" => Of(typeName, new(Time: 1)),
        "IfcTorqueMeasure" => Of(typeName, new(Length: 2, Mass: 1, Time: -2)),
        "IfcVaporPermeabilityMeasure" => Of(typeName, new(Time: 1)),
        "IfcVolumeMeasure" => Of(typeName, new(Length: 3)),
        "IfcVolumetricFlowRateMeasure" => Of(typeName, new(Length: 3, Time: -1)),
        "IfcWarpingConstantMeasure" => Of(typeName, new(Length: 6)),
        "IfcWarpingMomentMeasure" => Of(typeName, new(Length: 3, Mass: 1, Time: -2)),
        _ => null,
    };

    private static Measure Of(string typeName, Dimension dimension) =>
        new(dimension, typeName["Ifc".Length..^"Measure".Length].ToUpperInvariant() + "UNIT");
}
