namespace RuleCompiler.Runtime.Queries.Syntax;

/// <summary>An element of a group, with the slots that it touches.</summary>
internal abstract class GraphPattern
{
    /// <summary>Read or bound anywhere inside.</summary>
    public SlotSet Mentioned { get; protected init; }

    /// <summary>Bound in some solutions: what SPARQL calls in scope.</summary>
    public SlotSet Possible { get; protected init; }

    /// <summary>Bound in every solution.</summary>
    public SlotSet Certain { get; protected init; }
}

/// <summary>A constant subject or object has a slot too, which is filled before the query runs.</summary>
internal sealed class TriplePattern : GraphPattern
{
    public TriplePattern(int subject, QueryPath path, int @object)
    {
        Subject = subject;
        Path = path;
        Object = @object;
        Mentioned = Possible = Certain = SlotSet.Of(subject) | SlotSet.Of(@object);
    }

    public int Subject { get; }

    public QueryPath Path { get; }

    public int Object { get; }
}

internal sealed class GroupPattern : GraphPattern
{
    public GroupPattern(List<GraphPattern> elements, List<QueryExpression> filters)
    {
        Elements = elements;
        Filters = filters;
        foreach (var element in elements)
        {
            Mentioned |= element.Mentioned;
            Possible |= element.Possible;
            Certain |= element.Certain;
        }

        foreach (var filter in filters)
        {
            Mentioned |= filter.Mentioned;
        }
    }

    public IReadOnlyList<GraphPattern> Elements { get; }

    public IReadOnlyList<QueryExpression> Filters { get; }
}

internal sealed class OptionalPattern : GraphPattern
{
    public OptionalPattern(GroupPattern body)
    {
        Body = body;
        Mentioned = body.Mentioned;
        Possible = body.Possible;
    }

    public GroupPattern Body { get; }
}

internal sealed class UnionPattern : GraphPattern
{
    public UnionPattern(List<GroupPattern> branches)
    {
        Branches = branches;
        Certain = branches[0].Certain;
        foreach (var branch in branches)
        {
            Mentioned |= branch.Mentioned;
            Possible |= branch.Possible;
            Certain &= branch.Certain;
        }
    }

    public IReadOnlyList<GroupPattern> Branches { get; }
}

internal sealed class BindPattern : GraphPattern
{
    public BindPattern(QueryExpression value, int slot)
    {
        Value = value;
        Slot = slot;
        Possible = SlotSet.Of(slot);
        Mentioned = Possible | value.Mentioned;
    }

    public QueryExpression Value { get; }

    public int Slot { get; }
}

/// <summary>A subquery has slots of its own. <see cref="Slots"/> says where its columns go in the outer query.</summary>
internal sealed class SubqueryPattern : GraphPattern
{
    public SubqueryPattern(SelectQuery query, int[] slots)
    {
        Query = query;
        Slots = slots;
        for (var column = 0; column < slots.Length; column++)
        {
            Mentioned = Possible |= SlotSet.Of(slots[column]);
            Certain |= query.Where.Certain.Contains(query.Columns[column].Slot) ? SlotSet.Of(slots[column]) : default;
        }
    }

    public SelectQuery Query { get; }

    public int[] Slots { get; }
}
