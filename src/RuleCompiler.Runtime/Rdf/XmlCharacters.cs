using System.Text;
using System.Xml;

namespace RuleCompiler.Runtime.Rdf;

internal static class XmlCharacters
{
    /// <summary>XML 1.0 cannot hold most control characters in any spelling, so they become U+FFFD.</summary>
    public static string Clean(string text) =>
        text.All(XmlConvert.IsXmlChar) ? text : string.Concat(text.EnumerateRunes().Select(Clean));

    private static Rune Clean(Rune rune) => rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? Rune.ReplacementChar : rune;
}
