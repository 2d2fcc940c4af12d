using RuleCompiler.Runtime.Queries.Rows;
using RuleCompiler.Runtime.Queries.State;

namespace RuleCompiler.Runtime.Queries.Operators;

/// <summary>A planned SELECT. Each call of <see cref="AppendRows"/> runs it for the values then in <see cref="Slots"/>.</summary>
internal sealed class SelectRun(Value[] slots, RowOperator where, Grouping? grouping, Collect collect)
{
    public Value[] Slots => slots;

    public RowList Rows => collect.Rows;

    public void AppendRows()
    {
        collect.Reset();
        grouping?.Reset();
        where.Run();
        grouping?.EmitGroups();
    }
}

/// <summary>Projection, DISTINCT and LIMIT.</summary>
internal sealed class Collect(Value[] slots, int[] columns, bool distinct, int limit) : RowOperator
{
    private readonly RowPicker _picker = new(columns);
    private readonly RowSet? _seen = distinct ? new(columns.Length) : null;
    private int _remaining;

    public RowList Rows { get; } = new(columns.Length);

    public void Reset()
    {
        _remaining = limit;
        _seen?.Clear();
    }

    public override bool Run()
    {
        var row = _picker.From(slots);
        if (_remaining > 0 && (_seen is null || _seen.Add(row)))
        {
            Rows.Add(row);
            _remaining--;
        }

        return _remaining == 0;
    }
}
