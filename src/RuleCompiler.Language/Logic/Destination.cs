using System.Security.Cryptography;
using System.Text;

namespace RuleCompiler.Language.Logic;

/// <summary>The concept at which a route ends.</summary>
/// <param name="Wording">Its name.</param>
/// <param name="Members">Its one variable and what makes that a member, written out. It names no element of a rule.</param>
internal sealed record Destination(string Wording, Scope Members)
{
    private const int KeyBytes = 12;

    /// <summary>The same for concepts that say the same, in any pack and under any name.</summary>
    public string Key { get; } =
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Fingerprint.Of(Members))), 0, KeyBytes);
}
