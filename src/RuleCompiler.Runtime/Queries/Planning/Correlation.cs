using RuleCompiler.Runtime.Queries.Syntax;

namespace RuleCompiler.Runtime.Queries.Planning;

/// <summary>
/// SPARQL evaluates a group by itself and joins afterwards, while a pipeline hands it the outer bindings.
/// This decides where the two agree.
/// </summary>
internal static class Correlation
{
    /// <summary>
    /// The slots whose outer values would change what the group's own solutions are: those that a BIND, an OPTIONAL or a
    /// filter mentions before the group is sure to have bound them itself. Once it is, an outer value only selects among
    /// the solutions. Triples are plain joins, and nested groups and subqueries protect themselves.
    /// </summary>
    public static SlotSet SensitiveSlots(GroupPattern group, bool countFilters = true)
    {
        SlotSet sensitive = default, certain = default;
        foreach (var element in group.Elements)
        {
            sensitive |= element is BindPattern or OptionalPattern ? element.Mentioned - certain : default;
            certain |= element.Certain;
        }

        foreach (var filter in countFilters ? group.Filters : [])
        {
            sensitive |= filter.Mentioned - certain;
        }

        return sensitive;
    }

    /// <summary>
    /// The columns of a subquery that can be bound before it runs. Every solution binds them, so choosing their values
    /// commutes with grouping and DISTINCT, though not with LIMIT. None, if the subquery would not start from them
    /// and so would search the graph again for each outer solution.
    /// </summary>
    public static int[] PassableColumns(SubqueryPattern subquery, SlotSet outerCertain)
    {
        var query = subquery.Query;
        var candidates = query.Limit is null ? query.Where.Certain - SensitiveSlots(query.Where) : default;
        var columns = new List<int>();
        SlotSet passed = default;
        for (var column = 0; column < subquery.Slots.Length; column++)
        {
            if (outerCertain.Contains(subquery.Slots[column]) && candidates.Contains(query.Columns[column].Slot))
            {
                columns.Add(column);
                passed |= SlotSet.Of(query.Columns[column].Slot);
            }
        }

        return columns.Count > 0 && StartsFrom(query.Where, passed) ? [.. columns] : [];
    }

    private static bool StartsFrom(GroupPattern group, SlotSet bound)
    {
        bound -= SensitiveSlots(group);
        foreach (var element in group.Elements)
        {
            switch (element)
            {
                case TriplePattern when !(element.Certain & bound).IsEmpty:
                    return true;
                case GroupPattern nested:
                    return StartsFrom(nested, bound);
                case UnionPattern union:
                    return union.Branches.All(branch => StartsFrom(branch, bound));
                case SubqueryPattern subquery:
                    return PassableColumns(subquery, bound).Length > 0;
                case OptionalPattern:
                    return false;
            }
        }

        return false;
    }
}
