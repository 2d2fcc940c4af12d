using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Logic;
using RuleCompiler.Schema;
using RuleCompiler.Sparql;

namespace RuleCompiler.Lowering;

/// <summary>The triples by which the graph records classes, relations and gaps.</summary>
internal static class RelationPatterns
{
    public static Triple IsA(Var element, IfcClass ifcClass) =>
        new(element, new Iri(Iris.Type), new Iri(Iris.Class(ifcClass.Name)));

    public static Triple IsA(this QueryContext query, Variable variable) => IsA(query[variable], variable.Class);

    public static Triple Recorded(this QueryContext query, Related related) =>
        new(query[related.Subject], new PropertyPath(related.Path), query[related.Target]);

    /// <summary>For each way in which a relation can be unrecorded, the patterns from its subject to the gap.</summary>
    public static IEnumerable<IReadOnlyList<Pattern>> Gaps(this QueryContext query, Related related, Var gap) =>
        related.GapRoutes.Select(IReadOnlyList<Pattern> (route) =>
        {
            var start = query[related.Subject];
            var reached = route.Prefix is null ? start : query.Fresh("via");
            Pattern[] approach = route.Prefix is null ? [] : [new Triple(start, new PropertyPath(route.Prefix), reached)];
            Pattern[] GapOn(Var owner) =>
            [
                new Triple(owner, new Iri(route.Edge.GapIri), gap),
                new Triple(gap, new Iri(Iris.Hides), new Iri(Iris.Class(route.Hidden.Name))),
            ];

            return route.IsInverse
                ? [query.IsA(related.Subject), .. approach, Select.Distinct(GapOn(query.Fresh("any")), gap)]
                : [.. approach, .. GapOn(reached)];
        });
}
