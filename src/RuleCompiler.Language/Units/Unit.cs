using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Units;

/// <summary>A unit of measure. A number in it is <c>number * Scale + Offset</c> in SI.</summary>
internal sealed record Unit(string Symbol, Dimension Dimension, double Scale = 1, double Offset = 0)
{
    /// <summary>The largest number that a rule may hold, so that arithmetic on it stays finite.</summary>
    public const double LargestNumber = 1e100;

    public const string Percent = "%";

    private const int MostFactors = 5;

    public static Unit One { get; } = new("", Dimension.None);

    public DisplayUnit? Display => this == One ? null : new(Symbol, Scale, Offset);

    /// <summary>The unit of the difference between two values in this one, which has no offset.</summary>
    public Unit OfDifferences => this with { Offset = 0 };

    public bool IsInch => Symbol == "in";

    public string KindInWords => Dimension.Describe(Dimension.Symbol);

    public static Unit Si(Dimension dimension) => dimension == Dimension.None ? One : new(Raise(dimension.Symbol), dimension);

    /// <summary>A unit of the table, with an optional power, or a quotient of such: <c>mm</c>, <c>ft2</c>, <c>m³/h</c>.</summary>
    public static Unit? Find(string text)
    {
        var factors = text.Replace('²', '2').Replace('³', '3').Split('/', MostFactors).Select(FindPower).ToList();
        return factors.Contains(null) ? null : factors.OfType<Unit>().Aggregate(Divide);
    }

    /// <summary>As <see cref="Find(string)"/>, but reports a unit that is not known.</summary>
    public static Unit? Find(Name name, DiagnosticBag diagnostics)
    {
        var unit = Find(name.Text);
        if (unit is null)
        {
            diagnostics.Add(BindingDiagnostics.UnknownUnit(name.Location, name.Text, UnitTable.Spellings));
        }

        return unit;
    }

    /// <summary>Where an angle is needed, a percentage is a gradient: a rise over a run.</summary>
    public bool IsGradientFor(Dimension needed) => Symbol == Percent && needed == new Dimension(Angle: 1);

    /// <summary>A number in this unit as a measure of some kind, or null if it is none.</summary>
    public double? ToSi(double number, Dimension needed)
    {
        if (IsGradientFor(needed))
        {
            return Math.Atan(ToSi(number));
        }

        return Dimension == needed ? ToSi(number) : null;
    }

    public double ToSi(double number) => (number * Scale) + Offset;

    private static Unit Divide(Unit a, Unit b) => new($"{a.Symbol}/{b.Symbol}", a.Dimension / b.Dimension, a.Scale / b.Scale);

    private static Unit? FindPower(string text) => UnitTable.Find(text) ?? text switch
    {
        ['(', .. var inner, ')'] => UnitTable.Find(inner),
        [.. var root, >= '2' and <= '4' and var digit] when UnitTable.Find(root) is { } unit =>
            new(Raise(unit.Symbol + digit), unit.Dimension.Pow(digit - '0'), Math.Pow(unit.Scale, digit - '0')),
        _ => null,
    };

    private static string Raise(string symbol) =>
        symbol.Contains('-', StringComparison.Ordinal) ? symbol : symbol.Replace('2', '²').Replace('3', '³');
}
