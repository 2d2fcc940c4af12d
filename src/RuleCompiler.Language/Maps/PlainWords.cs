using System.Text;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Maps;

/// <summary>
/// The lines <c>word: Kind</c> of a file that holds one dictionary and nothing else. Core has thousands, which YamlDotNet
/// would be slow to read at each start. So they are read here, and it is given the rest, with all that can be a mistake.
/// </summary>
/// <param name="Entries">In the order of the file.</param>
/// <param name="Rest">The file with those lines left empty.</param>
internal sealed record PlainWords(IReadOnlyList<DictionaryEntry> Entries, SourceText Rest)
{
    private const string Indent = "    ";

    public static PlainWords TakeFrom(SourceText file, Limits limits)
    {
        var none = new PlainWords([], file);
        var mayPassLimit = 2L * file.Content.AsSpan().Count('\n') > limits.YamlValues.Value;
        if (mayPassLimit || !file.Content.Contains("dictionaries:\n", StringComparison.Ordinal))
        {
            return none;
        }

        List<DictionaryEntry> entries = [];
        var keys = new HashSet<string>(Name.Comparer);
        var rest = new StringBuilder();
        var linesRead = 0;
        foreach (var line in file.Content.Split('\n'))
        {
            var parts = line.Split(": ", 2, StringSplitOptions.TrimEntries);
            var isBlank = line.AsSpan().TrimStart(' ') is [] or ['#', ..];
            if (!isBlank && !(Fits(line, parts, linesRead++) && keys.Add(parts[0])))
            {
                return none;
            }

            if (!isBlank && parts is [var key, var value] && IsPlainKey(key) && KindsIn(value) is { } kinds)
            {
                entries.Add(DictionaryReader.Entry(key, kinds));
                rest.Append('\n');
            }
            else
            {
                rest.Append(line).Append('\n');
            }
        }

        return new(entries, new(file.Path, file.DisplayPath, rest.ToString()));
    }

    /// <summary>Whether a line is the section, the name or an entry, as is due, and ends all that it starts.</summary>
    private static bool Fits(string line, string[] parts, int index) => index switch
    {
        0 => line == "dictionaries:",
        1 => line is [' ', ' ', .. var name, ':'] && IsName(name),
        _ => line.StartsWith(Indent, StringComparison.Ordinal) && line[Indent.Length] != ' ' && parts.Length == 2
            && !line.AsSpan().ContainsAny('"', '{') && parts[0] is not ['\'', ..] && parts[1] is not ['\'' or '|' or '>', ..]
            && line.Contains('[') == line.Contains(']'),
    };

    private static bool IsPlainKey(string key)
    {
        var word = key.TrimStart(DictionaryReader.Marks);
        foreach (var c in word)
        {
            if (!char.IsLetterOrDigit(c) && c is not (' ' or '-' or '.' or '/' or '\''))
            {
                return false;
            }
        }

        return word.Length > 0 && char.IsLetter(word[0]) && !key.Contains("  ", StringComparison.Ordinal);
    }

    private static string[]? KindsIn(string value)
    {
        if (value == "[]")
        {
            return [];
        }

        var kinds = value is ['[', .. var list, ']'] ? list.Split(',', StringSplitOptions.TrimEntries) : [value];
        return kinds.Length <= DictionaryReader.MostKinds && Array.TrueForAll(kinds, IsName) ? kinds : null;
    }

    private static bool IsName(string text) => text is not ("" or "null") && text.All(char.IsAsciiLetter);
}
