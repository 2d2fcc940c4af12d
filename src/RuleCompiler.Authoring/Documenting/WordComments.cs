namespace RuleCompiler.Authoring.Documenting;

internal static class WordComments
{
    /// <summary>The comment that stands right above a word's name, at the same indent, as one plain text.</summary>
    /// <param name="lines">Those of its file.</param>
    /// <param name="line">That of its name, from 1.</param>
    public static string Above(string[] lines, int line)
    {
        if (lines.ElementAtOrDefault(line - 1) is not { } own)
        {
            return "";
        }

        var start = own[..^own.TrimStart().Length] + "#";
        var above = lines.Take(line - 1).Reverse().TakeWhile(each => each.StartsWith(start, StringComparison.Ordinal));
        return string.Join(' ', above.Reverse().Select(each => each[start.Length..].Trim()));
    }
}
