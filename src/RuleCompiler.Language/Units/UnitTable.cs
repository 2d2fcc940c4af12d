using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Language.Units;

internal static class UnitTable
{
    private static readonly Dimension Length = new(Length: 1);
    private static readonly Dimension Time = new(Time: 1);
    private static readonly Dimension Mass = new(Mass: 1);
    private static readonly Dimension Current = new(Current: 1);
    private static readonly Dimension Temperature = new(Temperature: 1);
    private static readonly Dimension Force = new(Mass: 1, Length: 1, Time: -2);
    private static readonly Dimension Pressure = Force / Length.Pow(2);
    private static readonly Dimension Energy = Force * Length;
    private static readonly Dimension Power = Energy / Time;

    // The first spelling is the one that reasons show.
    private static readonly Dictionary<string, Unit> Units = new (string Spellings, Dimension Dimension, double Scale)[]
    {
        ("mm 毫米", Length, 0.001), ("cm 厘米", Length, 0.01), ("dm", Length, 0.1), ("km", Length, 1000),
        ("m metre metres meter meters 米", Length, 1),
        ("in inch inches", Length, 0.0254), ("ft foot feet", Length, 0.3048), ("yd", Length, 0.9144),
        ("m² ㎡ 平方米", Length.Pow(2), 1), ("m³ 立方米", Length.Pow(3), 1),
        ("ha", Length.Pow(2), 10_000), ("l L litre litres", Length.Pow(3), 0.001),
        ("deg ° º degree degrees", new(Angle: 1), Math.PI / 180), ("rad", new(Angle: 1), 1),
        ("% percent", Dimension.None, 0.01), ("dB dBA", Dimension.None, 1),
        ("s second seconds", Time, 1), ("min minute minutes", Time, 60), ("h hour hours", Time, 3600),
        ("day days", Time, 86_400), ("year years", Time, 31_557_600), ("Hz", Time.Pow(-1), 1),
        ("g", Mass, 0.001), ("kg", Mass, 1), ("t", Mass, 1000), ("lb", Mass, 0.45359237),
        ("N", Force, 1), ("kN", Force, 1000), ("lbf", Force, 4.4482216152605),
        ("Pa", Pressure, 1), ("kPa", Pressure, 1000), ("MPa", Pressure, 1e6), ("bar", Pressure, 1e5),
        ("J", Energy, 1), ("kJ", Energy, 1000), ("kWh", Energy, 3.6e6), ("W", Power, 1), ("kW", Power, 1000),
        ("A", Current, 1), ("mA", Current, 0.001), ("V", Power / Current, 1), ("kV", Power / Current, 1000),
        ("K", Temperature, 1), ("°C ºC ℃ degC", Temperature, 1),
        ("mK m·K", Length * Temperature, 1), ("m²K m2K m2·K", Length.Pow(2) * Temperature, 1),
        ("lm", new(Luminosity: 1), 1), ("lx lux", new(Luminosity: 1, Length: -2), 1),
    }
    .SelectMany(row => Spelt(row.Spellings.Split(' '), row.Dimension, row.Scale))
    .ToDictionary();

    public static IEnumerable<string> Spellings => Units.Keys.Concat(["m2", "m3", "ft2", "m/s"]);

    /// <summary>Case is forgiven, except where it could tell milli from mega.</summary>
    public static Unit? Find(string spelling) => Units.GetValueOrDefault(spelling) ?? Units
        .Where(unit => unit.Key is not ("MPa" or "mA") && unit.Key.Equals(spelling, StringComparison.OrdinalIgnoreCase))
        .Select(unit => unit.Value)
        .FirstOrDefault();

    private static IEnumerable<KeyValuePair<string, Unit>> Spelt(string[] spellings, Dimension dimension, double scale)
    {
        var unit = new Unit(spellings[0], dimension, scale, Offset: spellings[0] == "°C" ? 273.15 : 0);
        return spellings.Select(spelling => KeyValuePair.Create(spelling, unit));
    }
}
