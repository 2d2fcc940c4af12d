using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using RuleCompiler.Emit;
using RuleCompiler.Language.Logic;

namespace RuleCompiler.Review;

/// <summary>A text for people to review.</summary>
/// <param name="Name">Its path inside the folder of snapshots, without an ending.</param>
/// <param name="Extension">Without a dot.</param>
/// <param name="Text">It ends in a line end.</param>
internal sealed partial record Snapshot(string Name, string Extension, string Text)
{
    public const string TermsFolder = "terms";

    /// <summary>A rule's id ends in a number, so none is named like this.</summary>
    public const string PlanName = "plan";

    /// <summary>In UTF-8 this stays within the 255 bytes that file systems allow for a name.</summary>
    private const int LongestName = 64;

    public static Snapshot OfRule(string id, string text)
    {
        var name = BundleAssembler.FileName(id);
        return new(Shortened(Reserved().IsMatch(name) ? $"%{(int)name[0]:X2}{name[1..]}" : name), "rq", text);
    }

    public static Snapshot OfTerm(Callee term, string extension, string text) =>
        new($"{TermsFolder}/{Shortened($"{term.Kind}.{term.PlainName}")}", extension, text);

    public static ulong Digest(string text) =>
        BinaryPrimitives.ReadUInt64BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    private static string Shortened(string name)
    {
        var ending = $"~{Digest(name):x16}";
        return name.Length <= LongestName ? name : name[..(LongestName - ending.Length)] + ending;
    }

    // Windows takes these for devices whatever follows the dot, and elsewhere a leading dot hides a file.
    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|COM[0-9]|LPT[0-9])?\.", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Reserved();
}
