namespace RuleCompiler.Regexes;

internal static class PatternTokens
{
    /// <summary>
    /// Cuts a regular expression of XML Schema or XPath into characters and escapes. A class's opening bracket counts as
    /// inside it, and its closing one does not.
    /// </summary>
    public static IEnumerable<(string Text, int Start, bool IsInClass)> Of(string pattern)
    {
        var start = 0;
        var classDepth = 0;
        while (start < pattern.Length)
        {
            var token = pattern.Substring(start, pattern[start] == '\\' && start + 1 < pattern.Length ? 2 : 1);
            var opensClass = token == "[" && (classDepth == 0 || pattern[start - 1] == '-');
            if (opensClass)
            {
                classDepth++;
            }
            else if (token == "]" && classDepth > 0)
            {
                classDepth--;
            }

            yield return (token, start, classDepth > 0);
            start += token.Length;
        }
    }
}
