using RuleCompiler.Bundles;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Semantics;
using RuleCompiler.Language.Symbols;

namespace RuleCompiler.Authoring.Documenting;

/// <summary>The words of a pack's page: its own, and the imported ones that those or its rules need.</summary>
internal sealed class PackWords
{
    /// <summary>A longer list of rules is not followed one by one, and its links would double the size of a page.</summary>
    private const int MostLinks = 12;

    private readonly ILookup<Symbol, string> _rulesBySymbol;
    private readonly Dictionary<string, string[]> _linesByFile = new(StringComparer.Ordinal);

    public PackWords(Bundle bundle, SemanticModel model)
    {
        Bundle = bundle;
        Model = model;
        var uses = model.Rules.SelectMany(Reached, (rule, symbol) => (rule.Id, Symbol: symbol));
        _rulesBySymbol = uses.ToLookup(use => use.Symbol, use => use.Id);
        var needed = model.WithAllTheyUse(model.Layer.Symbols.Concat(_rulesBySymbol.Select(rules => rules.Key))).ToHashSet();
        Symbols = [.. model.Layer.Visible.SelectMany(layer => layer.Symbols).Where(needed.Contains)];
    }

    public Bundle Bundle { get; }

    public SemanticModel Model { get; }

    public IReadOnlyList<DeclaredSymbol> Symbols { get; }

    /// <summary>The entries of a property or a verb share one.</summary>
    public static string AnchorOf(Symbol symbol) => Page.Anchor(symbol.Kind, symbol.Name);

    /// <summary>A link to a word's entry, or the name that IFC has for it.</summary>
    public static string Mention(Symbol symbol) => symbol switch
    {
        ClassSymbol => Page.Code($"Ifc{symbol.Name}"),
        EdgeSymbol edge => EdgeWording.Link(edge.Edge),
        AttributeSymbol or ItemSymbol => Page.Code(symbol.Name),
        _ => Page.Link(symbol.Name, AnchorOf(symbol)),
    };

    public static bool IsParameter(Symbol symbol) => symbol is PropertySymbol { Meaning: Given };

    /// <summary>What a rule names, directly or through other words.</summary>
    public IReadOnlyList<Symbol> Reached(PackRule rule) => Model.WithAllTheyUse(Model.UsedBy(rule));

    /// <summary>The rules that reach any of some symbols. An item stands for its rules if they all do.</summary>
    public IEnumerable<string> RulesUsing(IEnumerable<Symbol> symbols)
    {
        var ids = symbols.SelectMany(symbol => _rulesBySymbol[symbol]).ToHashSet();
        var found =
            from item in Bundle.Rules.GroupBy(rule => rule.Item)
            let users = item.Select(rule => rule.Id).Where(ids.Contains).ToList()
            from name in users.Count == item.Count() ? [item.Key] : users
            select (Name: name, Anchor: RuleCatalogue.AnchorOf(item.Key));
        var rules = found.ToList();
        return rules.Select(rule => rules.Count > MostLinks ? Page.Text(rule.Name) : Page.Link(rule.Name, rule.Anchor));
    }

    public string CommentOn(DeclaredSymbol symbol)
    {
        var at = symbol.Declaration.Location;
        return WordComments.Above(LinesOf(at.File), at.Line);
    }

    private string[] LinesOf(string file)
    {
        if (!_linesByFile.TryGetValue(file, out var lines))
        {
            var source = Bundle.Sources.FirstOrDefault(each => $"{each.Pack}/{each.Path}" == file);
            _linesByFile[file] = lines = source?.Text.Split('\n') ?? [];
        }

        return lines;
    }
}
