using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Text;
using RuleCompiler.Sparql;

namespace RuleCompiler.Review;

/// <summary>Lists the words that a pack gives to each dictionary which it reads. An import's words are only counted.</summary>
internal static class DictionarySnapshots
{
    public static IEnumerable<Snapshot> Of(Layer pack, ExtractionPlan plan)
    {
        var read = plan.Recognitions.Values.Select(recognition => recognition.Name).ToHashSet();
        return pack.Visible.Reverse().SelectMany(layer => layer.Dictionaries, (_, part) => part.Name.Text)
            .Where(name => read.Contains(Iris.Escape(name)))
            .Distinct(Name.Comparer)
            .Select(name => Snapshot.OfTerm(new("dictionary", name), "txt", Print(name, pack)));
    }

    private static string Print(string name, Layer pack)
    {
        List<string> lines = [Escapes.Comment($"dictionary {name}")];
        foreach (var layer in pack.Visible.Reverse())
        {
            var entries = layer.Dictionaries.Where(part => part.Name.Is(name)).SelectMany(part => part.Entries).ToList();
            if (layer == pack)
            {
                lines.AddRange(entries.Select(Print));
            }
            else if (entries.Count > 0)
            {
                var digest = Snapshot.Digest(string.Join('\n', entries.Select(Recognition.Print)));
                lines.Add($"# {layer.PackName}: {entries.Count} words, {digest:x16}");
            }
        }

        return string.Join('\n', lines) + '\n';
    }

    private static string Print(DictionaryEntry entry) =>
        $"{entry.Word}: [{string.Join(", ", entry.Kinds)}]{(entry.Traits == WordTraits.None ? "" : $" ({entry.Traits})")}";
}
