using RuleCompiler.Bundles.Plans;

namespace RuleCompiler.Runtime.Dictionaries;

/// <summary>Finds the entry for one word or phrase: as it stands, as a plural, cut short, or at the end of a compound.</summary>
internal sealed class WordIndex
{
    // Shorter words turn up by chance at the ends of others, and in the codes that number rooms.
    private const int ShortestHead = 4;
    private const int ShortestModifier = 3;
    private const int ShortestAbbreviation = 4;

    /// <summary>A word of this length is no chance ending, even in a language without compounds.</summary>
    private const int UnmistakableHead = 7;

    private static readonly Plural[] Plurals =
    [
        new("s", "", 2), new("es", "", 4), new("ies", "y", 5), new("aux", "au", 5),

        // Germanic, which are also the joints of compounds
        new("en", "e", 5, WordTraits.NoCompounds), new("er", "e", 4, WordTraits.NoCompounds),
        new("e", "", 4, WordTraits.NoCompounds), new("en", "", 4, WordTraits.NoCompounds),
        new("er", "", 5, WordTraits.NoCompounds),

        // Italian, Polish and Russian
        new("i", "o", 5), new("i", "io", 5), new("e", "a", 6), new("y", "a", 6), new("ы", "а", 5), new("ы", "", 5),
        new("и", "я", 5), new("ые", "ая", 5),
    ];

    private readonly Dictionary<string, DictionaryEntry> _entries = [];
    private readonly HashSet<(string, string)> _sharing = [];

    /// <summary>No longer text is an entry, or the plural of one.</summary>
    private int _longestKey;

    public WordIndex(IEnumerable<DictionaryEntry> entries)
    {
        foreach (var entry in entries)
        {
            Add(Token.KeyOf(entry.Word), entry);
            if (Folding.Transcribed(entry.Word) is var transcribed && transcribed != entry.Word)
            {
                Add(Token.KeyOf(transcribed), entry);
            }
        }
    }

    public static bool IsFiller(DictionaryEntry entry) => entry.Traits.HasFlag(WordTraits.Filler);

    /// <summary>Whether one thing can be what both entries say, as some single word shows by having a kind of each.</summary>
    public bool GoTogether(DictionaryEntry first, DictionaryEntry second) =>
        first.Kinds.Any(one => second.Kinds.Any(other => _sharing.Contains((one, other))));

    public DictionaryEntry? Find(string key) => _entries.GetValueOrDefault(key) ?? Singular(key);

    /// <summary>A word whose end is left out: "Wohn-" before "und Esszimmer", or "Abstellr.".</summary>
    public DictionaryEntry? Complete(string start)
    {
        if (start.Length < ShortestAbbreviation)
        {
            return null;
        }

        var longer = _entries.Where(entry => entry.Key.StartsWith(start, StringComparison.Ordinal)).ToList();
        var filled = longer.FindAll(entry => _entries.TryGetValue(entry.Key[start.Length..], out var end) && IsFiller(end));
        var meant = filled.Count > 0 ? filled : longer;
        return meant is [var first, ..] && meant.TrueForAll(entry => entry.Value.Kinds.SequenceEqual(first.Value.Kinds))
            ? first.Value
            : null;
    }

    /// <summary>The head of a compound, and then those of its other parts that go together with it.</summary>
    public List<DictionaryEntry> Parts(string compound)
    {
        List<DictionaryEntry> parts = [];
        var rest = compound;
        while (Head(rest) is var (entry, before))
        {
            if (!IsFiller(entry))
            {
                if (parts.Count > 0 && !GoTogether(parts[0], entry))
                {
                    break;
                }

                parts.Add(entry);
            }

            rest = before;
        }

        return parts;
    }

    private void Add(string key, DictionaryEntry entry)
    {
        if (key.Length == 0)
        {
            return;
        }

        _entries[key] = entry;
        _longestKey = Math.Max(_longestKey, key.Length + "es".Length);
        if (entry.Kinds.Count > 1)
        {
            _sharing.UnionWith(from one in entry.Kinds from other in entry.Kinds where one != other select (one, other));
        }
    }

    private DictionaryEntry? Singular(string key)
    {
        foreach (var plural in Plurals)
        {
            if (key.EndsWith(plural.Ending, StringComparison.Ordinal)
                && key[..^plural.Ending.Length] + plural.Singular is var singular && singular.Length >= plural.ShortestSingular
                && _entries.TryGetValue(singular, out var entry) && (entry.Traits & (plural.NotFor | WordTraits.Whole)) == 0)
            {
                return entry;
            }
        }

        return null;
    }

    /// <summary>The longest known end of a word, and what stands before it.</summary>
    private (DictionaryEntry Entry, string Before)? Head(string word)
    {
        for (var start = Math.Max(word.Length - _longestKey, 0); start < word.Length; start++)
        {
            if (Find(word[start..]) is { } entry && CanEnd(entry, word[..start]))
            {
                return (entry, word[..start]);
            }
        }

        return null;
    }

    private bool CanEnd(DictionaryEntry head, string before)
    {
        if (head.Traits.HasFlag(WordTraits.Whole))
        {
            return false;
        }

        if (before.Length == 0 || Token.IsUnspaced(before[^1]))
        {
            return true;
        }

        if (before.Length < ShortestModifier)
        {
            return false;
        }

        var shortest = head.Traits.HasFlag(WordTraits.NoCompounds) ? UnmistakableHead : ShortestHead;
        return head.Word.Length >= shortest || (head.Traits & (WordTraits.Ending | WordTraits.Filler)) != 0
            || (head.Word.Length >= ShortestHead && Find(before) is not null);
    }

    /// <param name="Ending">How the plural ends.</param>
    /// <param name="Singular">What the singular has in its place.</param>
    /// <param name="ShortestSingular">A shorter word with this ending is more likely another word.</param>
    /// <param name="NotFor">The entries of languages that lack it.</param>
    private sealed record Plural(string Ending, string Singular, int ShortestSingular, WordTraits NotFor = WordTraits.None);
}
