using RuleCompiler.Bundles;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Semantics;
using RuleCompiler.Language.Symbols;

namespace RuleCompiler.Analysis;

/// <param name="Meaning">Equal for two rules that say the same.</param>
/// <param name="Written">Its sentence as its author wrote it, which may be an <c>Apply</c>.</param>
/// <param name="Uses">The terms that it needs, directly or through others.</param>
internal sealed record RuleMeaning(string Meaning, string Written, IReadOnlySet<TermName> Uses);

/// <summary>
/// What a pack's rules and terms mean, as texts to compare. They come from the bundle's sources, so that two bundles
/// from different versions of the compiler differ only where their authors made them.
/// </summary>
/// <param name="Rules">By id.</param>
/// <param name="Terms">The pack's own, those of its imports, and those of the project's maps.</param>
internal sealed record PackMeanings(
    IReadOnlyDictionary<string, RuleMeaning> Rules, IReadOnlyDictionary<TermName, TermMeaning> Terms)
{
    public static PackMeanings Of(Bundle bundle) => Workers.Run(() => Of(SemanticModel.Of(bundle)));

    private static PackMeanings Of(SemanticModel pack)
    {
        var terms = pack.Layer.Visible.SelectMany(layer => TermsOf(layer, pack))
            .ToLookup(term => term.Name, term => term.Meaning);
        return new(
            pack.Rules.ToDictionary(rule => rule.Id, rule => MeaningOf(rule, pack)),
            terms.ToDictionary(term => term.Key, TermMeaning.Join));
    }

    private static RuleMeaning MeaningOf(PackRule rule, SemanticModel pack)
    {
        var written = rule.Item.Sentences.FirstOrDefault(sentence => sentence.Excerpt.Location == rule.Location);
        var uses = pack.WithAllTheyUse(pack.UsedBy(rule)).SelectMany(symbol => TermsBehind(symbol, pack));
        return new(Fingerprint.Of(rule.Rule), written?.Excerpt.Render() ?? rule.Sentence, uses.ToHashSet());
    }

    private static IEnumerable<(TermName Name, TermMeaning Meaning)> TermsOf(Layer layer, SemanticModel pack)
    {
        (TermName, TermMeaning) Term(string name, TermMeaning meaning) => (NameIn(layer, name, pack), meaning);

        // The pack's own items are compared as rules.
        var symbols = layer.Symbols.Where(symbol => symbol is not ItemSymbol || layer != pack.Layer);
        return
        [
            .. symbols.Select(symbol => Term(symbol.ToString(), TermMeaning.Of(symbol))),
            .. layer.Dictionaries.Select(part => Term($"dictionary {part.Name}", TermMeaning.Of(part))),
            .. layer.Settings.Values.Select(setting => Term($"parameter {setting.Name}", TermMeaning.Of(setting))),
            .. layer.Orders.Values.Select(entry => Term($"order {entry.Name}", TermMeaning.Of(entry.Order))),
        ];
    }

    /// <summary>A symbol's own term, and the words, value or order that any map may give it.</summary>
    private static IEnumerable<TermName> TermsBehind(Symbol symbol, SemanticModel pack)
    {
        IEnumerable<TermName> InAnyMap(string name) => pack.Layer.Visible.Select(layer => NameIn(layer, name, pack));

        IEnumerable<TermName> own = symbol is DeclaredSymbol declared ? [NameIn(declared.Home, symbol.ToString(), pack)] : [];
        var given = (symbol as IValueSymbol)?.Meaning switch
        {
            LookedUp lookedUp => InAnyMap($"dictionary {lookedUp.Dictionary}"),
            Given => InAnyMap($"parameter {symbol.Name}"),
            _ => [],
        };
        return [.. own, .. given, .. symbol is IValueSymbol ? InAnyMap($"order {symbol.Name}") : []];
    }

    private static TermName NameIn(Layer layer, string name, SemanticModel pack) => layer switch
    {
        _ when layer == pack.Layer => new(name, Origin: null),
        { PackName: "" } => new(name, "the project's map"),
        _ => new(name, layer.PackName),
    };
}
