namespace RuleCompiler.Ifc.Measures;

/// <summary>What ends the free height over a room, a stair or a ramp.</summary>
internal static class Overheads
{
    /// <summary>Metres of free height that the open sky has at least.</summary>
    public const double Sky = 100;

    public static string[] Classes { get; } =
        ["Slab", "Roof", "Covering", "Beam", "Stair", "StairFlight", "Ramp", "RampFlight", "DuctSegment", "DuctFitting"];
}
