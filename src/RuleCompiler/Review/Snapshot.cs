using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using RuleCompiler.Emit;
using RuleCompiler.Files;
using RuleCompiler.Language.Logic;

namespace RuleCompiler.Review;

/// <summary>A text for people to review.</summary>
/// <param name="Name">Its path inside the folder of snapshots, without an ending.</param>
/// <param name="Extension">Without a dot.</param>
/// <param name="Text">It ends in a line end.</param>
internal sealed record Snapshot(string Name, string Extension, string Text)
{
    public const string TermsFolder = "terms";

    /// <summary>A rule's id ends in a number, so none is named like this.</summary>
    public const string PlanName = "plan";

    /// <summary>In UTF-8 this stays within the 255 bytes that file systems allow for a name.</summary>
    private const int LongestName = 64;

    public static Snapshot OfRule(string id, string text) =>
        new(Shortened(FileNames.Unreserved(BundleAssembler.FileName(id))), "rq", text);

    public static Snapshot OfTerm(Callee term, string extension, string text) =>
        new($"{TermsFolder}/{Shortened($"{term.Kind}.{term.PlainName}")}", extension, text);

    public static ulong Digest(string text) =>
        BinaryPrimitives.ReadUInt64BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    private static string Shortened(string name)
    {
        var ending = $"~{Digest(name):x16}";
        return name.Length <= LongestName ? name : name[..(LongestName - ending.Length)] + ending;
    }
}
