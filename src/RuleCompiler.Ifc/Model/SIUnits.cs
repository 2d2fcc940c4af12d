using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Model;

/// <summary>The units and prefixes that an IfcSIUnit can name.</summary>
internal static class SIUnits
{
    public static ModelUnit? Find(string? prefix, string? name)
    {
        if (PowerOfTen(prefix) is not { } power
            || Measure.Find($"Ifc{Quantity(name)}Measure") is not { Dimension: var dimension })
        {
            return null;
        }

        return name switch
        {
            "SQUARE_METRE" => new ModelUnit(dimension).Prefixed(2 * power),
            "CUBIC_METRE" => new ModelUnit(dimension).Prefixed(3 * power),
            "GRAM" => new ModelUnit(dimension).Prefixed(power - 3),
            "DEGREE_CELSIUS" => new ModelUnit(dimension, offset: 273.15).Prefixed(power),
            _ => new ModelUnit(dimension).Prefixed(power),
        };
    }

    private static int? PowerOfTen(string? prefix) => prefix switch
    {
        "EXA" => 18,
        "PETA" => 15,
        "TERA" => 12,
        "GIGA" => 9,
        "MEGA" => 6,
        "KILO" => 3,
        "HECTO" => 2,
        "DECA" => 1,
        null => 0,
        "DECI" => -1,
        "CENTI" => -2,
        "MILLI" => -3,
        "MICRO" => -6,
        "NANO" => -9,
        "PICO" => -12,
        "FEMTO" => -15,
        "ATTO" => -18,
        _ => null,
    };

    private static string? Quantity(string? name) => name switch
    {
        "AMPERE" => "ElectricCurrent",
        "BECQUEREL" or "HERTZ" => "Frequency",
        "CANDELA" or "LUMEN" => "LuminousIntensity",
        "COULOMB" => "ElectricCharge",
        "CUBIC_METRE" => "Volume",
        "DEGREE_CELSIUS" or "KELVIN" => "ThermodynamicTemperature",
        "FARAD" => "ElectricCapacitance",
        "GRAM" => "Mass",
        "GRAY" or "SIEVERT" => "AbsorbedDose",
        "HENRY" => "Inductance",
        "JOULE" => "Energy",
        "LUX" => "Illuminance",
        "METRE" => "Length",
        "MOLE" => "AmountOfSubstance",
        "NEWTON" => "Force",
        "OHM" => "ElectricResistance",
        "PASCAL" => "Pressure",
        "RADIAN" => "PlaneAngle",
        "SECOND" => "Time",
        "SIEMENS" => "ElectricConductance",
        "SQUARE_METRE" => "Area",
        "STERADIAN" => "SolidAngle",
        "TESLA" => "MagneticFluxDensity",
        "VOLT" => "ElectricVoltage",
        "WATT" => "Power",
        "WEBER" => "MagneticFlux",
        _ => null,
    };
}
