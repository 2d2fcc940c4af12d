using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries.Syntax;
using Solution = System.Collections.Immutable.ImmutableDictionary<int, RuleCompiler.Runtime.Graphs.RdfTerm>;

namespace RuleCompiler.Runtime.Tests.Queries;

/// <summary>SPARQL's algebra, slowly and to the letter, for what <see cref="RandomQuery"/> writes.</summary>
internal sealed class BottomUpEvaluator(Graph graph, SelectQuery query)
{
    private static readonly RdfTerm True = RdfTerm.OfBoolean(true);

    public IEnumerable<RdfTerm[]> Select()
    {
        var solutions = Group(query.Where, Solution.Empty);
        if (query.Keys?.ToArray() is { } keys)
        {
            solutions = solutions.GroupBy(s => string.Join(' ', keys.Select(key => s.GetValueOrDefault(key))), (_, members) =>
                query.Aggregates.Aggregate(members.First(), (s, count) => s.Add(count.Slot, Count(count, members))));
        }

        var rows = solutions
            .Select(s => query.Columns.Select(c => Evaluate(c.Value ?? new VariableExpression(c.Slot), s)).ToArray());
        return query.Distinct ? rows.DistinctBy(row => string.Join(' ', row)) : rows;
    }

    private static Solution With(Solution solution, int slot, RdfTerm term) => term.IsBound ? solution.Add(slot, term) : solution;

    private static IEnumerable<Solution> Join(IEnumerable<Solution> left, List<Solution> right) =>
        from a in left
        from b in right
        where b.All(binding => a.GetValueOrDefault(binding.Key, binding.Value) == binding.Value)
        select a.SetItems(b);

    private RdfTerm Count(AggregateCall count, IEnumerable<Solution> members)
    {
        var values = members.Select(member => Evaluate(count.Argument, member)).Where(value => value.IsBound);
        return RdfTerm.OfNumber((count.Distinct ? values.Distinct() : values).Count());
    }

    private IEnumerable<Solution> Group(GroupPattern group, Solution start) =>
        Unfiltered(group, start).Where(s => Passes(group, s));

    private bool Passes(GroupPattern group, Solution solution) => group.Filters.All(filter => Evaluate(filter, solution) == True);

    private List<Solution> Unfiltered(GroupPattern group, Solution start) =>
        group.Elements.Aggregate(new List<Solution> { start }, (solutions, element) => [.. Extend(solutions, element)]);

    private IEnumerable<Solution> Extend(List<Solution> solutions, GraphPattern element) => element switch
    {
        BindPattern bind => solutions.Select(s => With(s, bind.Slot, Evaluate(bind.Value, s))),
        OptionalPattern { Body: var body } when Unfiltered(body, Solution.Empty) is var right =>
            solutions.SelectMany(s => Join([s], right).Where(joined => Passes(body, joined)).DefaultIfEmpty(s)),
        _ => Join(solutions, [.. Alone(element)]),
    };

    private IEnumerable<Solution> Alone(GraphPattern element) => element switch
    {
        GroupPattern group => Group(group, Solution.Empty),
        UnionPattern union => union.Branches.SelectMany(Alone),
        SubqueryPattern subquery => new BottomUpEvaluator(graph, subquery.Query).Select()
            .Select(row => subquery.Slots.Zip(row).Aggregate(Solution.Empty, (s, cell) => With(s, cell.First, cell.Second))),
        TriplePattern triple =>
            from pair in Pairs(triple.Path)
            where triple.Subject != triple.Object || pair.From == pair.To
            where query.Slots.ConstantAt(triple.Object) is var constant && (!constant.IsBound || constant == pair.To)
            select Solution.Empty.Add(triple.Subject, pair.From).Add(triple.Object, pair.To),
        _ => throw new ArgumentOutOfRangeException(nameof(element)),
    };

    private IEnumerable<(RdfTerm From, RdfTerm To)> Pairs(QueryPath path) => path switch
    {
        PredicatePath(var iri, var backward) =>
            graph.Triples.Where(t => t.Predicate.Text == iri)
                .Select(t => backward ? (t.Object, t.Subject) : (t.Subject, t.Object)),
        SequencePath(var first, var second) => Pairs(first).Join(Pairs(second), a => a.To, b => b.From, (a, b) => (a.From, b.To)),
        AlternativePath(var left, var right) => Pairs(left).Concat(Pairs(right)),
        OneOrMorePath(var step) => Closure([.. Pairs(step)]),
        _ => throw new ArgumentOutOfRangeException(nameof(path)),
    };

    private static HashSet<(RdfTerm From, RdfTerm To)> Closure(HashSet<(RdfTerm From, RdfTerm To)> pairs) =>
        pairs.Union(pairs.Join(pairs, a => a.To, b => b.From, (a, b) => (a.From, b.To))).ToHashSet() is var more
            && more.Count > pairs.Count ? Closure(more) : pairs;

    private RdfTerm Evaluate(QueryExpression expression, Solution solution) => expression switch
    {
        ConstantExpression constant => constant.Term,
        VariableExpression variable => solution.GetValueOrDefault(variable.Slot),
        ExistsExpression exists => RdfTerm.OfBoolean(Group(exists.Body, solution).Any()),
        CallExpression call => (call.Function, Array.ConvertAll(call.Arguments, argument => Evaluate(argument, solution))) switch
        {
            (Function.Bound, [var value]) => RdfTerm.OfBoolean(value.IsBound),
            (Function.Coalesce, var values) => values.FirstOrDefault(value => value.IsBound),
            (Function.If, [{ IsBound: true } test, var then, var otherwise]) => test == True ? then : otherwise,
            (Function.Or, var values) when values.Contains(True) => True,
            (_, var values) when values.Contains(default) => default,
            (Function.Or, _) => RdfTerm.OfBoolean(false),
            (Function.Not, [var value]) => RdfTerm.OfBoolean(value != True),
            (Function.Equal, [var left, var right]) => RdfTerm.OfBoolean(left == right),
            _ => throw new ArgumentOutOfRangeException(nameof(expression)),
        },
        _ => throw new ArgumentOutOfRangeException(nameof(expression)),
    };
}
