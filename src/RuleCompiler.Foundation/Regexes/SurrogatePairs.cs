namespace RuleCompiler.Regexes;

/// <summary>Makes .NET, which matches units of UTF-16, take a character beyond U+FFFF as one, as SPARQL does.</summary>
internal static class SurrogatePairs
{
    public static bool AreIn(string text) => text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF');

    public static string Respell(string pattern) =>
        PatternReader.Read(pattern, PatternDialect.DotNet) is { } parts ? string.Concat(parts.Select(Respell)) : pattern;

    private static string Respell(PatternPart part) => part switch
    {
        // What a dot matches depends on the flags.
        { Text: "." } => part.Text,
        { Class: { } found } => Respell(found),
        _ => AreIn(part.Text) ? $"(?:{part.Text})" : part.Text,
    };

    private static string Respell(CharacterClass found)
    {
        var single = found.Listed.Except(CodePointSet.BasicPlane.Complement()).Ranges.Select(Units)
            .Concat(found.Categories.Select(name => $@"\p{{{name}}}"));
        var pairs = found.Members.Except(CodePointSet.BasicPlane).Ranges.SelectMany(Pairs);

        // A surrogate keeps the brackets from being empty, and is never reached.
        var brackets = $@"[{(found.IsNegated ? "^" : "")}\uD800{string.Concat(single)}]";
        return $"(?:{string.Join('|', pairs.Prepend($@"(?![\uD800-\uDFFF]){brackets}"))})";
    }

    private static IEnumerable<string> Pairs((int First, int Last) range)
    {
        var first = char.ConvertFromUtf32(range.First);
        var last = char.ConvertFromUtf32(range.Last);
        if (first[0] == last[0])
        {
            yield return Pair((first[0], first[0]), (first[1], last[1]));
            yield break;
        }

        yield return Pair((first[0], first[0]), (first[1], 0xDFFF));
        yield return Pair((last[0], last[0]), (0xDC00, last[1]));
        if (last[0] - first[0] > 1)
        {
            yield return Pair((first[0] + 1, last[0] - 1), (0xDC00, 0xDFFF));
        }
    }

    private static string Pair((int, int) high, (int, int) low) => $"[{Units(high)}][{Units(low)}]";

    private static string Units((int First, int Last) range) => $@"\u{range.First:X4}-\u{range.Last:X4}";
}
