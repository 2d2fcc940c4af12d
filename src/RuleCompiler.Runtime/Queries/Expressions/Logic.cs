using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries.State;

namespace RuleCompiler.Runtime.Queries.Expressions;

/// <summary>The forms that may give a value although an operand is an error.</summary>
internal static class Logic
{
    public static Evaluator EffectiveBoolean(QueryRun run, Evaluator operand) => () =>
    {
        var value = operand();
        return run.FormOf(value) switch
        {
            TermForm.Boolean => value,
            TermForm.Number => Value.Of(value.Number != 0 && !double.IsNaN(value.Number)),
            TermForm.Text => Value.Of(run.TextOf(value) != ""),
            _ => Value.Error,
        };
    };

    /// <summary>"Or" is decided by a true operand and "and" by a false one, whatever errors the others give.</summary>
    public static Evaluator Chain(Evaluator[] conditions, Value decidedBy) => () =>
    {
        var result = Value.Of(decidedBy == Value.False);
        foreach (var condition in conditions)
        {
            var value = condition();
            if (value == decidedBy)
            {
                return value;
            }

            result = value.IsBound ? result : Value.Error;
        }

        return result;
    };

    public static Evaluator Not(Evaluator condition) => () =>
        condition() is { IsBound: true } value ? Value.Of(value == Value.False) : Value.Error;

    public static Evaluator If(Evaluator condition, Evaluator then, Evaluator otherwise) => () =>
    {
        var value = condition();
        if (!value.IsBound)
        {
            return Value.Error;
        }

        return value == Value.True ? then() : otherwise();
    };

    public static Evaluator Coalesce(Evaluator[] choices) => () =>
    {
        foreach (var choice in choices)
        {
            if (choice() is { IsBound: true } value)
            {
                return value;
            }
        }

        return Value.Error;
    };

    public static Evaluator Bound(Value[] slots, int slot) => () => Value.Of(slots[slot].IsBound);
}
