using RuleCompiler.Runtime.Queries.State;

namespace RuleCompiler.Runtime.Queries.Operators;

/// <summary>Joins a row, whose columns belong in the given slots, with the current solution.</summary>
internal sealed class RowJoiner(Value[] slots, int[] columns)
{
    private readonly Value[] _before = new Value[columns.Length];

    public bool Join(ReadOnlySpan<Value> row, RowOperator next)
    {
        var compatible = true;
        for (var i = 0; i < columns.Length; i++)
        {
            var held = _before[i] = slots[columns[i]];
            compatible &= !held.IsBound || !row[i].IsBound || held == row[i];
            slots[columns[i]] = held.IsBound ? held : row[i];
        }

        var stop = compatible && next.Run();
        for (var i = 0; i < columns.Length; i++)
        {
            slots[columns[i]] = _before[i];
        }

        return stop;
    }
}
