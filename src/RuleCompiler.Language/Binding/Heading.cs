using System.Text.RegularExpressions;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Binding;

/// <summary>What a row or a column of a table asks of one key: one of some alternatives or, if negated, none.</summary>
internal sealed record Heading(string Wording, IReadOnlyList<HeadingPart> Alternatives, bool IsNegated = false)
{
    // Each row is compared with each other, and "other" may have an alternative for most of them.
    private readonly HashSet<string> _signatures = [.. Alternatives.Select(part => part.Signature)];
    private readonly RangePart[] _ranges = [.. Alternatives.OfType<RangePart>()];

    public static Heading Any { get; } = new("", [], IsNegated: true);

    /// <summary>The same for headings that ask the same.</summary>
    public string Signature { get; } = $"{IsNegated} {string.Join('\n', Alternatives.Select(part => part.Signature))}";

    public bool Admits(HeadingPart part) =>
        (part is RangePart range ? range.MeetsAny(_ranges) : _signatures.Contains(part.Signature)) != IsNegated;

    public bool Overlaps(Heading other) => (IsNegated, other.IsNegated) switch
    {
        (true, true) => true,
        (true, false) => AdmitsAny(other.Alternatives),
        _ => other.AdmitsAny(Alternatives),
    };

    private bool AdmitsAny(IReadOnlyList<HeadingPart> parts) => parts is [var only] ? Admits(only) : parts.Any(Admits);
}

/// <summary>One alternative of a heading.</summary>
internal abstract record HeadingPart
{
    public abstract string Signature { get; }
}

internal sealed record KindPart(Name Concept) : HeadingPart
{
    public override string Signature { get; } = Concept.Text.ToUpperInvariant();
}

/// <summary>A text, or yes or no.</summary>
internal sealed record ValuePart(Constant Value) : HeadingPart
{
    public override string Signature { get; } = Fingerprint.Of(Value).ToUpperInvariant();
}

/// <summary>Numbers between two limits, in SI units. An open end is infinite.</summary>
internal sealed partial record RangePart(double Low, bool HoldsLow, double High, bool HoldsHigh) : HeadingPart
{
    public override string Signature { get; } = FormattableString.Invariant($"{Low} {HoldsLow} {High} {HoldsHigh}");

    /// <summary>Null if the text is no range of such numbers, or an empty one.</summary>
    public static RangePart? Read(string text, ValueDomain domain)
    {
        if (domain.Read(text) is NumberConstant only)
        {
            return new(only.Value, HoldsLow: true, only.Value, HoldsHigh: true);
        }

        if (text.Length == 0 || Limits().Match(text) is not { Success: true } match)
        {
            return null;
        }

        // In "0.8 to 0.9 m" one unit serves both, which in "800 to 1 m" it cannot.
        var shared = domain with { Unit = domain.UnitOf(match.Groups["high"].Value) };
        return Read(match, shared, domain) ?? Read(match, domain, domain);
    }

    public bool MeetsAny(RangePart[] ranges)
    {
        foreach (var range in ranges)
        {
            if (StartsBeforeEndOf(range) && range.StartsBeforeEndOf(this))
            {
                return true;
            }
        }

        return false;
    }

    private static RangePart? Read(Match limits, ValueDomain ofLow, ValueDomain ofHigh)
    {
        var low = limits.Groups["low"].Success ? ofLow.Read(limits.Groups["low"].Value) : Open(-1);
        var high = limits.Groups["high"].Success ? ofHigh.Read(limits.Groups["high"].Value) : Open(1);
        if (low is not NumberConstant least || high is not NumberConstant most)
        {
            return null;
        }

        var range = new RangePart(least.Value, !limits.Groups["over"].Success, most.Value, !limits.Groups["under"].Success);
        return range.StartsBeforeEndOf(range) ? range : null;
    }

    private static NumberConstant Open(int sign) => new(sign * double.PositiveInfinity);

    private bool StartsBeforeEndOf(RangePart other) =>
        double.IsFinite(Low) && Math.Abs(Low - other.High) <= Tolerance.Around(Low)
            ? HoldsLow && other.HoldsHigh
            : Low < other.High;

    [GeneratedRegex(
        """
        ^( (from\s | at\sleast\s | >= | ≥ | (?<over>over\s | more\sthan\s | >))? \s* (?<low>[-\d].*?) )??
        ( (^|\s) (and\s)? (up\sto\s | to\s | at\smost\s | <= | ≤ | (?<under>under\s | less\sthan\s | <)) (?<high>.+) )?$
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Limits();
}
