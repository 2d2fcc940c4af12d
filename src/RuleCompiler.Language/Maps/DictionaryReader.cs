using RuleCompiler.Bundles.Plans;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Yaml;

namespace RuleCompiler.Language.Maps;

/// <summary>Reads what one map says of one dictionary.</summary>
internal sealed class DictionaryReader(DiagnosticBag diagnostics)
{
    /// <summary>Matching keeps every pair of a word's kinds.</summary>
    public const int MostKinds = 16;

    private const string Head = "$head";
    private const string Compounds = "$compounds";
    private const string Ignore = "$ignore";

    public static readonly char[] Marks = ['=', '-', '~', '+'];

    private static readonly WordTraits[] MarkedTraits =
        [WordTraits.Whole, WordTraits.Ending, WordTraits.Weak, WordTraits.Leading];

    private readonly YamlShapes _yaml = new(diagnostics);

    /// <summary>An entry by its key, which may start with marks.</summary>
    public static DictionaryEntry Entry(string key, IReadOnlyList<string> kinds)
    {
        var word = key.TrimStart(Marks);
        var traits = WordTraits.None;
        foreach (var mark in key[..^word.Length])
        {
            traits |= MarkedTraits[Array.IndexOf(Marks, mark)];
        }

        return new(word, kinds, traits);
    }

    public static DictionaryEntry Replacement(string text, TextConstant value) =>
        new(OnOneLine(text), [OnOneLine(value.Value)], WordTraits.Replaced);

    /// <param name="name">The dictionary's.</param>
    /// <param name="node">Its settings and words.</param>
    /// <param name="plainWords">Those of its words that were taken out before the rest was read as YAML.</param>
    public DictionarySyntax Read(Name name, YamlNode node, IEnumerable<DictionaryEntry> plainWords)
    {
        var language = WordTraits.None;
        List<DictionaryEntry> entries = [];
        foreach (var (key, value) in _yaml.Entries(node))
        {
            if (key.Is(Head))
            {
                language |= _yaml.Choice(value, "first", "last") == "first" ? WordTraits.HeadFirst : WordTraits.None;
            }
            else if (key.Is(Compounds))
            {
                language |= _yaml.Choice(value, "true", "false") == "false" ? WordTraits.NoCompounds : WordTraits.None;
            }
            else if (key.Is(Ignore))
            {
                entries.AddRange(Texts(value, "a word").Select(word => new DictionaryEntry(word, [], WordTraits.Filler)));
            }
            else if (value is YamlList { Items.Count: > MostKinds })
            {
                diagnostics.Add(MapDiagnostics.WrongShape(value.Location, $"at most {MostKinds} kinds"));
            }
            else if (IsWord(key))
            {
                entries.Add(Entry(OnOneLine(key.Text), Texts(value, "a kind, a list of kinds, or [] for none,")));
            }
        }

        return new(name, [.. entries.Concat(plainWords).Select(entry => entry with { Traits = entry.Traits | language })]);
    }

    private static string OnOneLine(string text) =>
        string.Join(' ', text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));

    private bool IsWord(Name key)
    {
        if (key.Text.StartsWith('$'))
        {
            diagnostics.Add(MapDiagnostics.UnknownKey(key.Location, key.Text, [Head, Compounds, Ignore]));
            return false;
        }

        if (!key.Text.Any(char.IsLetterOrDigit))
        {
            diagnostics.Add(MapDiagnostics.WrongShape(key.Location, "a word or phrase"));
            return false;
        }

        return true;
    }

    private List<string> Texts(YamlNode node, string expected)
    {
        List<string> texts = [];
        foreach (var item in (node as YamlList)?.Items ?? [node])
        {
            if (item is YamlScalar { IsNothing: false, Text: var text }
                && !string.IsNullOrWhiteSpace(text) && !text.Contains(','))
            {
                texts.Add(OnOneLine(text));
            }
            else
            {
                diagnostics.Add(MapDiagnostics.WrongShape(item.Location, expected));
            }
        }

        return texts;
    }
}
