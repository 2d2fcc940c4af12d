using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Binding;

/// <summary>What writing out a definition takes, each time that it is used.</summary>
/// <param name="Price">What it draws on the budgets.</param>
/// <param name="Levels">How deep its conditions and expressions nest.</param>
/// <param name="Depth">How deep the definitions inside it nest, itself included.</param>
/// <param name="Declarations">Those definitions.</param>
internal sealed record Footprint(long Price, int Levels, int Depth, IReadOnlySet<Name> Declarations);

/// <summary>
/// Stops runaway growth as templates, definitions and references are written out. A few lines can double a rule's clauses,
/// its wording or its parts many times over, so each draws on the budget of its sentence and on that of the pack.
/// A method that gives false or null has reported why.
/// </summary>
internal sealed class Expansion(DiagnosticBag diagnostics)
{
    /// <summary>The manifest nests two levels of JSON for each level of a rule, and is read up to 1,024.</summary>
    public const int MostLevels = 500;

    // The limits count clauses. These prices, in characters of wording, make other kinds of growth count as some of one.
    private const long Clause = 1000;
    private const long Part = Clause / 20;
    private const long Cell = Clause / 4;
    private const long Rule = Clause * SizeCheck.ClausesOfARule;

    private readonly DefinitionStack _definitions = new(diagnostics);
    private readonly long _sentenceBudget = diagnostics.Limits.ExpandedClauses.Value * Clause;
    private readonly long _packBudget = diagnostics.Limits.ExpandedPack.Value * Clause;
    private Location _sentence = Location.StartOf("");
    private Diagnostic? _refusal;
    private long _spentOnSentence;
    private long _spentOnPack;
    private int _level;
    private Tally _tally = new();

    /// <summary>Each sentence that an author wrote has a budget of its own, until that of the pack is spent.</summary>
    public void Start(Location sentence)
    {
        if (_spentOnPack <= _packBudget)
        {
            _sentence = sentence;
            _spentOnSentence = 0;
            _refusal = null;
        }
    }

    public bool AllowsClause() => Spend(Clause);

    public bool AllowsRule() => Spend(Rule);

    public bool AllowsCells(int count) => Spend(count * Cell);

    public bool AllowsWording(int characters) => Spend(characters);

    /// <summary>Measures what has been bound. A part that several places share counts for each, as it does in a query.</summary>
    public bool Allows(Node node, int level = 1)
    {
        var routes = node.FollowedPath?.MostGapRoutes ?? 0;
        var children = node.StatesChildrenTwice ? node.Children.Concat(node.Children) : node.Children;
        return IsWithinLevels(level) && Spend(Part + (routes * Clause)) && children.All(child => Allows(child, level + 1));
    }

    /// <summary>Binds the body of the definition that a name declares.</summary>
    public T? Inside<T>(Name declaration, Func<T?> bind)
        where T : class => _definitions.Inside(declaration, () =>
    {
        _tally.Declarations.Add(declaration);
        _tally.Reach(_level, _definitions.Depth);
        return AllowsClause() ? bind() : null;
    });

    /// <summary>Binds a definition, and tells what each further use of it will take.</summary>
    public (T Result, Footprint Footprint) Measure<T>(Func<T> bind)
    {
        var outer = _tally;
        _tally = new();
        _tally.Reach(_level, _definitions.Depth);
        var result = bind();
        var footprint = new Footprint(
            _tally.Price, _tally.DeepestLevel - _level, _tally.DeepestDefinition - _definitions.Depth, _tally.Declarations);
        _tally = outer;
        _tally.Price += footprint.Price;
        NoteNesting(footprint);
        return (result, footprint);
    }

    /// <summary>Pays for one more use of a bound definition. If it does not fit here, nothing is paid or reported.</summary>
    public bool TryRepeat(Footprint footprint)
    {
        var fits = _refusal is null
            && _spentOnSentence + footprint.Price <= _sentenceBudget
            && _spentOnPack + footprint.Price <= _packBudget
            && _level + footprint.Levels <= MostLevels
            && _definitions.HasRoomFor(footprint.Declarations, footprint.Depth);
        if (fits)
        {
            Spend(footprint.Price);
            NoteNesting(footprint);
        }

        return fits;
    }

    /// <summary>Does work whose result is kept, so that further uses of the definition around it do not pay for it.</summary>
    public T NotRepeated<T>(Func<T> work)
    {
        var price = _tally.Price;
        var result = work();
        _tally.Price = price;
        return result;
    }

    /// <summary>Binds a part of a condition or an expression.</summary>
    public T? Deeper<T>(Func<T?> bind)
        where T : class
    {
        _tally.Reach(++_level, _definitions.Depth);
        var result = IsWithinLevels(_level) ? bind() : null;
        _level--;
        return result;
    }

    private void NoteNesting(Footprint footprint)
    {
        _tally.Declarations.UnionWith(footprint.Declarations);
        _tally.Reach(_level + footprint.Levels, _definitions.Depth + footprint.Depth);
    }

    private bool IsWithinLevels(int level)
    {
        _refusal ??= level > MostLevels ? BindingDiagnostics.ExpandsTooDeep(_sentence, MostLevels) : null;
        return Spend(0);
    }

    private bool Spend(long price)
    {
        if (_refusal is null)
        {
            // One refusal must not use up the pack's budget, however large its price.
            _spentOnPack += Math.Min(price, _sentenceBudget);
            _spentOnSentence += price;
            _tally.Price += price;
            if (_spentOnPack > _packBudget)
            {
                _refusal = BindingDiagnostics.PackExpandsTooFar(_sentence, diagnostics.Limits);
            }
            else if (_spentOnSentence > _sentenceBudget)
            {
                _refusal = BindingDiagnostics.ExpandsTooFar(_sentence, diagnostics.Limits);
            }
        }

        if (_refusal is not null)
        {
            diagnostics.Add(_refusal);
        }

        return _refusal is null;
    }

    /// <summary>What the definition that is being measured has taken so far.</summary>
    private sealed class Tally
    {
        public long Price { get; set; }

        public int DeepestLevel { get; private set; }

        public int DeepestDefinition { get; private set; }

        public HashSet<Name> Declarations { get; } = [];

        public void Reach(int level, int definition)
        {
            DeepestLevel = Math.Max(DeepestLevel, level);
            DeepestDefinition = Math.Max(DeepestDefinition, definition);
        }
    }
}
