using RuleCompiler.Bundles.Plans;
using RuleCompiler.Checker.Results;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Authoring.Documenting;

/// <summary>Dictionaries in short. An import's words are left to its own page, so that a new word changes only that.</summary>
internal sealed class DictionaryReference(PackWords words)
{
    private const int MostExamples = 4;

    private readonly ILookup<string, PropertySymbol> _readers = words.Symbols.OfType<PropertySymbol>()
        .Where(property => property.Meaning is LookedUp)
        .ToLookup(property => ((LookedUp)property.Meaning!).Dictionary.Text, Name.Comparer);

    public IEnumerable<string> Names => _readers.Select(readers => readers.Key)
        .Union(Own.Dictionaries.Select(part => part.Name.Text), Name.Comparer)
        .Order(Name.Comparer);

    private Layer Own => words.Model.Layer;

    public static string Link(string name) => Page.Link(name, Page.Anchor("dictionary", name));

    public void AddTo(Page page)
    {
        page.Add("A dictionary finds the kinds of an element in its names. A project's map can add words.");
        foreach (var name in Names)
        {
            var others = Own.Visible.Where(layer => layer != Own && layer.Dictionaries.Any(part => part.Name.Is(name)));
            page.AddEntry(name, Page.Anchor("dictionary", name));
            page.AddList(
            [
                .. others.Select(layer => $"Has the words of {Page.Text(layer.PackName)}"),
                Page.Labelled("Read by", _readers[name].Select(PackWords.Mention)),
                Page.Labelled("Rules", words.RulesUsing(_readers[name])),
            ]);
            AddKinds(Own.Dictionaries.Where(part => part.Name.Is(name)), page);
        }
    }

    // Where a dictionary has a part for each language, the examples come from the fullest.
    private static void AddKinds(IEnumerable<DictionarySyntax> parts, Page page)
    {
        var entries = parts.OrderByDescending(part => part.Entries.Count).SelectMany(part => part.Entries);
        var kinds = entries.SelectMany(entry => entry.Kinds, (entry, kind) => (Kind: kind, Entry: entry))
            .GroupBy(each => each.Kind, each => each.Entry, Name.Comparer)
            .OrderBy(kind => kind.Key, Name.Comparer)
            .ToList();
        if (kinds.Count > 0)
        {
            page.AddTable(["Kind", "Words"], kinds.Select(Row));
        }
    }

    private static string[] Row(IGrouping<string, DictionaryEntry> kind) =>
        [Page.Text(kind.Key), Page.Text(Wording.List([.. kind.Select(entry => entry.Word).Distinct()], MostExamples))];
}
