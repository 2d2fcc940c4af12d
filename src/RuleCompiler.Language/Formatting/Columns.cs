using System.Globalization;
using System.Text;

namespace RuleCompiler.Language.Formatting;

/// <summary>How wide a text is in an editor. .NET lacks Unicode's East Asian widths, so the main blocks are here.</summary>
internal static class Columns
{
    public static int Of(string text) => Ascii.IsValid(text) ? text.Length : text.EnumerateRunes().Sum(Of);

    private static int Of(Rune character) => character.Value switch
    {
        _ when Rune.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format => 0,
        (>= 0x2E80 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3) or (>= 0xF900 and <= 0xFAFF) => 2,
        (>= 0xFF01 and <= 0xFF60) or (>= 0x20000 and <= 0x3FFFD) => 2,
        _ => 1,
    };
}
