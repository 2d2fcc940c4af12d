using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Queries.Syntax;

/// <summary>A query or subquery whose variables are numbered slots. It has no <c>Keys</c> unless it is grouped.</summary>
internal sealed record SelectQuery(
    SlotTable Slots,
    IReadOnlyList<Column> Columns,
    bool Distinct,
    GroupPattern Where,
    SlotSet? Keys,
    IReadOnlyList<AggregateCall> Aggregates,
    int? Limit);

/// <summary>A selected variable, with its expression if it is <c>(… AS ?name)</c>.</summary>
internal sealed record Column(string Name, int Slot, QueryExpression? Value);

internal enum SetFunction
{
    Count,
    Sum,
    Min,
    Max,
}

/// <summary>An aggregate, lifted out of a column's expression, which reads its result from <c>Slot</c>.</summary>
internal sealed record AggregateCall(SetFunction Function, bool Distinct, QueryExpression Argument, int Slot);

/// <summary>Hands out the slots of one SELECT while it is parsed.</summary>
internal sealed class SlotTable
{
    private readonly Dictionary<string, int> _variables = [];
    private readonly List<ConstantExpression?> _slots = [];

    public int Count => _slots.Count;

    public SlotSet Constants { get; private set; }

    public RdfTerm ConstantAt(int slot) => _slots[slot]?.Term ?? default;

    public int Named(string name) => _variables.TryGetValue(name, out var slot) ? slot : _variables[name] = Unnamed();

    public int Unnamed()
    {
        _slots.Add(null);
        return Count - 1;
    }

    public int Holding(ConstantExpression constant)
    {
        Constants |= SlotSet.Of(Count);
        _slots.Add(constant);
        return Count - 1;
    }
}
