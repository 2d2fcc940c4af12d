using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries.State;
using RuleCompiler.Runtime.Queries.Syntax;

namespace RuleCompiler.Runtime.Queries.Operators;

/// <summary>A triple pattern or path, walked from whichever end is bound at the time.</summary>
internal sealed class Match(QueryRun run, Value[] slots, TriplePattern pattern) : RowOperator
{
    private readonly int _subject = pattern.Subject;
    private readonly int _object = pattern.Object;
    private bool? _isTestedBackward;

    private Walk Forward => field ??= Walk.Along(pattern.Path, run);

    private Walk Backward => field ??= Walk.Along(pattern.Path.Reverse(), run);

    /// <summary>From a door there is one way up to its building, where the way down passes all that the building holds.</summary>
    private bool IsTestedBackward => _isTestedBackward ??=
        pattern.Path is not PredicatePath && PathReach.Of(pattern.Path.Reverse(), run) < PathReach.Of(pattern.Path, run);

    public override bool Run() => (slots[_subject].IsBound, slots[_object].IsBound) switch
    {
        (true, true) => Repeat(CountWays(run.NodeOf(slots[_subject]), run.NodeOf(slots[_object]))),
        (true, false) => BindEach(_object, Forward.From(run.NodeOf(slots[_subject])), Next),
        (false, true) => BindEach(_subject, Backward.From(run.NodeOf(slots[_object])), Next),

        // With the subject bound, a second call takes one of the cases above.
        (false, false) => BindEach(_subject, Forward.Starts, this),
    };

    private int CountWays(int from, int to) => IsTestedBackward ? Backward.CountWays(to, from) : Forward.CountWays(from, to);

    private bool Repeat(int times)
    {
        for (var i = 0; i < times; i++)
        {
            run.Step();
            if (Next.Run())
            {
                return true;
            }
        }

        return false;
    }

    private bool BindEach(int slot, ReadOnlySpan<int> nodes, RowOperator next)
    {
        var stop = false;
        for (var i = 0; i < nodes.Length && !stop; i++)
        {
            run.Step();
            slots[slot] = run.ValueOfNode(nodes[i]);
            stop = next.Run();
        }

        slots[slot] = default;
        return stop;
    }
}

/// <summary>The usual triple: one predicate, from a bound slot to an empty one. It may be all that an OPTIONAL holds.</summary>
internal sealed class FollowEdges(QueryRun run, Value[] slots, int from, Adjacency edges, int to, bool isOptional) : RowOperator
{
    public override bool Run()
    {
        var nodes = edges[run.NodeOf(slots[from])];
        var stop = nodes.IsEmpty && isOptional && Next.Run();
        for (var i = 0; i < nodes.Length && !stop; i++)
        {
            run.Step();
            slots[to] = run.ValueOfNode(nodes[i]);
            stop = Next.Run();
        }

        slots[to] = default;
        return stop;
    }
}

/// <summary>A triple from a bound slot to a constant, such as <c>?door a ifc:Door</c>.</summary>
internal sealed class IsMember(Value[] slots, int slot, NodeSet members) : RowOperator
{
    public override bool Run() => slots[slot] is { IsNumber: false } node && members.Contains(node.Id) && Next.Run();
}
