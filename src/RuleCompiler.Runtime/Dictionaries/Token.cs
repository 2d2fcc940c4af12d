using System.Globalization;

namespace RuleCompiler.Runtime.Dictionaries;

internal enum TokenKind
{
    Word,

    /// <summary>A run of Chinese, Japanese or Korean, which may be several words.</summary>
    Unspaced,
    Number,

    /// <summary>A sign between the parts of a list, such as a slash.</summary>
    And,

    /// <summary>An opening bracket or a comma, after which comes a remark.</summary>
    Aside,

    /// <summary>A closing bracket.</summary>
    AsideEnd,
}

/// <summary>A piece of a name.</summary>
/// <param name="Text">Plain and in lower case. A number ends in a point, so that two in a row stay two.</param>
/// <param name="Kind">Its sort.</param>
/// <param name="Next">The character that follows it, or a space.</param>
internal sealed record Token(string Text, TokenKind Kind, char Next)
{
    /// <summary>A dash follows it, as in "Toilet - Office", and not just a hyphen.</summary>
    public bool IsBeforeDash { get; init; }

    public static List<Token> Split(string name)
    {
        var text = Folding.Plain(name);
        List<Token> tokens = [];
        for (var start = 0; start < text.Length; start++)
        {
            if (KindOf(text[start]) is not { } kind)
            {
                continue;
            }

            var end = start + 1;
            while (end < text.Length && KindOf(text[end]) == kind && !StartsCamelWord(text, end))
            {
                end++;
            }

            var next = end < text.Length ? text[end] : ' ';
            tokens.Add(new(Spelling(text[start..end], kind), kind, next) { IsBeforeDash = StartsWithDash(text.AsSpan(end)) });
            start = end - 1;
        }

        return tokens;
    }

    /// <summary>What a word or phrase is looked up by. It has no spaces, so "en suite" and "ensuite" are one.</summary>
    public static string KeyOf(string phrase) => phrase.AsSpan().ContainsAnyExceptInRange('a', 'z')
        ? string.Concat(Split(phrase).Select(token => token.Text))
        : phrase;

    public static bool IsUnspaced(char c) => c is (>= '\u3005' and <= '\u9FFF') or (>= '\uAC00' and <= '\uDFFF');

    private static string Spelling(string text, TokenKind kind) => kind switch
    {
        TokenKind.Number => text + ".",
        TokenKind.And => "/",
        TokenKind.Aside or TokenKind.AsideEnd => ",",
        _ => text.ToLowerInvariant(),
    };

    private static TokenKind? KindOf(char c) => c switch
    {
        '/' or '\\' or '+' or '&' or ';' or '|' or '、' or '・' or '·' or '兼' or '及' or '겸' => TokenKind.And,
        '(' or '[' or '【' or ',' => TokenKind.Aside,
        ')' or ']' or '】' => TokenKind.AsideEnd,
        _ when char.IsDigit(c) => TokenKind.Number,
        _ when char.IsLetter(c) => IsUnspaced(c) ? TokenKind.Unspaced : TokenKind.Word,
        _ when IsMark(c) => TokenKind.Word,
        _ => null,
    };

    private static bool StartsWithDash(ReadOnlySpan<char> rest) =>
        rest.TrimStart() is ['–' or '—' or ':', ..] or ['-', ' ', ..] || rest is [' ', '-', ..];

    private static bool IsMark(char c) =>
        char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    // "MasterBedroom" parts before the B, and "WCDamen" before the D.
    private static bool StartsCamelWord(string text, int index) => char.IsUpper(text[index])
        && (char.IsLower(text[index - 1]) || (index + 1 < text.Length && char.IsLower(text[index + 1])));
}
