using System.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Optimization;
using RuleCompiler.Planning;
using RuleCompiler.Sparql;

namespace RuleCompiler.Lowering;

/// <summary>The patterns between one pair of braces, and what they have bound so far.</summary>
internal sealed class Group
{
    private readonly List<Pattern> _patterns = [];
    private readonly Dictionary<Variable, Var> _standIns = [];
    private readonly Dictionary<Atom, Outcome> _outcomes = new(ReferenceEqualityComparer.Instance);
    private readonly Selection _selection;
    private List<Related>? _context;

    /// <summary>The group that finds the bindings of a scope for which its formula may be true.</summary>
    public Group(QueryContext query, Scope scope)
        : this(query, Selection.Plain([], scope, countsRows: false, []))
    {
    }

    private Group(QueryContext query, Selection plain)
    {
        (Query, Values, Distances) = (query, new(this), new(this));
        Links = plain.Steps.OfType<TestLink>().ToDictionary(test => test.Link.Target, test => test.Link);
        _selection = Optimizer.Optimize(plain, query.Optimizations);
        var ranges = new RangeLowering(this, _selection.CountsRows);
        foreach (var (index, step) in _selection.Steps.Index())
        {
            switch (step)
            {
                case Evaluate evaluate:
                    _outcomes[evaluate.Atom] = Under(evaluate.Atom.Wording, () => AtomLowering.Lower(this, evaluate));
                    break;
                case Keep keep:
                    Require(TruthOf(keep.Formula).Possible);
                    break;
                default:
                    ranges.Lower(step, _selection.Steps.ElementAtOrDefault(index + 1));
                    break;
            }
        }
    }

    public QueryContext Query { get; }

    public ValueLowering Values { get; }

    public DistanceLowering Distances { get; }

    public IReadOnlyList<Pattern> Patterns => _patterns;

    /// <summary>The link of each variable that has one.</summary>
    public IReadOnlyDictionary<Variable, Related> Links { get; }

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

    public Truth TruthOf(Formula formula) => formula switch
    {
        Atom atom => _outcomes[atom].Truth,
        And and => Truth.All([.. and.Operands.Select(TruthOf)]),
        Or or => Truth.Any([.. or.Operands.Select(TruthOf)]),
        Not not => TruthOf(not.Operand).Negated(),
        NamedFormula defined => TruthOf(defined.Body),
        _ => throw new UnreachableException(),
    };

    public void Add(params IEnumerable<Pattern> patterns) => _patterns.AddRange(patterns);

    /// <summary>Puts a comment above the patterns that something adds, if it adds any.</summary>
    public T Under<T>(string comment, Func<T> lower)
    {
        var (start, result) = (_patterns.Count, lower());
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
    public Var Name(Expression value, string words)
    {
        var name = value as Var ?? Query.Fresh(words);
        Add(name == value ? [] : [new Bind(value, name)]);
        return name;
    }

    public Var AllowStandIn(Variable variable) => _standIns[variable] = Query.Fresh($"{variable.Name} gap");

    /// <summary>
    /// Starts a subquery that this group will join on some of its variables, which the subquery binds for itself.
    /// </summary>
    public Subquery Nest(IEnumerable<Variable> keys, Scope scope, bool countsRows = false, Join? join = null)
    {
        List<Variable> joined = [.. keys];
        _context ??= [.. _selection.Where.Split().OfType<Related>(), .. _selection.Context];
        var plain = Selection.Plain(KeyDomains(joined, countsRows), scope, countsRows, _context).With(join is null ? [] : [join]);
        return new(this, new(Query, plain), joined.ConvertAll(key => Query[key]));
    }

    // Keys are bound through the links between them, or the subquery would pair every door with every wall.
    private List<Domain> KeyDomains(List<Variable> keys, bool countsRows)
    {
        IEnumerable<Variable> Chain(Variable variable) =>
            Links.TryGetValue(variable, out var link) ? Chain(link.Subject).Append(variable) : [variable];

        var chains = keys.ConvertAll(key => Chain(key).ToList());
        var needed = chains.SelectMany(chain =>
        {
            var lastShared = chain.FindLastIndex(variable => chains.Count(other => other.Contains(variable)) > 1);
            return countsRows || lastShared < 0 ? chain[^1..] : chain[lastShared..];
        }).Distinct().OrderBy(variable => Chain(variable).Count()).ToList();
        return needed.ConvertAll(variable => Links.TryGetValue(variable, out var link) && needed.Contains(link.Subject)
            ? new Domain(variable, link with { IsRecordedOnly = true })
            : new Domain(variable));
    }
}
