using System.Diagnostics;
using RuleCompiler.Bundles;
using RuleCompiler.Language.Binding;
using RuleCompiler.Language.Maps;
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
    public static PackMeanings Of(Bundle bundle) => Workers.Run(() => Of(new PackVocabulary(bundle)));

    private static PackMeanings Of(PackVocabulary pack)
    {
        var terms = TermsOf(pack.Layer).ToLookup(term => term.Name, term => term.Meaning, Name.Comparer);
        return new(
            pack.Rules.ToDictionary(rule => rule.Id, rule => Fingerprint.Of(rule.Rule)),
            terms.ToDictionary(term => term.Key, term => string.Join('\n', term), Name.Comparer));
    }

    private static IEnumerable<(string Name, string Meaning)> TermsOf(Layer layer) =>
    [
        .. from concept in layer.Concepts.Values
           select ($"concept {concept.Name}", $"{concept.Base} {concept.Where?.Excerpt.Render()}"),
        .. from entry in layer.Properties.SelectMany(entries => entries)
           select (entry.Of is null ? $"property {entry.Name}" : $"property {entry.Name} of {entry.Of}", MeaningOf(entry)),
        .. from entry in layer.Relations.SelectMany(entries => entries)
           select ($"relation {entry.Subject} {entry.Verb} {entry.Object}", Fingerprint.Of(entry.Path!)),
        .. from template in layer.Templates.Values
           let sentences = template.Sentences.Select(sentence => sentence.Excerpt.Render())
           select ($"template {template.Name}", $"{string.Join(' ', template.Parameters)} {string.Join(' ', sentences)}"),
    ];

    private static string MeaningOf(PropertyEntry entry) => entry.Meaning switch
    {
        Stored stored => Fingerprint.Of(stored.Property),
        Computed computed => $"{computed.Unit?.Symbol} {computed.Formula.Excerpt.Render()}",
        Decided decided => decided.Formula.Excerpt.Render(),
        _ => throw new UnreachableException("Only an entry with a mistake has no meaning."),
    };
}
