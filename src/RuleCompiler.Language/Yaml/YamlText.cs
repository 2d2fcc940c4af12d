using System.Text;
using System.Text.Encodings.Web;

namespace RuleCompiler.Language.Yaml;

internal static class YamlText
{
    /// <summary>Explorer's "Copy as path" gives just such a value.</summary>
    public const string BackslashAdvice = "in double quotes, a backslash starts an escape. Put this value in single quotes.";

    /// <summary>A scalar that is read back as the same text.</summary>
    public static string Quoted(string text) => $"\"{string.Concat(text.EnumerateRunes().Select(Escaped))}\"";

    // YAML has the escapes of JSON, but for its pairs of surrogates.
    private static string Escaped(Rune character) =>
        character.IsBmp ? JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(character.ToString()) : character.ToString();
}
