using RuleCompiler.Language.Logic;

namespace RuleCompiler.Planning;

/// <summary>How the queries of a rule find their rows, with all the selections inside them.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="Findings">The bindings that break the rule, or may.</param>
/// <param name="Subjects">The bindings to which it applies. A rule that asks for something to exist has none.</param>
internal sealed record RulePlan(BoundRule Rule, SelectionPlan Findings, SelectionPlan? Subjects)
{
    /// <summary>A cheap selection of one variable. If it finds nothing, the others are skipped.</summary>
    public SelectionPlan? Precheck { get; init; }
}
