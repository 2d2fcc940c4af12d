using System.Text;
using System.Text.RegularExpressions;

namespace RuleCompiler.Files;

/// <summary>Where file systems differ in what a name means.</summary>
internal static partial class FileNames
{
    /// <summary>With its accents composed. macOS stores <c>ü</c> as two characters, and others as one.</summary>
    public static string Composed(string name) =>
        Ascii.IsValid(name) ? name : string.Concat(name.EnumerateRunes().Select(Assigned)).Normalize();

    /// <summary>Whether two paths differ at most in what Windows or macOS ignores.</summary>
    public static bool AreAlike(string one, string other) =>
        Composed(one).Equals(Composed(other), StringComparison.OrdinalIgnoreCase);

    /// <summary>With its first character escaped, if Windows would take it for a device or others would hide it.</summary>
    public static string Unreserved(string name) => Reserved().IsMatch(name) ? $"%{(int)name[0]:X2}{name[1..]}" : name;

    // Normalising throws on this noncharacter.
    private static Rune Assigned(Rune rune) => rune.Value == 0xFFFE ? Rune.ReplacementChar : rune;

    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|COM[0-9]|LPT[0-9])?\.", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Reserved();
}
