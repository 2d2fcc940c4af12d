using RuleCompiler.Runtime.Queries.State;
using RuleCompiler.Runtime.Queries.Syntax;

namespace RuleCompiler.Runtime.Queries.Operators;

/// <summary>How many ends a path leads to from one start, on average.</summary>
internal static class PathReach
{
    private const int Samples = 24;

    public static double Of(QueryPath path, QueryRun run) => path switch
    {
        PredicatePath(var iri, Backward: false) => run.Graph.Predicate(iri).BySubject.MeanTargets,
        PredicatePath(var iri, Backward: true) => run.Graph.Predicate(iri).ByObject.MeanTargets,
        _ => run.Reaches.GetOrAdd(path, Sample, run),
    };

    /// <summary>
    /// The means of a path's steps say little of the whole, as a storey contains a thousand elements and a room ten.
    /// The median keeps out the one start that reaches everything.
    /// </summary>
    private static double Sample(QueryPath path, QueryRun run)
    {
        var walk = Walk.Along(path, run);
        var starts = walk.Starts;
        var counts = new int[Math.Min(Samples, starts.Length)];
        for (var i = 0; i < counts.Length; i++)
        {
            counts[i] = walk.From(starts[(int)((long)i * starts.Length / counts.Length)]).Length;
        }

        Array.Sort(counts);
        return counts.Length == 0 ? 0 : Math.Max(1, counts[counts.Length / 2]);
    }
}
