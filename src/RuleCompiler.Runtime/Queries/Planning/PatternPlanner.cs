using System.Runtime.CompilerServices;
using RuleCompiler.Runtime.Queries.Expressions;
using RuleCompiler.Runtime.Queries.Operators;
using RuleCompiler.Runtime.Queries.State;
using RuleCompiler.Runtime.Queries.Syntax;

namespace RuleCompiler.Runtime.Queries.Planning;

/// <summary>Turns the patterns of one SELECT into operators over its slots.</summary>
internal sealed class PatternPlanner(QueryRun run, Value[] slots, SlotSet constants)
{
    private readonly JoinOrder _joinOrder = new(run, slots, constants);

    public Evaluator Compile(QueryExpression expression, BoundSlots scope) => Expressions(scope).Compile(expression);

    /// <summary>Joins a group with the solutions so far. The filters of an OPTIONAL's body see both sides of that join.</summary>
    public void AddGroup(Pipeline pipeline, GroupPattern group, BoundSlots scope, bool isOptional = false)
    {
        var hidden = (Correlation.SensitiveSlots(group, countFilters: !isOptional) & scope.Possible) - scope.Fixed;
        if (hidden.IsEmpty)
        {
            AddElements(pipeline, group.Elements, [.. group.Filters], scope);
            return;
        }

        if (!(hidden & scope.MaybeFixed).IsEmpty)
        {
            throw new OutsideSubsetException("a group inside EXISTS depends on a variable that is bound on either side of it");
        }

        var body = new Pipeline();
        AddElements(body, group.Elements, isOptional ? [] : [.. group.Filters], scope.Without(hidden));
        pipeline.Add(new Isolate(slots, hidden.ToArray(), body));
        AddElements(pipeline, [], isOptional ? [.. group.Filters] : [], scope.After(group));
    }

    public void AddElement(Pipeline pipeline, GraphPattern element, BoundSlots scope)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (element is GroupPattern group)
        {
            AddGroup(pipeline, group, scope);
            return;
        }

        pipeline.Add(element switch
        {
            TriplePattern triple => PlanFollow(triple, scope, isOptional: false) ?? PlanMatch(triple, scope),
            BindPattern bind => new BindOperator(slots, bind.Slot, Compile(bind.Value, scope)),
            OptionalPattern { Body: { Elements: [TriplePattern only], Filters: [] } }
                when PlanFollow(only, scope, isOptional: true) is { } follow => AfterAsking(pipeline, only, follow),
            OptionalPattern optional => new LeftJoin(Branch(optional.Body, scope, isOptional: true)),
            UnionPattern union => PlanUnion(union, scope),
            SubqueryPattern subquery => PlanSubquery(subquery, scope),
            _ => throw new ArgumentOutOfRangeException(nameof(element)),
        });
    }

    private static Evaluator Finds(RowOperator body) => () => Value.Of(body.Run());

    private ExpressionCompiler Expressions(BoundSlots scope) => new(run, slots, exists => Finds(PlanExists(exists, scope)));

    private void AddElements(
        Pipeline pipeline, IReadOnlyList<GraphPattern> elements, List<QueryExpression> filters, BoundSlots scope)
    {
        var boundFrom = new SlotSet[elements.Count + 1];
        for (var i = elements.Count - 1; i >= 0; i--)
        {
            boundFrom[i] = boundFrom[i + 1] | elements[i].Possible;
        }

        var triples = new List<TriplePattern>();
        var next = 0;
        var runStart = 0;
        while (next < elements.Count || triples.Count > 0)
        {
            runStart = triples.Count > 0 ? runStart : next;
            AddReadyFilters(pipeline, filters, scope, unsettled: boundFrom[runStart] - scope.Certain);
            while (next < elements.Count && elements[next] is TriplePattern triple)
            {
                // Before the whole run of triples, since another of them may end it for want of the same facts.
                AskFor(pipeline, triple);
                triples.Add(triple);
                next++;
            }

            var element = triples.Count > 0 ? _joinOrder.TakeCheapest(triples, scope.Certain) : elements[next++];
            AddElement(pipeline, element, scope);
            scope = scope.After(element);
        }

        AddReadyFilters(pipeline, filters, scope, unsettled: default);
    }

    private void AskFor(Pipeline pipeline, TriplePattern triple)
    {
        if (run.Graph.Deferred is not { } deferred)
        {
            return;
        }

        int? subject = triple.Path is PredicatePath { Backward: false } ? triple.Subject : null;
        if (triple.Path.Predicates.SelectMany(predicate => deferred[predicate]).ToArray() is [_, ..] works)
        {
            pipeline.Add(new AskFor(run, slots, subject, works));
        }
    }

    private RowOperator AfterAsking(Pipeline pipeline, TriplePattern triple, RowOperator follow)
    {
        AskFor(pipeline, triple);
        return follow;
    }

    // A filter runs as soon as nothing later in its group can change a variable that it mentions.
    private void AddReadyFilters(Pipeline pipeline, List<QueryExpression> filters, BoundSlots scope, SlotSet unsettled)
    {
        for (var i = 0; i < filters.Count; i++)
        {
            if ((filters[i].Mentioned & unsettled).IsEmpty)
            {
                pipeline.Add(new FilterOperator(Expressions(scope).CompileCondition(filters[i])));
                filters.RemoveAt(i--);
            }
        }
    }

    private FollowEdges? PlanFollow(TriplePattern triple, BoundSlots scope, bool isOptional)
    {
        var reversed = !scope.Certain.Contains(triple.Subject);
        var (from, to) = reversed ? (triple.Object, triple.Subject) : (triple.Subject, triple.Object);
        if (triple.Path is not PredicatePath step || !scope.Certain.Contains(from) || scope.Possible.Contains(to))
        {
            return null;
        }

        var predicate = run.Graph.Predicate(step.Iri);
        return new(run, slots, from, reversed == step.Backward ? predicate.BySubject : predicate.ByObject, to, isOptional);
    }

    private RowOperator PlanMatch(TriplePattern triple, BoundSlots scope) =>
        triple.Path is PredicatePath { Backward: false } step
            && scope.Certain.Contains(triple.Subject) && constants.Contains(triple.Object)
            ? new IsMember(slots, triple.Subject, run.Graph.Predicate(step.Iri).SubjectsWith(run.NodeOf(slots[triple.Object])))
            : new Match(run, slots, triple);

    private Pipeline Branch(GroupPattern group, BoundSlots scope, bool isOptional = false)
    {
        var branch = new Pipeline();
        AddGroup(branch, group, scope, isOptional);
        return branch;
    }

    private UnionOperator PlanUnion(UnionPattern union, BoundSlots scope) =>
        new(run, [.. union.Branches.Select(branch => Branch(branch, scope))]);

    private RowOperator PlanExists(ExistsExpression exists, BoundSlots scope)
    {
        var body = new Pipeline();
        AddElements(body, exists.Body.Elements, [.. exists.Body.Filters], scope.Inside(exists));
        return body.EndWith(new Stop());
    }

    private RowOperator PlanSubquery(SubqueryPattern subquery, BoundSlots scope)
    {
        var query = subquery.Query;
        var columns = subquery.Slots;
        var passable = Correlation.PassableColumns(subquery, scope.Certain);
        if (passable.Length == 0)
        {
            int[] shared = [.. Enumerable.Range(0, columns.Length).Where(column => scope.Possible.Contains(columns[column]))];
            return new MaterialisedSubquery(run, slots, columns, SelectPlanner.Plan(run, query), shared);
        }

        var outerKeys = new int[passable.Length];
        var innerKeys = new int[passable.Length];
        SlotSet passed = default;
        for (var i = 0; i < passable.Length; i++)
        {
            outerKeys[i] = columns[passable[i]];
            innerKeys[i] = query.Columns[passable[i]].Slot;
            passed |= SlotSet.Of(innerKeys[i]);
        }

        return new CorrelatedSubquery(run, slots, columns, SelectPlanner.Plan(run, query, passed), outerKeys, innerKeys);
    }
}
