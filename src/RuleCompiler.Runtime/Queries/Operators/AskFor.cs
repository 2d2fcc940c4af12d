using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries.State;

namespace RuleCompiler.Runtime.Queries.Operators;

/// <summary>Stands before a triple whose facts may not be written yet: those of its subject, or all if that is open.</summary>
internal sealed class AskFor(QueryRun run, Value[] slots, int? subject, DeferredWork work) : RowOperator
{
    public override bool Run()
    {
        var isLacking = subject is { } slot && slots[slot].IsBound ? work.AskFor(run.NodeOf(slots[slot])) : work.AskForAll();
        if (isLacking)
        {
            run.Attempt.MustBeRepeated = true;
        }

        return Next.Run();
    }
}
