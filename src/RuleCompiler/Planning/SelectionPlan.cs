using RuleCompiler.Language.Logic;

namespace RuleCompiler.Planning;

/// <summary>How one group of a query finds the bindings of a scope: the form on which the optimiser works.</summary>
/// <param name="Steps">In order. Each comes after the steps that bind its variables and evaluate its atoms.</param>
/// <param name="Where">What the bindings are to satisfy.</param>
internal sealed record SelectionPlan(IReadOnlyList<PlanStep> Steps, Formula Where)
{
    /// <summary>The variables that the surrounding selection joins on.</summary>
    public IReadOnlyList<Variable> Keys { get; init; } = [];

    /// <summary>A binding that came twice would spoil a count or a sum.</summary>
    public bool CountsRows { get; init; }

    /// <summary>Relations that the surrounding selections already take to be possible.</summary>
    public IReadOnlyList<Related> Context { get; init; } = [];

    /// <summary>The link of each variable that has one.</summary>
    public required IReadOnlyDictionary<Variable, Related> Links { get; init; }

    /// <summary>The selections that are needed after the steps, such as for the value that a sum takes from each row.</summary>
    public IReadOnlyList<Subplan> Subplans { get; init; } = [];

    /// <summary>The selections directly inside this one.</summary>
    public IEnumerable<Subplan> AllSubplans => Steps.OfType<Evaluate>().SelectMany(step => step.Subplans).Concat(Subplans);

    /// <summary>Adds joins right after the steps that bind the variables.</summary>
    public SelectionPlan With(params IEnumerable<Join> joins)
    {
        var ranges = Steps.TakeWhile(step => step is Scan or Follow).ToList();
        return this with { Steps = [.. ranges, .. joins, .. Steps.Skip(ranges.Count)] };
    }
}
