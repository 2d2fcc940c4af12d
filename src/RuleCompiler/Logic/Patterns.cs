using System.Text.RegularExpressions;

namespace RuleCompiler.Logic;

internal static class Patterns
{
    private const int MostSubtractions = 256;

    /// <summary>A pattern must match the whole text, unless it says with <c>^</c> or <c>$</c> where it is tied.</summary>
    public static string Anchor(string pattern) =>
        pattern is ['^', ..] or [.., not '\\', '$'] ? pattern : $"^(?:{pattern})$";

    /// <summary>Why a pattern is not valid, or null if it is.</summary>
    public static string? Fault(string pattern)
    {
        // .NET reads a class that is subtracted from another by recursion, and does not watch its stack.
        if (pattern.AsSpan().Count("-[") > MostSubtractions)
        {
            return $"it subtracts more than {MostSubtractions} classes of characters.";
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
