using System.Globalization;
using System.Text;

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
        foreach (var c in WellFormed(text).Normalize(NormalizationForm.FormKD))
        {
            // The marks beyond the accents, such as those of kana, make another letter.
            var category = char.GetUnicodeCategory(c);
            var isAccent = category == UnicodeCategory.NonSpacingMark && c <= LastAccent;
            if (!isAccent && category != UnicodeCategory.Format)
            {
                plain.Append(Undecorated(c));
            }
        }

        return plain.ToString().Normalize();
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

    // Normalising throws on half a surrogate pair and on U+FFFE, either of which a model can hold.
    private static string WellFormed(string text) =>
        Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)).Replace('\uFFFE', ' ');
}
