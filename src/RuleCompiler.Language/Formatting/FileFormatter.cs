using System.Globalization;
using System.Text;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Sources;

namespace RuleCompiler.Language.Formatting;

/// <summary>Formats the bytes of a rule file, and keeps its encoding, byte-order mark, line ends and code points.</summary>
internal static class FileFormatter
{
    private static readonly string[] LineEnds = ["\n", "\r\n", "\r"];

    /// <summary>Null if the file cannot be read or has syntax errors, which go to the bag.</summary>
    /// <exception cref="RuleCompilerException">The result would not be read as the source is.</exception>
    public static byte[]? Format(SourceFile file, DiagnosticBag diagnostics)
    {
        if (SourceDecoder.Decode(file, diagnostics) is not { } source || Formatter.Format(source, diagnostics) is not { } text)
        {
            return null;
        }

        var unheard = new DiagnosticBag(diagnostics.Limits);
        var typed = SourceDecoder.DecodeUndeclared(file, source.DisplayPath, unheard)!;
        var lineEnd = UsualLineEnd(typed);
        if (text == source.Content && typed == typed.ReplaceLineEndings(lineEnd))
        {
            return file.Content;
        }

        var encoding = SourceDecoder.EncodingOf(file.Content);
        var mark = file.Content.AsSpan().StartsWith(encoding.Preamble) ? encoding.Preamble : [];
        var result = WithCharactersOf(typed.ReplaceLineEndings("\n"), text).ReplaceLineEndings(lineEnd);
        byte[] bytes = [.. mark, .. encoding.GetBytes(result)];
        var readBack = SourceDecoder.Decode(file with { Content = bytes }, unheard);
        return readBack?.Content == text ? bytes : throw Formatter.Refusal(source);
    }

    private static string UsualLineEnd(string text)
    {
        var pairs = text.AsSpan().Count("\r\n");
        return LineEnds.MaxBy(end => end.Length == 2 ? pairs : text.AsSpan().Count(end) - pairs)!;
    }

    /// <summary>
    /// Decoding composes accents and drops direction marks. This puts each character back as it was typed, which it can since
    /// the two texts differ otherwise only in their blanks.
    /// </summary>
    private static string WithCharactersOf(string typed, string formatted)
    {
        var result = new StringBuilder();
        var rest = formatted.AsSpan();
        for (var characters = StringInfo.GetTextElementEnumerator(typed); characters.MoveNext();)
        {
            var character = characters.GetTextElement();
            var decoded = SourceDecoder.AsMeant(character);
            var at = decoded.All(IsBlank) && !rest.StartsWith(decoded) ? -1 : rest.IndexOf(decoded);
            if (at >= 0)
            {
                result.Append(rest[..at]).Append(character);
                rest = rest[(at + decoded.Length)..];
            }
        }

        return result.Append(rest).ToString();
    }

    private static bool IsBlank(char character) => char.IsWhiteSpace(character) || character is '\u200B' or '\uFEFF';
}
