using System.Text.RegularExpressions;
using NuGet.Versioning;

namespace RuleCompiler.Language.Packs;

/// <summary>A pack's version is a package's: one to four numbers, a pre-release label and build metadata.</summary>
internal static partial class PackVersion
{
    /// <summary>NuGet's own parser lets spaces in, and refuses labels such as "-01" that stored bundles may have.</summary>
    public static bool IsValid(string version) => Form().IsMatch(version);

    /// <summary>As NuGet sees it: 1.0 is 1.0.0, and neither case nor metadata counts.</summary>
    public static bool AreSame(string left, string right) => left == right
        || (NuGetVersion.TryParse(left, out var first) && NuGetVersion.TryParse(right, out var second) && first == second);

    /// <summary>The version without its label and metadata.</summary>
    public static NuGetVersion Numbers(string version) =>
        NuGetVersion.TryParse(version.Split('-', '+')[0], out var numbers) ? numbers : new(0, 0, 0);

    [GeneratedRegex(@"^[0-9]+(\.[0-9]+){0,3}(-[0-9A-Za-z-]+(\.[0-9A-Za-z-]+)*)?(\+[0-9A-Za-z-]+(\.[0-9A-Za-z-]+)*)?\z")]
    private static partial Regex Form();
}
