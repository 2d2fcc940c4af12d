using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries.State;

namespace RuleCompiler.Runtime.Queries.Operators;

/// <summary>
/// Stands before a triple whose facts may not be written yet: those of its subject, or all if that is open. A solution that
/// lacks them ends here. Going on as if they were unknown, it would ask for more that they may well rule out.
/// </summary>
internal sealed class AskFor(QueryRun run, Value[] slots, int? subject, DeferredWork[] works) : RowOperator
{
    public override bool Run()
    {
        int? node = subject is { } slot && slots[slot].IsBound ? run.NodeOf(slots[slot]) : null;
        var isLacking = false;
        foreach (var work in works)
        {
            isLacking |= node is null ? work.AskForAll() : work.AskFor(node.Value);
        }

        run.Attempt.MustBeRepeated |= isLacking;
        return !isLacking && Next.Run();
    }
}
