using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Text;
using RuleCompiler.Unicode;

namespace RuleCompiler.Language.Sources;

/// <summary>The one place where bytes become text, however an editor saved them.</summary>
internal static partial class SourceDecoder
{
    private static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public static SourceText? Decode(SourceFile file, DiagnosticBag diagnostics)
    {
        var name = file.DisplayPath ?? file.Path;
        var bytes = file.Content.AsSpan();
        if (bytes.Length > diagnostics.Limits.SourceMegabytes.Value << 20)
        {
            diagnostics.Add(FileDiagnostics.TooLarge(Location.StartOf(name), diagnostics.Limits));
            return null;
        }

        var isIds = file.Path.EndsWith(".ids", StringComparison.OrdinalIgnoreCase);
        var text = isIds && XmlDecoder.DeclaredCodePage(bytes) is { } codePage
            ? XmlDecoder.Decode(bytes, codePage, Location.StartOf(name), diagnostics)
            : DecodeUndeclared(file, name, diagnostics);
        if (text is null)
        {
            return null;
        }

        // IDS compares code points, so each one that its author wrote must stay.
        var content = isIds ? XmlLineEnd().Replace(text, "\n") : AsMeant(text.ReplaceLineEndings("\n"));
        return new(file.Path, name, content);
    }

    /// <summary>With its accents composed, and without invisible marks.</summary>
    public static string AsMeant(string text) => NormalForms.Composed(Invisible().Replace(text, ""));

    /// <summary>That of a file which declares none.</summary>
    public static Encoding EncodingOf(ReadOnlySpan<byte> bytes) =>
        WideEncodings.Of(bytes) ?? (Utf8.IsValid(bytes) ? Encoding.UTF8 : Windows1252);

    /// <summary>The characters as they were typed, without a byte-order mark.</summary>
    public static string? DecodeUndeclared(SourceFile file, string name, DiagnosticBag diagnostics)
    {
        var bytes = file.Content.AsSpan();
        var encoding = EncodingOf(bytes);
        var isLegacy = encoding.IsSingleByte;
        var decoded = encoding.GetString(bytes).TrimStart('\uFEFF').TrimEnd('\u001A');
        if (decoded.AsSpan().ContainsAny('\0', '\uFFFE') || decoded.StartsWith(@"{\rtf", StringComparison.Ordinal))
        {
            diagnostics.Add(FileDiagnostics.NotText(Location.StartOf(name)));
            return null;
        }

        if (isLegacy && !IsWestern(new(file.Path, name, decoded.ReplaceLineEndings("\n")), diagnostics))
        {
            return null;
        }

        return isLegacy ? MisreadUtf8().Replace(decoded, Repair).TrimStart('\uFEFF') : decoded;
    }

    // One stray byte makes a file invalid UTF-8, but must not turn every "ü" in it into "Ã¼".
    private static string Repair(Match misread) =>
        Windows1252.GetBytes(misread.Value) is var bytes && Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : misread.Value;

    // Western text has its accents one or two at a time; a longer run is another code page, which only its author can name.
    private static bool IsWestern(SourceText text, DiagnosticBag diagnostics)
    {
        var content = text.Content;
        var run = 0;
        for (var i = 0; i < content.Length; i++)
        {
            run = char.IsAscii(content[i]) || char.IsWhiteSpace(content[i]) ? 0 : run + 1;
            if (run == 4)
            {
                diagnostics.Add(FileDiagnostics.UnknownCodePage(text.Locate(i + 1 - run, i + 1)));
                return false;
            }
        }

        var first = content.AsSpan().IndexOfAnyExceptInRange('\0', '\x7F');
        diagnostics.Add(FileDiagnostics.ReadAsWindows1252(text.Locate(first, first + 1), content[first]));
        return true;
    }

    [GeneratedRegex(@"\r\n?")]
    private static partial Regex XmlLineEnd();

    // Soft hyphens, direction marks and word joiners come along from documents, and would make a text match nothing.
    [GeneratedRegex(@"[\u00AD\u200E\u200F\u2060]")]
    private static partial Regex Invisible();

    [GeneratedRegex(@"[ÂÃ]\P{IsBasicLatin}|â\P{IsBasicLatin}{2}|^ï»¿")]
    private static partial Regex MisreadUtf8();
}
