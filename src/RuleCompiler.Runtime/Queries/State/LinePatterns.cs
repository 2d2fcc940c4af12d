using RuleCompiler.Regexes;

namespace RuleCompiler.Runtime.Queries.State;

/// <summary>
/// Rules ask for a word in a name by <c>.*word.*</c>, which must match all of it. The engine would try the word at each place
/// on its way back from the end, where a search for the word alone is many times quicker.
/// </summary>
internal static class LinePatterns
{
    private const string Before = @"^(?:[^\n\r]*";
    private const string After = @"[^\n\r]*)$";

    /// <summary>What is found in a text of one line just if the pattern matches it; null for a pattern of another form.</summary>
    public static string? Core(string pattern)
    {
        if (pattern.Length <= Before.Length + After.Length || !pattern.StartsWith(Before, StringComparison.Ordinal)
            || !pattern.EndsWith(After, StringComparison.Ordinal))
        {
            return null;
        }

        var core = pattern[Before.Length..^After.Length];
        return core[0] is '(' or '[' && IsOneBranch(core) ? core : null;
    }

    private static bool IsOneBranch(string core)
    {
        var depth = 0;
        var isOpen = false;
        foreach (var (text, _, isInClass) in PatternTokens.Of(core))
        {
            isOpen = isInClass || text == @"\";
            if (!isInClass && text is "(" or ")")
            {
                depth += text == "(" ? 1 : -1;
            }

            if (depth < 0 || (depth == 0 && !isInClass && text == "|"))
            {
                return false;
            }
        }

        return depth == 0 && !isOpen;
    }
}
