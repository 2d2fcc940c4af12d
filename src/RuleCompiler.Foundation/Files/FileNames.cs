using System.Text.RegularExpressions;
using RuleCompiler.Unicode;

namespace RuleCompiler.Files;

/// <summary>Where file systems differ in what a name means.</summary>
internal static partial class FileNames
{
    private const string Devices = "CON|PRN|AUX|NUL|COM[0-9]|LPT[0-9]";

    /// <summary>With its accents composed. macOS stores <c>ü</c> as two characters, and others as one.</summary>
    public static string Composed(string name) => NormalForms.Composed(name);

    /// <summary>Whether two paths differ at most in what Windows or macOS ignores.</summary>
    public static bool AreAlike(string one, string other) =>
        Composed(one).Equals(Composed(other), StringComparison.OrdinalIgnoreCase);

    /// <summary>With its first character escaped, if Windows would take it for a device or others would hide it.</summary>
    public static string Unreserved(string name) => Reserved().IsMatch(name) ? $"%{(int)name[0]:X2}{name[1..]}" : name;

    /// <summary>Why Windows cannot have a file at a path without a drive, as a clause. Null if it can.</summary>
    public static string? ObjectionOfWindows(string path)
    {
        // After a colon it would write to a hidden stream of another file.
        if (path.IndexOfAny([':', '*', '?', '"', '<', '>', '|']) is >= 0 and var forbidden)
        {
            return $"Windows allows no {path[forbidden]} in a name";
        }

        return path.Split('/', '\\').Any(Device().IsMatch) ? "Windows keeps that name for a device" : null;
    }

    [GeneratedRegex($@"^({Devices}) *(\.|$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Device();

    [GeneratedRegex($@"^({Devices})?\.", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Reserved();
}
