using System.Globalization;
using System.Text.RegularExpressions;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Units;
using RuleCompiler.Runtime.Reasons;

namespace RuleCompiler.Checker.Decisions;

/// <summary>The value that a finding had when it was accepted.</summary>
/// <param name="Name">The rule's words for it; null for whichever value the rule compares.</param>
/// <param name="Number">In its unit.</param>
/// <param name="Unit">Null for that of the rule.</param>
/// <param name="Rounding">What the true value may differ by, as it was copied from a report.</param>
internal sealed partial record AcceptedValue(string? Name, double Number, Unit? Unit, double Rounding)
{
    private const string Infinite = "infinite";
    private const int WrittenDigits = 6;

    /// <summary>Null if the text is no number with perhaps a unit.</summary>
    public static AcceptedValue? Read(string? name, string text)
    {
        if (text.Equals(Infinite, StringComparison.OrdinalIgnoreCase))
        {
            return new(name, double.PositiveInfinity, null, 0);
        }

        var parts = Quantity().Match(text);
        var symbol = parts.Groups["unit"].Value;
        var unit = symbol.Length == 0 ? null : Unit.Find(symbol);
        if (!parts.Success || (unit is null && symbol.Length > 0))
        {
            return null;
        }

        // A reason shows three digits or more, but drops zeros at the end.
        var number = double.Parse(parts.Groups["number"].Value, CultureInfo.InvariantCulture);
        var thirdDigit = number == 0 ? 1e-6 : Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(number))) - 2);
        var lastDigit = Math.Pow(10, -parts.Groups["decimals"].Length);
        return new(name, number, unit, Math.Min(thirdDigit, lastDigit) / 2);
    }

    /// <summary>A finding's value as <see cref="Read"/> takes it.</summary>
    public static string Write(Miss miss, ShownUnits? units)
    {
        var unit = units?.For(miss.Unit, miss.Limit) ?? miss.Unit;
        if (unit is not null && Unit.Find(unit.Symbol) is null)
        {
            unit = miss.Unit! with { Symbol = "" };
        }

        return miss.Value > RangeText.OpenFrom
            ? Infinite
            : Prose.Quantity(unit is null ? miss.Value : (miss.Value - unit.Offset) / unit.Scale, unit?.Symbol, WrittenDigits);
    }

    public bool IsAbout(Miss miss)
    {
        var dimension = miss.Unit is null ? Dimension.None : Unit.Find(miss.Unit.Symbol)?.Dimension;
        var isOfItsKind = Unit is null || Unit.Dimension == dimension;
        return isOfItsKind && (Name is null || Name.Equals(miss.Name, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>Whether a value is no farther beyond its limit than this was.</summary>
    public bool Covers(Miss miss)
    {
        var unit = Unit?.Display ?? miss.Unit ?? new DisplayUnit("", 1);
        var now = (miss.Value - unit.Offset) / unit.Scale;
        var worsening = miss.Value > miss.Limit ? now - Number : Number - now;
        return miss.Value == miss.Limit || worsening <= Rounding * (1 + 1e-9);
    }

    [GeneratedRegex(@"^(?<number>-?[0-9]{1,30}(\.(?<decimals>[0-9]{1,30}))?)\s*(?<unit>[^0-9.,\s].*)?\z")]
    private static partial Regex Quantity();
}
