using System.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Planning;
using RuleCompiler.Sparql;

namespace RuleCompiler.Lowering;

/// <summary>The patterns between one pair of braces, and what they have bound so far.</summary>
internal sealed class Group
{
    private readonly List<Pattern> _patterns = [];
    private readonly Dictionary<Variable, Var> _standIns = [];
    private readonly Dictionary<Atom, Outcome> _outcomes = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(Node Owner, Purpose Purpose), SelectionPlan> _subplans = [];
    private readonly SelectionPlan _selection;

    private Group(QueryContext query, SelectionPlan selection)
    {
        Query = query;
        Values = new(this);
        Distances = new(this);
        Calls = new(this);
        _selection = selection;
        foreach (var subplan in selection.AllSubplans)
        {
            _subplans[(subplan.Owner, subplan.Purpose)] = subplan.Selection;
        }
    }

    public QueryContext Query { get; }

    public ValueLowering Values { get; }

    public DistanceLowering Distances { get; }

    public CallLowering Calls { get; }

    /// <summary>For each table that was looked up: the variable that names its row, for reasons.</summary>
    public Dictionary<Lookup, Var> TableRows { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>For each value that depends on a condition: the variable of that condition's truth, for reasons.</summary>
    public Dictionary<Conditional, Var> Conditions { get; } = new(ReferenceEqualityComparer.Instance);

    public IReadOnlyList<Pattern> Patterns => _patterns;

    /// <summary>The link of each variable that has one.</summary>
    public IReadOnlyDictionary<Variable, Related> Links => _selection.Links;

    /// <summary>For each variable that can be a stand-in: the variable that is bound, to the gap's cause, when it is.</summary>
    public IReadOnlyDictionary<Variable, Var> StandIns => _standIns;

    /// <summary>Whether a binding that the group keeps is certain: all is true, and no variable is a stand-in.</summary>
    public Expression IsCertain
    {
        get
        {
            var doubtful = _selection.Where.Split().Select(TruthOf).Where(truth => !truth.IsNeverUnknown);
            var noStandIn = _standIns.Values.Select(cause => !cause.IsBound);
            return Expression.All(noStandIn.Concat(doubtful.Select(truth => truth.Certain)));
        }
    }

    public IEnumerable<Expression?> Doubts => _outcomes.Values.Select(outcome => outcome.Doubt);

    public Outcome this[Atom atom] => _outcomes[atom];

    /// <summary>The group that carries out the steps of a selection.</summary>
    public static Group Lower(QueryContext query, SelectionPlan selection)
    {
        var group = new Group(query, selection);
        foreach (var (index, step) in selection.Steps.Index())
        {
            group.Lower(step, next: selection.Steps.ElementAtOrDefault(index + 1));
        }

        return group;
    }

    public Truth TruthOf(Formula formula) => Truth.Of(formula, atom => _outcomes[atom].Truth);

    public void Add(params IEnumerable<Pattern> patterns) => _patterns.AddRange(patterns);

    /// <summary>Puts a comment above the patterns that something adds, if it adds any.</summary>
    public T Under<T>(string comment, Func<T> lower)
    {
        var start = _patterns.Count;
        var result = lower();
        if (_patterns.Count > start && comment.Length > 0)
        {
            _patterns.Insert(start, new Comment(comment));
        }

        return result;
    }

    /// <summary>
    /// Puts braces around the patterns so far. Leviathan cannot join on the result of a <c>BIND</c> without them.
    /// </summary>
    public void Enclose()
    {
        var enclosed = new Union([[.. _patterns]]);
        _patterns.Clear();
        Add(enclosed);
    }

    public void Require(Expression condition) => Add(condition == Expression.True ? [] : [new Filter(condition)]);

    /// <summary>A variable that holds a value: the value itself if it is one.</summary>
    public Var Name(Expression value, string label)
    {
        var name = value as Var ?? Query.Fresh(label);
        Add(name == value ? [] : [new Bind(value, name)]);
        return name;
    }

    public Var AllowStandIn(Variable variable) => _standIns[variable] = Query.Fresh($"{variable.Name} gap");

    /// <summary>Starts the subquery that was planned for a node, which this group will join on its keys.</summary>
    public Subquery Nest(Node owner, Purpose purpose)
    {
        var inner = LowerSubplan(owner, purpose);
        return new(this, inner, [.. inner._selection.Keys.Select(key => Query[key])]);
    }

    public Group LowerSubplan(Node owner, Purpose purpose) => _subplans.TryGetValue((owner, purpose), out var selection)
        ? Lower(Query, selection)
        : throw new UnreachableException($"The plan lacks the {purpose} of a {owner.GetType().Name}.");

    private void Lower(PlanStep step, PlanStep? next)
    {
        switch (step)
        {
            case Scan or TestLink or Follow or Join:
                new RangeLowering(this, _selection.CountsRows).Lower(step, next);
                break;
            case Evaluate evaluate:
                _outcomes[evaluate.Atom] = Under(evaluate.Atom.Wording, () => AtomLowering.Lower(this, evaluate));
                break;
            case Keep keep:
                Require(TruthOf(keep.Formula).Possible);
                break;
            default:
                throw new UnreachableException($"No lowering for {step.GetType().Name}.");
        }
    }
}
