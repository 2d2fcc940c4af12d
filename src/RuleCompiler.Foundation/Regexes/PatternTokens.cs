namespace RuleCompiler.Regexes;

internal static class PatternTokens
{
    /// <summary>
    /// Cuts a regular expression of XML Schema or XPath into characters and escapes. A class's opening bracket counts as
    /// inside it, and its closing one does not.
    /// </summary>
    public static IEnumerable<(string Text, int Start, bool IsInClass)> Of(string pattern)
    {
        var (start, classDepth) = (0, 0);
        while (start < pattern.Length)
        {
            var token = pattern.Substring(start, pattern[start] == '\\' && start + 1 < pattern.Length ? 2 : 1);
            var opensClass = token == "[" && (classDepth == 0 || pattern[start - 1] == '-');
            classDepth += opensClass ? 1 : token == "]" && classDepth > 0 ? -1 : 0;
            yield return (token, start, classDepth > 0);
            start += token.Length;
        }
    }
}
