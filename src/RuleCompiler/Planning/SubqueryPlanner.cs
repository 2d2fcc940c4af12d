using System.Diagnostics;
using RuleCompiler.Language.Logic;

namespace RuleCompiler.Planning;

/// <summary>Plans the selections that atoms and terms need inside another selection.</summary>
internal sealed class SubqueryPlanner(SelectionPlan outer)
{
    /// <summary>Adds no variable and no test, so that a selection of it has one row for each binding of its keys.</summary>
    public static Scope OnlyKeys { get; } = new([], Formula.True);

    private IReadOnlyList<Related> Context => field ??= [.. outer.Where.Split().OfType<Related>(), .. outer.Context];

    /// <summary>Lets a selection work out some terms for each of its rows.</summary>
    public static SelectionPlan Computing(SelectionPlan selection, params IEnumerable<Term> terms) =>
        selection with { Subplans = [.. selection.Subplans, .. terms.SelectMany(new SubqueryPlanner(selection).For)] };

    /// <summary>Puts a further selection inside one.</summary>
    public static SelectionPlan Holding(SelectionPlan selection, Subplan inner) =>
        selection with { Subplans = [.. selection.Subplans, inner] };

    /// <summary>The step that works out an atom's truth.</summary>
    public Evaluate Test(Atom atom, bool isGrouped) => new(atom, isGrouped) { Subplans = [.. For(atom, isGrouped)] };

    /// <summary>A selection that the outer one joins on some of its variables.</summary>
    public SelectionPlan Nest(IEnumerable<Variable> keys, Scope scope, bool countsRows = false)
    {
        List<Variable> joined = [.. keys];
        return Planner.Plan(KeyDomains(joined, countsRows), scope, Context) with { Keys = joined, CountsRows = countsRows };
    }

    private IEnumerable<Subplan> For(Atom atom, bool isGrouped) => atom switch
    {
        Comparison or HasValue when isGrouped => [ListItems(atom)],
        Comparison or HasValue or ConditionCall => atom.Children.OfType<Term>().SelectMany(For),
        Existential some => [new Subplan(some, Purpose.Bindings, Nest(some.FreeVariables(), some.Scope))],
        SharedValue shared => new UniquenessPlanner(this, shared).Plan(),
        InstanceOf or DifferentElements or Precedes or Related or HasRecord => [],
        _ => throw new UnreachableException($"No plan for {atom.GetType().Name}."),
    };

    private IEnumerable<Subplan> For(Term term) => term switch
    {
        Constant or ProjectValue or PropertyRead or Distance or ValueCall => [],
        Arithmetic or Extreme or Rounded or Lookup => term.Children.OfType<Term>().SelectMany(For),
        Conditional conditional => Evaluate.Within(conditional).SelectMany(test => For(test.Atom, test.IsGrouped))
            .Concat(term.Children.OfType<Term>().SelectMany(For)),
        Aggregate aggregate => [Bindings(aggregate)],
        Nearest nearest => Candidates(nearest),
        _ => throw new UnreachableException($"No plan for {term.GetType().Name}."),
    };

    private Subplan ListItems(Atom atom) =>
        new(atom, Purpose.ListItems, Computing(Nest(atom.FreeVariables(), OnlyKeys), atom.Children.OfType<Term>()));

    private Subplan Bindings(Aggregate aggregate)
    {
        var rows = Nest(aggregate.FreeVariables(), aggregate.Scope, countsRows: true);
        return new(aggregate, Purpose.Bindings, aggregate.Scope.Value is { } value ? Computing(rows, value) : rows);
    }

    private IEnumerable<Subplan> Candidates(Nearest nearest)
    {
        var measured = MeasuredCandidates(nearest);
        yield return measured;
        if (nearest.Contender is not null)
        {
            var again = new SubqueryPlanner(measured.Selection).MeasuredCandidates(nearest);
            yield return new(nearest, Purpose.Rivals, Holding(measured.Selection, again));
        }

        var each = Nest(nearest.FreeVariables(), OnlyKeys);
        var all = new SubqueryPlanner(each).Nest(nearest.Candidates.FreeVariables(), nearest.Candidates);
        yield return new(nearest, Purpose.EachSubject, Holding(each, new Subplan(nearest, Purpose.AllCandidates, all)));
    }

    private Subplan MeasuredCandidates(Nearest nearest)
    {
        var join = new JoinNear(new Distance(nearest.Way, nearest.From, nearest.To), IsRecordedOnly: true);
        return new(nearest, Purpose.MeasuredCandidates, Nest(nearest.FreeVariables(), nearest.Candidates).With(join));
    }

    // Keys are bound through the links between them, or the subquery would pair every door with every wall.
    private List<Domain> KeyDomains(List<Variable> keys, bool countsRows)
    {
        IEnumerable<Variable> Chain(Variable variable) =>
            outer.Links.TryGetValue(variable, out var link) ? Chain(link.Subject).Append(variable) : [variable];

        var chains = keys.ConvertAll(key => Chain(key).ToList());
        var needed = chains.SelectMany(chain =>
        {
            var lastShared = chain.FindLastIndex(variable => chains.Count(other => other.Contains(variable)) > 1);
            return countsRows || lastShared < 0 ? chain[^1..] : chain[lastShared..];
        }).Distinct().OrderBy(variable => Chain(variable).Count()).ToList();
        return needed.ConvertAll(variable => outer.Links.TryGetValue(variable, out var link) && needed.Contains(link.Subject)
            ? new Domain(variable, link with { IsRecordedOnly = true })
            : new Domain(variable));
    }
}
