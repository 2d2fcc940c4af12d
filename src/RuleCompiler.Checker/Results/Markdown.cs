using System.Text.RegularExpressions;

namespace RuleCompiler.Checker.Results;

/// <summary>Keeps text from a model or a rule from becoming markup, a link or a mention.</summary>
internal static partial class Markdown
{
    private const int MostCharacters = 600;

    public static string Text(string text) => WholeText(Shortened(text));

    public static string Code(string text) => WholeCode(Shortened(text));

    /// <summary>A word joiner after a sign keeps GitHub from making a mention, a reference or a link of what follows.</summary>
    public static string WholeText(string text) =>
        Trigger().Replace(Special().Replace(Wording.Printable(text), @"\$0"), "$0\u2060");

    public static string WholeCode(string text)
    {
        var code = Wording.Printable(text);
        var fence = new string('`', 1 + Backticks().Matches(code).Select(run => run.Length).DefaultIfEmpty().Max());
        return fence.Length == 1 ? $"`{code}`" : $"{fence} {code} {fence}";
    }

    private static string Shortened(string text) => text.Length > MostCharacters ? $"{text[..MostCharacters]}…" : text;

    [GeneratedRegex(@"[\\`*_\[\]<>|~&$!#]|^[-+=]|(?<=^\d+)[.)](?!\S)")]
    private static partial Regex Special();

    [GeneratedRegex(@"@|#|:(?=//)|www(?=\.)")]
    private static partial Regex Trigger();

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();
}
