using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Sources;

/// <summary>Decodes XML in the encoding that its declaration names.</summary>
internal static partial class XmlDecoder
{
    private const int LongestDeclaration = 256;

    /// <summary>Null if there is none, or if it is one that the bytes tell better: Unicode's, or ASCII.</summary>
    public static string? DeclaredCodePage(ReadOnlySpan<byte> bytes)
    {
        var start = Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, LongestDeclaration)]);
        var name = Declaration().Match(start).Groups["name"].Value;

        // ISO 2022 keeps to ASCII's bytes, and switches to other characters with an escape.
        var isAscii = Ascii.IsValid(bytes) && !bytes.Contains((byte)'\e');
        return name.Length == 0 || isAscii || SelfEvident().IsMatch(name) ? null : name;
    }

    /// <summary>The text, which then declares UTF-8, as that is how a bundle stores it.</summary>
    public static string? Decode(ReadOnlySpan<byte> bytes, string codePage, Location at, DiagnosticBag diagnostics)
    {
        var encoding = Find(codePage);
        var text = encoding is null ? null : TryToDecode(bytes, encoding);
        if (Utf8.IsValid(bytes) && Encoding.UTF8.GetString(bytes) is var utf8 && (text is null || WasSavedAgain(utf8, encoding!)))
        {
            diagnostics.Add(IdsDiagnostics.Reading(at, $"The file declares '{codePage}', but is UTF-8, and is read as that."));
            text = utf8;
        }

        if (text is null)
        {
            diagnostics.Add(IdsDiagnostics.NotInEncoding(at, codePage));
            return null;
        }

        return Declaration().Replace(text, "${before}UTF-8");
    }

    // A few letters of a code page can be valid UTF-8 by chance, but then give characters that are foreign to it.
    private static bool WasSavedAgain(string utf8, Encoding declared)
    {
        const char FirstOfThreeBytes = '\u0800';
        var lenient = (Encoding)declared.Clone();
        lenient.EncoderFallback = EncoderFallback.ReplacementFallback;
        return !Ascii.IsValid(utf8)
            && (utf8.Any(character => character >= FirstOfThreeBytes) || lenient.GetString(lenient.GetBytes(utf8)) == utf8);
    }

    private static string? TryToDecode(ReadOnlySpan<byte> bytes, Encoding encoding)
    {
        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        try
        {
            return strict.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }

    // Files that declare Latin-1 hold Windows-1252's quotes and dashes where Latin-1 has only control characters.
    private static Encoding? Find(string name) => CodePagesEncodingProvider.Instance.GetEncoding(
        Latin1().IsMatch(name) ? "windows-1252" : WindowsAlias().Replace(name, "windows-"));

    [GeneratedRegex("""(?<before>\A\s*<\?xml\s[^>]*?encoding\s*=\s*["'])(?<name>[^"'>]*)""")]
    private static partial Regex Declaration();

    [GeneratedRegex("^(utf|ucs|unicode|(us-)?ascii)", RegexOptions.IgnoreCase)]
    private static partial Regex SelfEvident();

    [GeneratedRegex("^(iso[-_]?8859[-_]1|latin-?1)$", RegexOptions.IgnoreCase)]
    private static partial Regex Latin1();

    [GeneratedRegex("^cp-?(?=125)", RegexOptions.IgnoreCase)]
    private static partial Regex WindowsAlias();
}
