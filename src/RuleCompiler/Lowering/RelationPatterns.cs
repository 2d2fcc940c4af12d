using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Logic;
using RuleCompiler.Schema;
using RuleCompiler.Sparql;

namespace RuleCompiler.Lowering;

/// <summary>The triples by which the graph records classes, relations and gaps.</summary>
internal static class RelationPatterns
{
    public static Triple IsA(Var element, IfcClass ifcClass) =>
        new(element, new Iri(Iris.Type), new Iri(Iris.Class(ifcClass.Name)));

    public static Triple IsA(this QueryContext query, Variable variable) => IsA(query[variable], variable.Class);

    public static IReadOnlyList<Pattern> Recorded(this QueryContext query, Related related)
    {
        var link = new Triple(query[related.Subject], new PropertyPath(related.Path), query[related.Target]);
        return related.Path is Step step && Catalog.Of(step.Edge).Measure is not null
            ? [link, .. query.NoFeature(related.Subject), .. query.NoFeature(related.Target)]
            : [link];
    }

    /// <summary>Keeps a variable of a wide class off the openings that were measured for another rule.</summary>
    public static IReadOnlyList<Pattern> NoFeature(this QueryContext query, Variable variable) =>
        IfcVocabulary.Find("Element")!.IsA(variable.Class) ? query.Unmarked(query[variable], Iris.Feature) : [];

    /// <summary>For each way in which a relation can be unrecorded, the patterns from its subject to the gap.</summary>
    public static IEnumerable<IReadOnlyList<Pattern>> Gaps(this QueryContext query, Related related, Var gap)
    {
        foreach (var route in related.GapRoutes)
        {
            var start = query[related.Subject];
            var reached = route.Prefix is null ? start : query.Fresh("via");
            Pattern[] approach = route.Prefix is null ? [] : [new Triple(start, new PropertyPath(route.Prefix), reached)];
            if (!route.IsInverse)
            {
                yield return [.. approach, new Triple(reached, new Iri(route.Key.GapIri), gap), .. Hides(gap, route.Hidden)];
                continue;
            }

            yield return [.. approach, new Triple(reached, new Iri(route.Edge.InverseGapIri), gap)];

            if (Catalog.Of(route.Edge).Gaps == GapKind.OfClasses)
            {
                yield return [query.IsA(related.Subject), .. approach, .. query.GapThatHides(reached, route, gap)];
            }
        }
    }

    private static Pattern[] Unmarked(this QueryContext query, Var node, string mark) =>
        [new Filter(!new Exists([new Triple(node, new Iri(mark), query.Fresh("mark"))]))];

    private static Pattern[] Hides(Var gap, IfcClass? hidden) =>
        hidden is null ? [] : [new Triple(gap, new Iri(Iris.Hides), new Iri(Iris.Class(hidden.Name)))];

    // The gap can be on any element. One for each class will do, where all would multiply the rows.
    private static Pattern[] GapThatHides(this QueryContext query, Var element, GapRoute route, Var gap)
    {
        var each = query.Fresh("each gap");
        var hidden = query.Fresh("hidden");
        List<Pattern> gaps =
        [
            new Triple(query.Fresh("any"), new Iri(route.Key.GapIri), each),
            new Triple(each, new Iri(Iris.Hides), hidden),
            .. query.Unmarked(each, Iris.Particular),
        ];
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
