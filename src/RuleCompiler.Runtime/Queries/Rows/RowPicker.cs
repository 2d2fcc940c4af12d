using RuleCompiler.Runtime.Queries.State;

namespace RuleCompiler.Runtime.Queries.Rows;

/// <summary>Reads some places of a row into a buffer that the next read overwrites.</summary>
internal sealed class RowPicker(int[] places)
{
    private readonly Value[] _picked = new Value[places.Length];

    public ReadOnlySpan<Value> From(ReadOnlySpan<Value> row)
    {
        for (var i = 0; i < places.Length; i++)
        {
            _picked[i] = row[places[i]];
        }

        return _picked;
    }
}
