using System.Collections.Concurrent;
using RuleCompiler.Bundles.Plans;

namespace RuleCompiler.Runtime.Dictionaries;

/// <summary>Says which of a dictionary's entries tell what a name is the name of.</summary>
internal sealed class NameMatcher(IReadOnlyList<DictionaryEntry> entries)
{
    /// <summary>A longer text is a description, which mentions more than it is. The bound also keeps the work small.</summary>
    private const int LongestName = 500;

    private const int MostWordsInPhrase = 16;

    private static readonly HashSet<string> Conjunctions = ["and", "und", "et", "y", "en", "og", "och", "ja", "и", "oraz"];

    private static readonly HashSet<string> Prepositions =
    [
        "of", "for", "to", "with", "at", "in", "near", "off", "under",
        "mit", "fur", "zu", "zum", "zur", "vor", "bei", "im", "unter",
        "met", "voor", "naar", "bij", "onder", "med", "til", "till", "ved",
    ];

    private readonly WordIndex _index = new(entries.Where(entry => !IsReplacement(entry)));

    private readonly ILookup<string, DictionaryEntry> _replacements =
        entries.Where(IsReplacement).ToLookup(entry => entry.Word, StringComparer.OrdinalIgnoreCase);

    private readonly int _mostDigits = entries.Select(entry => entry.Word.Count(char.IsNumber)).DefaultIfEmpty().Max();
    private readonly ConcurrentDictionary<string, List<DictionaryEntry>> _known = [];

    /// <summary>Empty if no word is known. An entry without kinds is a known word all the same.</summary>
    public List<DictionaryEntry> Match(string name)
    {
        var key = WithoutSerials(name);
        return _known.TryGetValue(key, out var known) ? known : _known[key] = MatchAnew(name);
    }

    /// <summary>Exporters number their names. An entry tells apart no more digits at the end of a number than it has.</summary>
    private string WithoutSerials(string name) => string.Create(name.Length, (name, _mostDigits), static (masked, state) =>
    {
        var digits = 0;
        for (var i = masked.Length - 1; i >= 0; i--)
        {
            digits = char.IsAsciiDigit(state.name[i]) ? digits + 1 : 0;
            masked[i] = digits > state._mostDigits ? '0' : state.name[i];
        }
    });

    private List<DictionaryEntry> MatchAnew(string name)
    {
        var text = _replacements[name.Trim()].FirstOrDefault() is { } replacement ? string.Concat(replacement.Kinds) : name;
        var parts = Read(text.Length > LongestName ? [] : Token.Split(text));
        return [.. parts.SelectMany(Decide).Distinct()];
    }

    /// <summary>The known words of each part of a name that lists several things.</summary>
    private List<List<Hit>> Read(List<Token> tokens)
    {
        List<List<Hit>> parts = [[]];
        var isAside = false;
        var isAfterNumber = false;
        var isAfterDash = false;
        for (var at = 0; at < tokens.Count;)
        {
            var token = tokens[at];
            var (found, length) = WordsAt(tokens, at);
            at += length;
            if (found.Count > 0)
            {
                var isHyphenated = tokens[at - 1].Next == '-';
                parts[^1].Add(new(found, isAside, isAfterNumber, isHyphenated, isAfterDash));
                isAfterNumber = false;
                isAfterDash = false;
            }
            else if (IsAnd(token))
            {
                // A list within a remark is still a remark: "Store (kitchen and office)".
                if (!isAside)
                {
                    parts.Add([]);
                }
            }
            else if (StartsAside(token))
            {
                // What follows a closed bracket is no longer a remark: "Office (north) storage".
                isAside = parts[^1].Count > 0 && token.Kind != TokenKind.AsideEnd;
            }
            else
            {
                isAfterNumber |= token.Kind == TokenKind.Number;
            }

            isAfterDash |= tokens[at - 1].IsBeforeDash;
        }

        return parts;
    }

    /// <summary>The longest phrase that starts at a token, or else what that token is made of.</summary>
    private (List<DictionaryEntry> Found, int Tokens) WordsAt(List<Token> tokens, int at)
    {
        var token = tokens[at];
        List<string> texts = [.. tokens.Skip(at).Take(MostWordsInPhrase).Select(each => each.Text == "rm" ? "room" : each.Text)];
        for (var length = texts.Count; length > 0; length--)
        {
            if (Phrase(texts[..length]) is { } entry)
            {
                return (WordIndex.IsFiller(entry) ? [] : [entry], length);
            }
        }

        var isCutShort = token.Next == '.' || (token.Next == '-' && at + 1 < tokens.Count && IsAnd(tokens[at + 1]));
        return (isCutShort && _index.Complete(token.Text) is { } whole ? [whole] : _index.Parts(token.Text), 1);
    }

    private DictionaryEntry? Phrase(List<string> texts)
    {
        var rest = string.Concat(texts[1..]);
        var entry = _index.Find(texts[0] + rest);

        // In "salles de bains" it is the first word that is plural.
        if (entry is null && rest.Length > 0 && texts[0] is [_, _, _, .., 's'])
        {
            entry = _index.Find(texts[0][..^1] + rest);
        }

        return entry is not null && (texts.Count == 1 || IsSpeltSo(entry, texts)) ? entry : null;
    }

    // Stray letters, such as those of a wing or a compass point, do not join a word to make another: "Hall E" is no "Halle".
    private static bool IsSpeltSo(DictionaryEntry entry, List<string> texts) =>
        texts.TrueForAll(text => text.Length > 1 || Token.IsUnspaced(text[0]))
        || texts.TrueForAll(text => text.Length <= 2)
        || Token.Split(entry.Word).Count > 1;

    private static bool IsReplacement(DictionaryEntry entry) => entry.Traits.HasFlag(WordTraits.Replaced);

    private static bool IsAnd(Token token) => token.Kind == TokenKind.And || Conjunctions.Contains(token.Text);

    // "w/" and "m/" are short for "with" and "med".
    private static bool StartsAside(Token token) =>
        token is { Kind: TokenKind.Aside or TokenKind.AsideEnd } or { Text: "w" or "m", Next: '/' }
        || Prepositions.Contains(token.Text);

    private IEnumerable<DictionaryEntry> Decide(List<Hit> hits)
    {
        if (hits.Count == 0)
        {
            return [];
        }

        var head = HeadOf(hits);
        var together = hits.Where(hit => hit != head && _index.GoTogether(head.Entry, hit.Entry));
        return together.Prepend(head).SelectMany(hit => hit.Entries);
    }

    private static Hit HeadOf(List<Hit> hits)
    {
        var candidates = Preferring(hits, hit => !hit.Has(WordTraits.Weak));
        candidates = Preferring(candidates, hit => !hit.IsAside);

        // A word of no kind and a number only say where the thing is: "Flat 3 kitchen", "Kitchen 3 flat".
        if (candidates.Skip(1).Any(hit => hit.IsAfterNumber))
        {
            candidates = Preferring(candidates, hit => hit.Entry.Kinds.Count > 0);
        }

        // A dash does not say which side is the thing and which its place: "Toilet - Office", "Office - Toilet".
        if (candidates.Skip(1).Any(hit => hit.IsAfterDash))
        {
            candidates = Preferring(candidates, hit => hit.Has(WordTraits.Leading));
        }

        // Every language borrows from English, so one word of a head-first language shows that the name has that order.
        if (candidates.Find(hit => hit.Has(WordTraits.HeadFirst)) is not { } telling)
        {
            return candidates[^1];
        }

        if (telling.Has(WordTraits.NoCompounds))
        {
            return candidates[0];
        }

        // A hyphen makes a compound, whose head is last: "Büro-Flur".
        var last = candidates[^1];
        candidates = candidates.FindAll(hit => !hit.IsHyphenated || hit == last);
        return Preferring(candidates, hit => hit.Has(WordTraits.Leading))[0];
    }

    private static List<Hit> Preferring(List<Hit> hits, Predicate<Hit> isBetter) =>
        hits.Exists(isBetter) ? hits.FindAll(isBetter) : hits;

    /// <summary>A known word in a name.</summary>
    /// <param name="Entries">Its entry; for a compound, that of its head and of the parts that go together with it.</param>
    /// <param name="IsAside">It follows a known word and then a bracket, comma or preposition.</param>
    /// <param name="IsAfterNumber">A number stands between it and the known word before it.</param>
    /// <param name="IsHyphenated">A hyphen follows it directly.</param>
    /// <param name="IsAfterDash">A dash or a colon stands between it and the known word before it.</param>
    private sealed record Hit(
        List<DictionaryEntry> Entries, bool IsAside, bool IsAfterNumber, bool IsHyphenated, bool IsAfterDash)
    {
        public DictionaryEntry Entry => Entries[0];

        public bool Has(WordTraits trait) => Entry.Traits.HasFlag(trait);
    }
}
