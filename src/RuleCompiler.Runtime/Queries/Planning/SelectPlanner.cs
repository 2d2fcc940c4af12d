using RuleCompiler.Runtime.Queries.Operators;
using RuleCompiler.Runtime.Queries.State;
using RuleCompiler.Runtime.Queries.Syntax;

namespace RuleCompiler.Runtime.Queries.Planning;

/// <summary>Plans what a SELECT does around its pattern: grouping, computed columns and projection.</summary>
internal static class SelectPlanner
{
    /// <summary>Plans a query whose caller fills the <paramref name="passed"/> slots before each run.</summary>
    public static SelectRun Plan(QueryRun run, SelectQuery query, SlotSet passed = default)
    {
        var slots = new Value[query.Slots.Count];
        var constants = query.Slots.Constants;
        foreach (var slot in constants.ToArray())
        {
            slots[slot] = run.ValueOf(query.Slots.ConstantAt(slot));
        }

        var patterns = new PatternPlanner(run, slots, constants);
        var scope = new BoundSlots(constants | passed, constants | passed, constants, default);
        var where = new Pipeline();
        patterns.AddGroup(where, query.Where, scope);
        scope = scope.After(query.Where);

        var columns = new int[query.Columns.Count];
        for (var i = 0; i < columns.Length; i++)
        {
            columns[i] = query.Columns[i].Slot;
        }

        var collect = new Collect(slots, columns, query.Distinct, query.Limit ?? int.MaxValue);
        if (query.Keys is not { } keys)
        {
            AddComputedColumns(where, query, patterns, scope);
            return new(slots, where.EndWith(collect), null, collect);
        }

        var accumulators = query.Aggregates.Select(a => new Accumulator(run, a, patterns.Compile(a.Argument, scope))).ToArray();
        var perGroup = new Pipeline();
        AddComputedColumns(perGroup, query, patterns, scope.Without(scope.Possible - keys - constants));
        var grouping = new Grouping(slots, (keys - passed).ToArray(), accumulators, keys.IsEmpty, perGroup.EndWith(collect));
        return new(slots, where.EndWith(grouping), grouping, collect);
    }

    private static void AddComputedColumns(Pipeline pipeline, SelectQuery query, PatternPlanner patterns, BoundSlots scope)
    {
        foreach (var column in query.Columns)
        {
            if (column.Value is not null)
            {
                var bind = new BindPattern(column.Value, column.Slot);
                patterns.AddElement(pipeline, bind, scope);
                scope = scope.After(bind);
            }
        }
    }
}
