using System.Globalization;
using System.IO.Hashing;
using System.Text;
using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Bundles.Plans;

/// <summary>How the kinds of an element are found: by looking its texts up in a dictionary.</summary>
/// <param name="Key">The dictionary's name, a hyphen, and a hash of the sources and the entries.</param>
/// <param name="Sources">The first whose text is recognised decides.</param>
/// <param name="Entries">A later one overrides an earlier. The plan in a graph's header has none.</param>
internal sealed record Recognition(string Key, IReadOnlyList<ValueSource> Sources, IReadOnlyList<DictionaryEntry> Entries)
{
    public ValueSource Fact => ValueSource.Kinds(Key);

    /// <summary>The part of the key that stays when words change.</summary>
    public string Name => Key[..Math.Max(Key.LastIndexOf('-'), 0)];

    public static Recognition Of(string dictionary, IReadOnlyList<ValueSource> sources, IReadOnlyList<DictionaryEntry> entries)
    {
        var content = new StringBuilder().AppendJoin(' ', sources.Select(source => source.Iri));
        foreach (var entry in entries)
        {
            content.Append('\n').Append(Print(entry));
        }

        var hash = Crc64.HashToUInt64(Encoding.UTF8.GetBytes(content.ToString()));
        return new($"{Iris.Escape(dictionary)}-{hash.ToString("x16", CultureInfo.InvariantCulture)}", sources, entries);
    }

    public static string Print(DictionaryEntry entry) =>
        string.Join('\t', [((int)entry.Traits).ToString(CultureInfo.InvariantCulture), entry.Word, .. entry.Kinds]);

    /// <exception cref="FormatException">The line is not one that <see cref="Print"/> writes.</exception>
    public static DictionaryEntry ParseEntry(string line) =>
        line.Split('\t') is [var number, var word, .. var kinds]
        && int.TryParse(number, CultureInfo.InvariantCulture, out var traits)
            ? new(word, kinds, (WordTraits)traits)
            : throw new FormatException($"the extraction plan has a damaged word, '{line}'.");
}
