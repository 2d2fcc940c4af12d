using System.Globalization;

namespace RuleCompiler.Bundles.Vocabulary;

/// <summary>
/// A number that is known only within bounds, which it may reach. The graph holds it as one literal,
/// <c>"0.29 0.3"^^range:m</c>, so that a query which knows nothing of ranges finds no number there and says unknown.
/// </summary>
internal readonly record struct ValueRange(double Least, double Most)
{
    /// <summary>Stands for a side without a bound. Not every engine can compute with <c>INF</c>.</summary>
    public const double Open = 1e50;

    private const string OfPlainNumbers = Namespaces.Range + "number";

    public string Text => string.Create(CultureInfo.InvariantCulture, $"{Math.Max(Least, -Open):R} {Math.Min(Most, Open):R}");

    /// <summary>The datatype of a range whose ends are plain numbers, or measures of one kind.</summary>
    public static string DatatypeFor(string ends) =>
        ends == Iris.XsdDouble ? OfPlainNumbers : Namespaces.Range + ends[Namespaces.Unit.Length..];

    /// <summary>The datatype of a range's ends, or null if the datatype is not that of a range.</summary>
    public static string? DatatypeOfEnds(string? range) => range switch
    {
        OfPlainNumbers => Iris.XsdDouble,
        not null when range.StartsWith(Namespaces.Range, StringComparison.Ordinal) =>
            Namespaces.Unit + range[Namespaces.Range.Length..],
        _ => null,
    };

    public static ValueRange? Parse(string text) => text.Split(' ') is [var first, var second]
        && double.TryParse(first, NumberStyles.Float, CultureInfo.InvariantCulture, out var least)
        && double.TryParse(second, NumberStyles.Float, CultureInfo.InvariantCulture, out var most)
        ? new(least, most)
        : null;
}
