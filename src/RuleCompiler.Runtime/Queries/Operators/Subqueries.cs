using System.Runtime.InteropServices;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries.Rows;
using RuleCompiler.Runtime.Queries.State;

namespace RuleCompiler.Runtime.Queries.Operators;

/// <summary>Runs a subquery for each outer solution, with <c>outerKeys</c> copied into its <c>innerKeys</c>.</summary>
internal sealed class CorrelatedSubquery(
    QueryRun run, Value[] slots, int[] columns, SelectRun selection, int[] outerKeys, int[] innerKeys) : RowOperator
{
    // Most keys come once and cost less to answer than to remember. The rest, such as a storey, must not be answered again.
    private const int StepsWorthRemembering = 64;

    private readonly RowJoiner _joiner = new(slots, columns);
    private readonly RowPicker _keyPicker = new(outerKeys);
    private readonly RowSet _remembered = new(outerKeys.Length);
    private readonly List<int> _rememberedStarts = [0];

    public override bool Run()
    {
        var key = _keyPicker.From(slots);
        var rows = selection.Rows;
        if (_remembered.Count > 0 && _remembered.IndexOf(key) is >= 0 and var known)
        {
            return JoinRows(_rememberedStarts[known], _rememberedStarts[known + 1]);
        }

        for (var i = 0; i < innerKeys.Length; i++)
        {
            selection.Slots[innerKeys[i]] = key[i];
        }

        var start = _rememberedStarts[^1];
        var stepsBefore = run.Steps;
        rows.Truncate(start);
        selection.AppendRows();
        if (run.Steps - stepsBefore >= StepsWorthRemembering)
        {
            _remembered.Add(key);
            _rememberedStarts.Add(rows.Count);
        }

        return JoinRows(start, rows.Count);
    }

    private bool JoinRows(int start, int end)
    {
        for (var row = start; row < end; row++)
        {
            run.Step();
            if (_joiner.Join(selection.Rows[row], Next))
            {
                return true;
            }
        }

        return false;
    }
}

/// <summary>Runs a subquery once, when first reached, and hashes its rows on the columns shared with the outer query.</summary>
internal sealed class MaterialisedSubquery(QueryRun run, Value[] slots, int[] columns, SelectRun selection, int[] sharedColumns)
    : RowOperator
{
    private readonly RowJoiner _joiner = new(slots, columns);
    private readonly RowPicker _outerKey = new(Array.ConvertAll(sharedColumns, column => columns[column]));
    private readonly RowSet _keys = new(sharedColumns.Length);
    private readonly List<int> _rowsWithPartialKeys = [];

    private Adjacency RowsByKey => field ??= Materialise();

    private int[] AllRows => field ??= [.. Enumerable.Range(0, selection.Rows.Count)];

    public override bool Run()
    {
        var rowsByKey = RowsByKey;
        var key = _outerKey.From(slots);
        if (!IsComplete(key))
        {
            return JoinRows(AllRows);
        }

        return (_keys.IndexOf(key) is >= 0 and var known && JoinRows(rowsByKey[known]))
            || JoinRows(CollectionsMarshal.AsSpan(_rowsWithPartialKeys));
    }

    // An unbound column joins with any value, so it cannot be hashed.
    private static bool IsComplete(ReadOnlySpan<Value> key)
    {
        var complete = true;
        foreach (var value in key)
        {
            complete &= value.IsBound;
        }

        return complete;
    }

    private Adjacency Materialise()
    {
        selection.AppendRows();
        var innerKey = new RowPicker(sharedColumns);
        var keyNumbers = new List<int>();
        var rowNumbers = new List<int>();
        for (var row = 0; row < selection.Rows.Count; row++)
        {
            var key = innerKey.From(selection.Rows[row]);
            if (IsComplete(key))
            {
                keyNumbers.Add(_keys.Intern(key));
                rowNumbers.Add(row);
            }
            else
            {
                _rowsWithPartialKeys.Add(row);
            }
        }

        return new(CollectionsMarshal.AsSpan(keyNumbers), CollectionsMarshal.AsSpan(rowNumbers));
    }

    private bool JoinRows(ReadOnlySpan<int> rows)
    {
        foreach (var row in rows)
        {
            run.Step();
            if (_joiner.Join(selection.Rows[row], Next))
            {
                return true;
            }
        }

        return false;
    }
}
