using RuleCompiler.Language.Text;
using RuleCompiler.Runtime;

namespace RuleCompiler.Checker.Decisions;

/// <summary>A reviewer's acceptance of one finding.</summary>
/// <param name="Rule">The id of a rule or an item, with or without its pack's name in front.</param>
/// <param name="Element">A GlobalId. Null for a rule about the model as a whole.</param>
/// <param name="Reason">Why it is accepted.</param>
/// <param name="Location">Where it is written.</param>
internal sealed record Decision(string Rule, string? Element, string Reason, Location Location)
{
    /// <summary>The verdict that was accepted; null for either.</summary>
    public Verdict? Verdict { get; init; }

    /// <summary>The values that were accepted, if they were recorded.</summary>
    public IReadOnlyList<AcceptedValue> Values { get; init; } = [];

    /// <summary>The GlobalIds of the other elements that the finding named, if they were recorded.</summary>
    public IReadOnlyList<string> Partners { get; init; } = [];

    public string? By { get; init; }

    /// <summary>The last day on which it holds.</summary>
    public DateOnly? Until { get; init; }

    public string InWords => Reason
        + (By is null ? "" : $" ({By})")
        + (Until is { } day ? FormattableString.Invariant($", until {day:yyyy-MM-dd}") : "");
}
