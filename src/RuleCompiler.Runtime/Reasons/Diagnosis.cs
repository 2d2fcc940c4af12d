using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Runtime.Answers;

namespace RuleCompiler.Runtime.Reasons;

/// <summary>A number on the wrong side of its limit, both in SI units.</summary>
/// <param name="Name">The rule's words for the number.</param>
/// <param name="Value">What it is. Of a range, the end that is nearer to the limit.</param>
/// <param name="Limit">The nearest value that the clause names.</param>
/// <param name="Unit">The unit in which the rule shows it.</param>
internal sealed record Miss(string Name, double Value, double Limit, DisplayUnit? Unit)
{
    /// <summary>By how much of the limit it misses.</summary>
    public double Share => Limit == 0 ? 1 : Math.Abs((Value - Limit) / Limit);
}

/// <summary>What a finding's reason comes to, in a form that findings can be grouped and compared by.</summary>
/// <param name="Topic">What is amiss, in words that name no element and no value.</param>
internal sealed record Diagnosis(string Topic)
{
    /// <summary>The class of the element that lacks a value, if that is all that is amiss.</summary>
    public string? LackingClass { get; init; }

    public IReadOnlyList<Miss> Misses { get; init; } = [];

    /// <summary>The other elements that the reason names.</summary>
    public IReadOnlyList<ElementInfo> Partners { get; init; } = [];

    /// <summary>It lies in the place of its partners.</summary>
    public bool IsClash { get; init; }

    /// <summary>The building is at fault, and not just what the model says of it.</summary>
    public bool IsAboutDesign { get; init; }

    /// <summary>The fault goes with the element wherever it stands, so others of its type are likely to share it.</summary>
    public bool IsOfTheElementAlone { get; init; }
}

/// <summary>One cause of an unknown verdict.</summary>
/// <param name="Text">In full.</param>
/// <param name="Topic">See <see cref="Diagnosis.Topic"/>.</param>
/// <param name="LackingClass">See <see cref="Diagnosis.LackingClass"/>.</param>
internal sealed record Doubt(string Text, string Topic, string? LackingClass = null);
