using RuleCompiler.Runtime.Queries.Operators;
using RuleCompiler.Runtime.Queries.State;
using RuleCompiler.Runtime.Queries.Syntax;

namespace RuleCompiler.Runtime.Queries.Planning;

/// <summary>Chooses among adjacent triples the one expected to give the fewest solutions.</summary>
internal sealed class JoinOrder(QueryRun run, Value[] slots, SlotSet constants)
{
    // A guess at how many times further a closure reaches than its single step.
    private const double ClosureGrowth = 4;

    public TriplePattern TakeCheapest(List<TriplePattern> triples, SlotSet bound)
    {
        var cheapest = triples[0];
        var lowest = double.MaxValue;
        for (var i = 0; triples.Count > 1 && i < triples.Count && lowest > 0; i++)
        {
            var cost = Cost(triples[i], bound);
            (cheapest, lowest) = cost < lowest ? (triples[i], cost) : (cheapest, lowest);
        }

        triples.Remove(cheapest);
        return cheapest;
    }

    private double Cost(TriplePattern next, SlotSet bound) => (bound.Contains(next.Subject), bound.Contains(next.Object)) switch
    {
        (true, true) => 0,
        (true, false) => CostFrom(next.Subject, next.Path),
        (false, true) => CostFrom(next.Object, next.Path.Reverse()),
        (false, false) => PairCount(next.Path),
    };

    private double CostFrom(int slot, QueryPath path) =>
        constants.Contains(slot) ? Walk.Along(path, run).From(run.NodeOf(slots[slot])).Length : PathReach.Of(path, run);

    private double PairCount(QueryPath path) => path switch
    {
        PredicatePath step => run.Graph.Predicate(step.Iri).EstimatedCount,
        SequencePath(var first, var second) => PairCount(first) * PathReach.Of(second, run),
        AlternativePath(var left, var right) => PairCount(left) + PairCount(right),
        OneOrMorePath(var step) => PairCount(step) * ClosureGrowth,
        _ => throw new ArgumentOutOfRangeException(nameof(path)),
    };
}
