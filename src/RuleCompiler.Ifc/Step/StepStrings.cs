using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;

namespace RuleCompiler.Ifc.Step;

/// <summary>Decodes the inside of a STEP string in one pass, so that a decoded backslash never starts another escape.</summary>
internal static class StepStrings
{
    private const int Latin1Page = 28591;
    private const int WesternWindowsPage = 1252;

    public static string Decode(ReadOnlySpan<byte> raw, out Fault? fault)
    {
        if (IsPlain(raw))
        {
            fault = null;
            return Encoding.Latin1.GetString(raw);
        }

        var isUtf8 = Utf8.IsValid(raw);
        fault = isUtf8 ? null : Faults.LegacyEncoding;
        var text = (isUtf8 ? Encoding.UTF8 : CodePage(WesternWindowsPage)).GetString(raw);
        if (raw.ContainsAny((byte)'\r', (byte)'\n'))
        {
            // A writer may break a line anywhere, even inside an escape.
            text = text.Replace("\r", "", StringComparison.Ordinal).Replace("\n", "", StringComparison.Ordinal);
        }

        text = raw.ContainsAny((byte)'\\', (byte)'\'') ? Unescape(text, ref fault) : text;

        // Latin-1 has only control codes here, where Shift JIS and the Windows pages have letters.
        fault ??= text.AsSpan().ContainsAnyInRange('\u0080', '\u009F') ? Faults.ForeignCodePage : null;
        return text;
    }

    // Nearly every string is, and one pass over it is cheaper than the four searches that the others need.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool IsPlain(ReadOnlySpan<byte> raw)
    {
        foreach (var character in raw)
        {
            if ((char)character is < ' ' or > '~' or '\\' or '\'')
            {
                return false;
            }
        }

        return true;
    }

    private static string Unescape(ReadOnlySpan<char> text, ref Fault? fault)
    {
        var decoded = new StringBuilder(text.Length);
        var page = Latin1Page;
        while (text.IndexOfAny('\\', '\'') is >= 0 and var plain)
        {
            decoded.Append(text[..plain]);
            text = text[plain..];
            var length = AppendEscape(text, decoded, ref page);
            if (length == 0)
            {
                fault = Faults.DamagedText;
                decoded.Append(text[length++]);
            }

            text = text[length..];
        }

        // The round trip replaces half a surrogate pair, which no report format could hold.
        return Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(decoded.Append(text).ToString()));
    }

    /// <returns>The length of the escape, or 0 if it is not a valid one.</returns>
    private static int AppendEscape(ReadOnlySpan<char> text, StringBuilder decoded, ref int page)
    {
        switch (text)
        {
            case ['\'', '\'', ..] or ['\\', '\\', ..]:
                decoded.Append(text[0]);
                return 2;
            case ['\\', 'S', '\\', >= ' ' and <= '~', .. var rest]:
                decoded.Append(CodePage(page).GetString([(byte)(text[3] + 0x80)]));
                return text[3] == '\'' && rest.StartsWith('\'') ? 5 : 4;
            case ['\\', 'P', >= 'A' and <= 'I', '\\', ..]:
                page = Latin1Page + text[2] - 'A';
                return 4;
            case ['\\', 'N' or 'F', '\\', ..]:
                // These tell a printer where to start a line or a page, and are no part of the text.
                return 3;
            case ['\\', 'X', '\\', _, _, ..] when TryParseHex(text[3..5], out var code):
                decoded.Append((char)code);
                return 5;
            case ['\\', 'X', '2' or '4', '\\', .. var rest]:
                return AppendCodes(rest, width: text[2] == '2' ? 4 : 8, decoded) is > 0 and var length ? 4 + length : 0;
            default:
                return 0;
        }
    }

    private static int AppendCodes(ReadOnlySpan<char> text, int width, StringBuilder decoded)
    {
        const string End = @"\X0\";
        var start = decoded.Length;
        var position = 0;
        while (position + width <= text.Length && TryParseHex(text.Slice(position, width), out var code) && code <= 0x10FFFF)
        {
            _ = code <= char.MaxValue ? decoded.Append((char)code) : decoded.Append(char.ConvertFromUtf32((int)code));
            position += width;
        }

        if (text[position..].StartsWith(End))
        {
            return position + End.Length;
        }

        decoded.Length = start;
        return 0;
    }

    private static bool TryParseHex(ReadOnlySpan<char> digits, out uint code) =>
        uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out code);

    private static Encoding CodePage(int page) => CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.Latin1;
}
