using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Reasons;

/// <summary>A distance that the graph holds. The ends of its range meet if it is exact.</summary>
internal sealed record MeasuredPair(RdfTerm Other, ValueRange Metres)
{
    public bool IsExact => Metres.Least == Metres.Most;

    public string AsText(DisplayUnit? unit, int digits = 0) =>
        RangeText.InUnit(Metres.Most < Infinity.Threshold ? Metres : Metres with { Most = ValueRange.Open }, unit, digits);
}

internal static class MeasuredPairs
{
    /// <summary>The distances of one kind from an element.</summary>
    public static IEnumerable<MeasuredPair> PairsOf(this Graph graph, RdfTerm element, string predicate)
    {
        double? Number(RdfTerm pair, string field) => graph.Objects(pair, field) is [var only] ? only.Number : null;

        return
            from pair in graph.Objects(element, predicate)
            let metres = Number(pair, Iris.Metres) ?? Infinity.Value
            from other in graph.Objects(pair, Iris.Other)
            select new MeasuredPair(other, new(Number(pair, Iris.Least) ?? metres, Number(pair, Iris.Most) ?? metres));
    }
}
