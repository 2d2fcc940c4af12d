using System.Runtime.CompilerServices;

namespace RuleCompiler.Runtime.Queries.Operators;

/// <summary>
/// A stage of a pipeline. It extends the solution in the slots, runs <see cref="Next"/> for each extension, and leaves
/// the slots as it found them. A pipeline has no cycle, so an operator may keep the state of its one active call in fields.
/// </summary>
internal abstract class RowOperator
{
    public RowOperator Next { get; set; } = null!;

    /// <summary>Returns true once no more solutions are wanted.</summary>
    public abstract bool Run();
}

/// <summary>Ends a pipeline at its first solution.</summary>
internal sealed class Stop : RowOperator
{
    public override bool Run() => true;
}

/// <summary>Turns a pipeline too long for the stack into an exception, where it would end the process.</summary>
internal sealed class StackGuard : RowOperator
{
    public override bool Run()
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return Next.Run();
    }
}

/// <summary>Operators being chained.</summary>
internal sealed class Pipeline
{
    private const int OperatorsBetweenGuards = 32;

    private RowOperator? _first;
    private RowOperator? _last;
    private int _length;

    public void Add(RowOperator next)
    {
        if (++_length % OperatorsBetweenGuards == 0)
        {
            Add(new StackGuard());
        }

        _first ??= next;
        _last?.Next = next;
        _last = next;
    }

    /// <summary>Adds the last operator and returns the first.</summary>
    public RowOperator EndWith(RowOperator end)
    {
        Add(end);
        return _first!;
    }
}
