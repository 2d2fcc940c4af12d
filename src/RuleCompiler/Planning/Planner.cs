using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Language.Logic;

namespace RuleCompiler.Planning;

/// <summary>Makes plain plans: every variable over its whole class, then every test, then one filter.</summary>
internal static class Planner
{
    public static RulePlan Plan(BoundRule rule) =>
        new(rule, Plan(rule.Violations), rule.Kind == RuleKind.Some ? null : Plan(rule.Subjects));

    /// <summary>A selection that depends on no other.</summary>
    public static SelectionPlan Plan(Scope scope) => Plan([], scope, []);

    /// <param name="keys">The variables of the surrounding selection, which this one binds for itself.</param>
    /// <param name="scope">The bindings that are wanted.</param>
    /// <param name="context">See <see cref="SelectionPlan.Context"/>.</param>
    public static SelectionPlan Plan(IReadOnlyList<Domain> keys, Scope scope, IReadOnlyList<Related> context)
    {
        List<Scan> scans =
            [.. keys.Select(key => new Scan(key, IsKey: true)), .. scope.Domains.Select(domain => new Scan(domain))];
        var links = scans.Select(scan => scan.Domain.Link).OfType<Related>().ToList();
        var ranges = new SelectionPlan([.. scans, .. links.Select(link => new TestLink(link))], scope.Where)
        {
            Context = context,
            Links = links.ToDictionary(link => link.Target),
        };

        var inside = new SubqueryPlanner(ranges);
        var tests = scope.Where.Atoms()
            .Select(occurrence => occurrence.Atom)
            .Distinct<Atom>(ReferenceEqualityComparer.Instance)
            .Select(atom => inside.Test(atom, isGrouped: Evaluate.ReadsList(atom)));
        return ranges with { Steps = [.. ranges.Steps, .. tests, new Keep(scope.Where)] };
    }
}
