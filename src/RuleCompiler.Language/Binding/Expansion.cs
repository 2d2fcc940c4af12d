using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Binding;

/// <summary>
/// Stops runaway growth as templates, definitions and references are written out. A few lines can double a rule's clauses,
/// its words or its parts many times over, so each draws on the budget of its sentence and on that of the pack.
/// A method that gives false or null has reported why.
/// </summary>
internal sealed class Expansion(DiagnosticBag diagnostics)
{
    /// <summary>The manifest nests two levels of JSON for each level of a rule, and is read up to 1,024.</summary>
    public const int MostLevels = 500;

    // The limits count clauses. These prices, in characters of words, make other kinds of growth count as some of one.
    private const long Clause = 1000;
    private const long Part = Clause / 20;
    private const long Rule = Clause * 10;

    private readonly DefinitionStack _definitions = new(diagnostics);
    private readonly long _sentenceBudget = diagnostics.Limits.ExpandedClauses.Value * Clause;
    private readonly long _packBudget = diagnostics.Limits.ExpandedPack.Value * Clause;
    private Location _sentence = Location.StartOf("");
    private Diagnostic? _refusal;
    private long _spentOnSentence;
    private long _spentOnPack;
    private int _level;

    /// <summary>Each sentence that an author wrote has a budget of its own, until that of the pack is spent.</summary>
    public void Start(Location sentence)
    {
        if (_spentOnPack <= _packBudget)
        {
            (_sentence, _spentOnSentence, _refusal) = (sentence, 0, null);
        }
    }

    public bool AllowsClause() => Spend(Clause);

    public bool AllowsRule() => Spend(Rule);

    public bool AllowsWords(int characters) => Spend(characters);

    /// <summary>Measures what has been bound. A part that several places share counts for each, as it does in a query.</summary>
    public bool Allows(Node node, int level = 1)
    {
        var routes = node switch
        {
            Related related => related.Path.MostGapRoutes,
            SharedValue { Within: { } within } => within.Path.MostGapRoutes,
            _ => 0,
        };

        // A query states the candidates of a nearest element twice, and likewise the sides of a uniqueness test.
        var children = node is Nearest or SharedValue ? node.Children.Concat(node.Children) : node.Children;
        return IsWithinLevels(level) && Spend(Part + (routes * Clause)) && children.All(child => Allows(child, level + 1));
    }

    /// <summary>Binds the body of the definition that a name declares.</summary>
    public T? Inside<T>(Name declaration, Func<T?> bind)
        where T : class => _definitions.Inside(declaration, () => AllowsClause() ? bind() : null);

    /// <summary>Binds a part of a condition or an expression.</summary>
    public T? Deeper<T>(Func<T?> bind)
        where T : class
    {
        var result = IsWithinLevels(++_level) ? bind() : null;
        _level--;
        return result;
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
            _refusal = _spentOnPack > _packBudget ? BindingDiagnostics.PackExpandsTooFar(_sentence, diagnostics.Limits)
                : _spentOnSentence > _sentenceBudget ? BindingDiagnostics.ExpandsTooFar(_sentence, diagnostics.Limits)
                : null;
        }

        if (_refusal is not null)
        {
            diagnostics.Add(_refusal);
        }

        return _refusal is null;
    }
}
