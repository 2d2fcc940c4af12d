using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Reasons;

/// <summary>Ranges as a reason shows them: "between 15 and 40 W", or "at least 15 W" where a side is open.</summary>
internal static class RangeText
{
    /// <summary>An open side stays beyond this in any unit, and through arithmetic with real values.</summary>
    public const double OpenFrom = 1e25;

    /// <summary>So that an end just short of a round limit is not shown as that limit.</summary>
    private const int ExtraDigits = 2;

    /// <summary>A range in SI units, in the unit that is to be shown.</summary>
    public static string InUnit(ValueRange si, DisplayUnit? unit, int digits = 0) => unit is null
        ? Of(si, null, digits)
        : Of(new((si.Least - unit.Offset) / unit.Scale, (si.Most - unit.Offset) / unit.Scale), unit.Symbol, digits);

    /// <summary>A literal of the graph, if it is a range. Plain numbers are in the map's unit already.</summary>
    public static string? Of(RdfTerm value, DisplayUnit? unit) => value.Range switch
    {
        null => null,
        { } plain when ValueRange.DatatypeOfEnds(value.Datatype) == Iris.XsdDouble => Of(plain, unit?.Symbol, 0),
        { } measures => InUnit(measures, unit),
    };

    private static string Of(ValueRange range, string? symbol, int leastDigits)
    {
        var digits = Math.Max(leastDigits, Prose.DigitsToTellApart([range.Least, range.Most]) + ExtraDigits);
        return range switch
        {
            { Least: < -OpenFrom, Most: > OpenFrom } => "without bounds",
            { Least: < -OpenFrom } => $"at most {Prose.Quantity(range.Most, symbol, digits)}",
            { Most: > OpenFrom } => $"at least {Prose.Quantity(range.Least, symbol, digits)}",
            _ => $"between {Prose.Number(range.Least, digits)} and {Prose.Quantity(range.Most, symbol, digits)}",
        };
    }
}
