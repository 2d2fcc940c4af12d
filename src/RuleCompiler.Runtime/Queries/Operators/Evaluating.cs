using RuleCompiler.Runtime.Queries.Expressions;
using RuleCompiler.Runtime.Queries.State;

namespace RuleCompiler.Runtime.Queries.Operators;

internal sealed class FilterOperator(Evaluator condition) : RowOperator
{
    public override bool Run() => condition() == Value.True && Next.Run();
}

/// <summary>BIND. The slot is empty, unless an enclosing EXISTS has filled it, in which case the two values must agree.</summary>
internal sealed class BindOperator(Value[] slots, int slot, Evaluator expression) : RowOperator
{
    public override bool Run()
    {
        var value = expression();
        if (slots[slot].IsBound)
        {
            return (!value.IsBound || value == slots[slot]) && Next.Run();
        }

        slots[slot] = value;
        var stop = Next.Run();
        slots[slot] = default;
        return stop;
    }
}
