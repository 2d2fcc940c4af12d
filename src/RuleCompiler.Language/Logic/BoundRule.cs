using RuleCompiler.Bundles.Manifests;

namespace RuleCompiler.Language.Logic;

/// <summary>
/// A rule with every word resolved. For each binding of its variables it means "not condition, or requirement" in
/// Kleene's logic. The back end gets it with every definition written out.
/// </summary>
internal sealed record BoundRule(
    RuleKind Kind, IReadOnlyList<Domain> Domains, Variable Reported, Formula Condition, Formula Requirement)
{
    /// <summary>The bindings that break the rule, or that satisfy a <see cref="RuleKind.Some"/> rule.</summary>
    public Scope Violations => new(Domains, Formula.All(Condition, new Not(Requirement)));

    /// <summary>The bindings to which the rule applies.</summary>
    public Scope Subjects => new(Domains, Condition);
}
