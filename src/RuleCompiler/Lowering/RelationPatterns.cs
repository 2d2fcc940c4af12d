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
            return route.IsInverse
                ? [query.IsA(related.Subject), .. approach, .. query.GapThatHides(reached, route, gap)]
                : [.. approach, new Triple(reached, new Iri(route.Edge.GapIri), gap), .. Hides(gap, route.Hidden)];
        });

    private static Pattern[] Hides(Var gap, IfcClass? hidden) =>
        hidden is null ? [] : [new Triple(gap, new Iri(Iris.Hides), new Iri(Iris.Class(hidden.Name)))];

    // The gap can be on any element. One for each class will do, where all would multiply the rows.
    private static Pattern[] GapThatHides(this QueryContext query, Var element, GapRoute route, Var gap)
    {
        var each = query.Fresh("each gap");
        var hidden = query.Fresh("hidden");
        List<Pattern> gaps =
            [new Triple(query.Fresh("any"), new Iri(route.Edge.GapIri), each), new Triple(each, new Iri(Iris.Hides), hidden)];
        var first = new Projection(gap, new Call("MIN", each));
        if (route.Hidden is null)
        {
            var byClass = new Select([new(hidden), first], gaps) { GroupBy = [hidden] };
            return [new Triple(element, new Iri(Iris.Type), hidden), byClass];
        }

        gaps.Add(new Filter(hidden.Op("=", new Iri(Iris.Class(route.Hidden.Name)))));
        return [new Select([first], gaps) { GroupBy = [hidden] }];
    }
}
