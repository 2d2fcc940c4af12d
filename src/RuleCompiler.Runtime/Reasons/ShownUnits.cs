using RuleCompiler.Bundles.Manifests;

namespace RuleCompiler.Runtime.Reasons;

/// <summary>The units in which the modeller of one file reads lengths and areas.</summary>
/// <param name="Length">That of the model.</param>
/// <param name="LongLength">For lengths past ten metres, which nobody gives in millimetres or inches.</param>
/// <param name="Area">The square of that.</param>
internal sealed record ShownUnits(DisplayUnit Length, DisplayUnit LongLength, DisplayUnit Area)
{
    private const double LongFrom = 10;

    private static readonly DisplayUnit Metre = new("m", 1);
    private static readonly DisplayUnit Foot = new("ft", 0.3048);
    private static readonly DisplayUnit SquareMetre = new("m²", 1);
    private static readonly DisplayUnit SquareFoot = new("ft²", 0.3048 * 0.3048);

    private static readonly ShownUnits[] Known =
    [
        new(new("mm", 0.001), Metre, SquareMetre), new(new("cm", 0.01), Metre, SquareMetre), new(Metre, Metre, SquareMetre),
        new(new("in", 0.0254), Foot, SquareFoot), new(Foot, Foot, SquareFoot),
    ];

    private static readonly string[] Lengths = ["mm", "cm", "dm", "m", "km", "in", "ft", "yd"];

    /// <summary>Null for a unit that is not in common use.</summary>
    public static ShownUnits? Of(double? metresPerUnit) =>
        Array.Find(Known, units => Math.Abs((metresPerUnit / units.Length.Scale ?? 0) - 1) < 1e-4);

    /// <summary>What takes the place of a rule's unit for a value, in SI units. Other kinds of unit stay.</summary>
    public DisplayUnit? For(DisplayUnit? unit, double value) => unit?.Symbol switch
    {
        { } symbol when Lengths.Contains(symbol) => Math.Abs(value) > LongFrom ? LongLength : Length,
        [.. var side, '²' or '2'] when Lengths.Contains(side) => Area,
        _ => unit,
    };
}
