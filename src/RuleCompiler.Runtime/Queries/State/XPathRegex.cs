using System.Text;
using System.Text.RegularExpressions;
using RuleCompiler.Regexes;

namespace RuleCompiler.Runtime.Queries.State;

/// <summary>Respells SPARQL's XPath patterns where .NET reads <c>\s</c>, <c>.</c> and <c>$</c> otherwise.</summary>
internal static class XPathRegex
{
    private const string Space = @"\x20\t\n\r";
    private const string NotSpace = @"\x00-\x08\x0B\x0C\x0E-\x1F\x21-\uFFFF";

    // One character, which beyond the Basic Multilingual Plane is two UTF-16 units.
    private const string AnyButNewline = @"(?>[\uD800-\uDBFF][\uDC00-\uDFFF]|[^\n\r])";
    private const string Any = @"(?>[\uD800-\uDBFF][\uDC00-\uDFFF]|[\s\S])";

    /// <summary>One that meets no surrogate pairs in its texts is much quicker to make and to run.</summary>
    public static Regex Create(string pattern, string flags, bool meetsPairs, TimeSpan timeLimit)
    {
        if (flags.AsSpan().ContainsAnyExcept("smixq"))
        {
            throw new RuleCompilerException($"The flags '{flags}' of the regular expression '{pattern}' are not valid.");
        }

        var options = RegexOptions.CultureInvariant
            | (flags.Contains('i') ? RegexOptions.IgnoreCase : RegexOptions.None)
            | (flags.Contains('m') ? RegexOptions.Multiline : RegexOptions.None);
        try
        {
            if (flags.Contains('q'))
            {
                return new(Regex.Escape(pattern), options, timeLimit);
            }

            var respelt = meetsPairs || SurrogatePairs.AreIn(pattern) ? SurrogatePairs.Respell(pattern) : pattern;
            return new(Translate(respelt, flags), options, timeLimit);
        }
        catch (RegexParseException e)
        {
            throw new RuleCompilerException($"The regular expression '{pattern}' is not valid ({e.Error}).", e);
        }
    }

    /// <summary>Null if the replacement has a stray <c>$</c> or backslash.</summary>
    public static string? TranslateReplacement(string replacement, string flags)
    {
        if (flags.Contains('q') || !replacement.AsSpan().ContainsAny('$', '\\'))
        {
            return replacement.Replace("$", "$$", StringComparison.Ordinal);
        }

        var translated = new StringBuilder();
        for (var i = 0; i < replacement.Length; i++)
        {
            switch (replacement.AsSpan(i))
            {
                case ['\\', '\\' or '$', ..]:
                    translated.Append(replacement[++i] == '$' ? "$$" : @"\");
                    break;
                case ['$', >= '0' and <= '9', ..] or [not ('\\' or '$'), ..]:
                    translated.Append(replacement[i]);
                    break;
                default:
                    return null;
            }
        }

        return translated.ToString();
    }

    private static string Translate(string pattern, string flags) =>
        string.Concat(PatternTokens.Of(pattern).Select(token => token.Text switch
        {
            @"\s" => token.IsInClass ? Space : $"[{Space}]",
            @"\S" => token.IsInClass ? NotSpace : $"[^{Space}]",
            _ when token.IsInClass => token.Text,
            "." => flags.Contains('s') ? Any : AnyButNewline,
            "$" when !flags.Contains('m') => @"\z",
            " " or "\t" or "\n" or "\r" when flags.Contains('x') => "",
            _ => token.Text,
        }));
}
