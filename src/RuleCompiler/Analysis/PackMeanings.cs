using System.Diagnostics;
using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Semantics;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Analysis;

/// <summary>
/// What a pack's rules and terms mean, as texts to compare. They come from the bundle's sources, so that two bundles
/// from different versions of the compiler differ only where their authors made them.
/// </summary>
/// <param name="Rules">By id.</param>
/// <param name="Terms">What other packs can import, by kind and name.</param>
internal sealed record PackMeanings(IReadOnlyDictionary<string, string> Rules, IReadOnlyDictionary<string, string> Terms)
{
    public static PackMeanings Of(Bundle bundle) => Workers.Run(() => Of(SemanticModel.Of(bundle)));

    private static PackMeanings Of(SemanticModel pack)
    {
        var terms = pack.Layer.Symbols.Where(symbol => symbol is not ItemSymbol)
            .Select(symbol => (Name: symbol.ToString(), Meaning: MeaningOf(symbol)))
            .Concat(pack.Layer.Dictionaries.Select(part => (Name: $"dictionary {part.Name}", Meaning: MeaningOf(part))))
            .ToLookup(term => term.Name, term => term.Meaning, Name.Comparer);
        return new(
            pack.Rules.ToDictionary(rule => rule.Id, rule => Fingerprint.Of(rule.Rule)),
            terms.ToDictionary(term => term.Key, term => string.Join('\n', term), Name.Comparer));
    }

    private static string MeaningOf(DeclaredSymbol symbol) => symbol switch
    {
        ConceptSymbol { Entry: var concept } =>
            $"{concept.Base}{string.Join('|', concept.Members)} {concept.Where?.Excerpt.Render()}",
        PropertySymbol property => MeaningOf(property.Entry),
        VerbSymbol verb => Fingerprint.Of(verb.Entry.Path!),
        TemplateSymbol template => MeaningOf(template.Syntax),
        _ => throw new UnreachableException($"The meaning of {symbol} cannot be compared."),
    };

    private static string MeaningOf(DictionarySyntax dictionary) =>
        string.Join('\n', dictionary.Entries.Select(Recognition.Print).Order(StringComparer.Ordinal));

    private static string MeaningOf(TemplateSyntax template)
    {
        var sentences = template.Sentences.Select(sentence => sentence.Excerpt.Render());
        return $"{string.Join(' ', template.Parameters)} {string.Join(' ', sentences)}";
    }

    private static string MeaningOf(PropertyEntry entry) => entry.Meaning switch
    {
        Stored stored => Fingerprint.Of(stored.Property),
        LookedUp lookedUp => $"{lookedUp.Dictionary} {string.Join(' ', lookedUp.Places)}",
        Computed computed => $"{computed.Unit?.Symbol} {computed.Formula.Excerpt.Render()}",
        Tabulated table => table.InWords,
        Given { Domain: var domain } given =>
            $"{domain.InWords} {domain.Unit.Symbol} {(given.Default is null ? "" : domain.Show(given.Default))}",
        Decided decided => decided.Formula.Excerpt.Render(),
        _ => throw new UnreachableException("Only an entry with a mistake has no meaning."),
    };
}
