using System.Globalization;
using System.Text;
using RuleCompiler.Unicode;

namespace RuleCompiler.Runtime.Dictionaries;

/// <summary>Takes out of a text what writers vary freely: accents, ligatures and full-width forms. Case is kept.</summary>
internal static class Folding
{
    private const char LastAccent = '\u036F';

    public static string Plain(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text;
        }

        var plain = new StringBuilder(text.Length);
        foreach (var c in NormalForms.SpeltOut(text))
        {
            // The marks beyond the accents, such as those of kana, make another letter.
            var category = char.GetUnicodeCategory(c);
            var isAccent = category == UnicodeCategory.NonSpacingMark && c <= LastAccent;
            if (!isAccent && category != UnicodeCategory.Format)
            {
                plain.Append(Undecorated(c));
            }
        }

        return NormalForms.Composed(plain.ToString());
    }

    /// <summary>A word as it is typed where the keyboard lacks its letters: "kueche" for "küche".</summary>
    public static string Transcribed(string word) => Ascii.IsValid(word) ? word : string.Concat(word.Select(Transcribed));

    private static string Transcribed(char c) => char.ToLowerInvariant(c) switch
    {
        'ä' => "ae",
        'ö' or 'ø' => "oe",
        'ü' => "ue",
        'å' => "aa",
        _ => c.ToString(),
    };

    // Unicode does not take these letters apart.
    private static string Undecorated(char c) => c switch
    {
        'ß' => "ss",
        'ẞ' => "SS",
        'æ' => "ae",
        'Æ' => "AE",
        'œ' => "oe",
        'Œ' => "OE",
        'ø' => "o",
        'Ø' => "O",
        'ł' => "l",
        'Ł' => "L",
        'đ' => "d",
        'Đ' => "D",
        'ı' => "i",
        _ => c.ToString(),
    };
}
