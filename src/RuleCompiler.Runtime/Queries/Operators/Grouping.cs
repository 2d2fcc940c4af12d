using RuleCompiler.Runtime.Queries.Expressions;
using RuleCompiler.Runtime.Queries.Rows;
using RuleCompiler.Runtime.Queries.State;
using RuleCompiler.Runtime.Queries.Syntax;

namespace RuleCompiler.Runtime.Queries.Operators;

/// <summary>
/// Ends a pipeline by folding its solutions into groups, which <see cref="EmitGroups"/> then hands to <c>perGroup</c>.
/// <c>keys</c> leaves out those that are bound from outside. With none left there is one group and no hashing.
/// </summary>
internal sealed class Grouping(Value[] slots, int[] keys, Accumulator[] accumulators, bool groupsNothingToo, RowOperator perGroup)
    : RowOperator
{
    private readonly RowPicker _keyPicker = new(keys);
    private readonly RowSet? _groups = keys.Length > 0 ? new(keys.Length) : null;
    private readonly RowList _totals = new(accumulators.Length);

    public void Reset()
    {
        _groups?.Clear();
        _totals.Truncate(0);
        foreach (var accumulator in accumulators)
        {
            accumulator.Reset();
        }

        if (groupsNothingToo)
        {
            AddGroup();
        }
    }

    public override bool Run()
    {
        var group = _groups?.Intern(_keyPicker.From(slots)) ?? 0;
        if (group == _totals.Count)
        {
            AddGroup();
        }

        var row = _totals[group];
        for (var i = 0; i < row.Length; i++)
        {
            row[i] = accumulators[i].Fold(group, row[i]);
        }

        return false;
    }

    public void EmitGroups()
    {
        var stop = false;
        for (var group = 0; group < _totals.Count && !stop; group++)
        {
            for (var i = 0; i < keys.Length; i++)
            {
                slots[keys[i]] = _groups![group][i];
            }

            for (var i = 0; i < accumulators.Length; i++)
            {
                slots[accumulators[i].Slot] = _totals[group][i];
            }

            stop = perGroup.Run();
        }

        foreach (var key in keys)
        {
            slots[key] = default;
        }
    }

    private void AddGroup()
    {
        var row = _totals.Add();
        for (var i = 0; i < row.Length; i++)
        {
            row[i] = accumulators[i].Seed;
        }
    }
}

/// <summary>One aggregate. An unbound or faulty argument spoils a SUM, and is passed over by COUNT, MIN and MAX.</summary>
internal sealed class Accumulator(QueryRun run, AggregateCall aggregate, Evaluator argument)
{
    private readonly SetFunction _function = aggregate.Function;
    private readonly RowSet? _seen = aggregate.Distinct ? new(2) : null;

    public int Slot { get; } = aggregate.Slot;

    public Value Seed => _function is SetFunction.Count or SetFunction.Sum ? Value.Of(0) : default;

    public void Reset() => _seen?.Clear();

    public Value Fold(int group, Value total)
    {
        var value = argument();
        if (_seen is not null && !_seen.Add([new(group), value]))
        {
            return total;
        }

        return _function switch
        {
            SetFunction.Sum => total.IsNumber && value.IsNumber ? Value.Of(total.Number + value.Number) : Value.Error,
            _ when !value.IsBound => total,
            SetFunction.Count => Value.Of(total.Number + 1),
            _ when !total.IsBound || total == value => value,
            SetFunction.Min => Comparisons.Order(run, value, total) < 0 ? value : total,
            _ => Comparisons.Order(run, value, total) > 0 ? value : total,
        };
    }
}
