using System.Runtime.InteropServices;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries.State;
using RuleCompiler.Runtime.Queries.Syntax;

namespace RuleCompiler.Runtime.Queries.Operators;

/// <summary>A property path over one graph, in one direction.</summary>
internal abstract class Walk
{
    /// <summary>Every node from which the walk may lead somewhere, once each.</summary>
    public abstract int[] Starts { get; }

    public static Walk Along(QueryPath path, QueryRun run) => path switch
    {
        PredicatePath step => new PredicateWalk(run.Graph.Predicate(step.Iri), step.Backward),
        SequencePath(var first, var second) => new SequenceWalk(run, Along(first, run), Along(second, run)),
        AlternativePath(var left, var right) => new AlternativeWalk(Along(left, run), Along(right, run)),
        OneOrMorePath(var step) => new ClosureWalk(run, Along(step, run)),
        _ => throw new ArgumentOutOfRangeException(nameof(path)),
    };

    /// <summary>The ends, once for each way to reach them. The span lasts until the next call.</summary>
    public abstract ReadOnlySpan<int> From(int node);

    public virtual int CountWays(int from, int to) => From(from).Count(to);
}

internal sealed class PredicateWalk(PredicateIndex predicate, bool backward) : Walk
{
    public override int[] Starts => Index.Keys;

    private Adjacency Index => field ??= backward ? predicate.ByObject : predicate.BySubject;

    public override ReadOnlySpan<int> From(int node) => Index[node];

    public override int CountWays(int from, int to) => Index.Contains(from, to) ? 1 : 0;
}

internal sealed class SequenceWalk(QueryRun run, Walk first, Walk second) : Walk
{
    private readonly List<int> _ends = [];

    public override int[] Starts => first.Starts;

    public override ReadOnlySpan<int> From(int node)
    {
        _ends.Clear();
        foreach (var middle in first.From(node))
        {
            run.Step();
            _ends.AddRange(second.From(middle));
        }

        return CollectionsMarshal.AsSpan(_ends);
    }
}

internal sealed class AlternativeWalk(Walk left, Walk right) : Walk
{
    private readonly List<int> _ends = [];

    public override int[] Starts => field ??= [.. left.Starts.Union(right.Starts)];

    public override ReadOnlySpan<int> From(int node)
    {
        _ends.Clear();
        _ends.AddRange(left.From(node));
        _ends.AddRange(right.From(node));
        return CollectionsMarshal.AsSpan(_ends);
    }
}

/// <summary>One or more steps, breadth first. SPARQL counts each end once, however many ways lead to it.</summary>
internal sealed class ClosureWalk(QueryRun run, Walk step) : Walk
{
    private readonly List<int> _ends = [];
    private readonly HashSet<int> _seen = [];

    public override int[] Starts => step.Starts;

    public override ReadOnlySpan<int> From(int node)
    {
        // Clearing the set would cost as much as the largest closure so far.
        for (var i = 0; _seen.Count > 0; i++)
        {
            _seen.Remove(_ends[i]);
        }

        _ends.Clear();
        Visit(node);
        for (var i = 0; i < _ends.Count; i++)
        {
            Visit(_ends[i]);
        }

        return CollectionsMarshal.AsSpan(_ends);
    }

    private void Visit(int node)
    {
        foreach (var next in step.From(node))
        {
            run.Step();
            if (_seen.Add(next))
            {
                _ends.Add(next);
            }
        }
    }
}
