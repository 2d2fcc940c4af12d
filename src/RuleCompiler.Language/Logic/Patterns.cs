using System.Text.RegularExpressions;
using RuleCompiler.Regexes;

namespace RuleCompiler.Language.Logic;

internal static class Patterns
{
    /// <summary>A pattern must match the whole text, unless it says with <c>^</c> or <c>$</c> where it is tied.</summary>
    public static string Anchor(string pattern) =>
        pattern is ['^', ..] or [.., not '\\', '$'] ? pattern : $"^(?:{pattern})$";

    /// <summary>A pattern of SNL without the shorthands, such as <c>\w</c> and the dot, on which engines differ.</summary>
    public static string Portable(string pattern) =>
        PatternReader.Read(pattern, PatternDialect.DotNet) is { } parts ? Spell(parts) : pattern;

    /// <summary>
    /// Finds a word or a phrase in a text in lower case. A word ends where its letters or its digits do, so "wc" is in "wc2".
    /// </summary>
    public static string ForWord(string word)
    {
        var parts = word.ToLowerInvariant().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        var escaped = parts.Select(part => string.Concat(part.Select(Escape)));
        var before = Continuing(parts[0][0]) is { } first ? $"(^|[^{first}])" : "";
        var after = Continuing(parts[^1][^1]) is { } last ? $"([^{last}]|$)" : "";
        return before + string.Join("[\t\n\r \u00A0]+", escaped) + after;
    }

    public static string Spell(IEnumerable<PatternPart> parts) =>
        string.Concat(parts.Select(part => part.Class?.ToString() ?? part.Text));

    /// <summary>Why a pattern is not valid, or null if it is.</summary>
    public static string? Fault(string pattern)
    {
        // .NET reads a class that is subtracted from another by recursion, and does not watch its stack.
        if (pattern.AsSpan().Count("-[") > PatternReader.MostSubtractions)
        {
            return $"it subtracts more than {PatternReader.MostSubtractions} classes of characters.";
        }

        try
        {
            _ = new Regex(pattern);
            return null;
        }
        catch (RegexParseException e)
        {
            return e.Message;
        }
    }

    private static string Escape(char character) =>
        @"\|.?*+(){}[]^$".Contains(character, StringComparison.Ordinal) ? $@"\{character}" : $"{character}";

    /// <summary>The characters that would make a longer word beside one, or null in the scripts without spaces.</summary>
    private static string? Continuing(char edge) => edge switch
    {
        (>= '\u0E00' and <= '\u0EFF') or (>= '\u2E80' and <= '\u9FFF') => null,
        _ when char.IsDigit(edge) => @"\p{Nd}",
        _ when char.IsLower(edge) => @"\p{Ll}\p{Lu}\p{M}",
        _ when char.IsLetter(edge) => @"\p{Lo}\p{M}",
        _ => null,
    };
}
