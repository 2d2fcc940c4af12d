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
}
