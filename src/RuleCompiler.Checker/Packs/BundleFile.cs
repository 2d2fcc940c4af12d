using System.IO.Compression;
using RuleCompiler.Bundles;

namespace RuleCompiler.Checker.Packs;

/// <summary>Reads a bundle from a <c>.spl</c> file, or from the NuGet package that <c>dotnet pack</c> put it in.</summary>
internal static class BundleFile
{
    private const string FolderInPackage = "rules/";

    public static Bundle Load(string path, Limits limits) => path.EndsWith(".nupkg", StringComparison.OrdinalIgnoreCase)
        ? InputFile.Reading(path, () => LoadPackage(path, limits))
        : Bundle.Load(path, limits);

    /// <summary>Whether a path inside a package is that of a bundle.</summary>
    public static bool IsInPackage(string path) =>
        path.StartsWith(FolderInPackage, StringComparison.OrdinalIgnoreCase)
        && path.EndsWith(".spl", StringComparison.OrdinalIgnoreCase);

    private static Bundle LoadPackage(string path, Limits limits)
    {
        try
        {
            using var package = ZipFile.OpenRead(path);
            var entry = FindBundle(package, path);
            if (entry.Length < 0 || entry.Length > Math.Min(limits.BundleMegabytes.Value << 20, Array.MaxLength))
            {
                throw new RuleCompilerException($"{path}: the bundle is larger than {limits.BundleMegabytes.Describe("MB")}.");
            }

            // No more is unpacked than the entry declares, whatever it holds.
            var content = new byte[entry.Length];
            using var packed = entry.Open();
            packed.ReadExactly(content);
            return Bundle.Load(new MemoryStream(content), path, limits);
        }
        catch (Exception e) when (e is InvalidDataException or EndOfStreamException)
        {
            throw new RuleCompilerException($"{path}: the package is damaged: it is not a zip file, or was cut short.", e);
        }
    }

    private static ZipArchiveEntry FindBundle(ZipArchive package, string path) => package.Entries.Where(IsBundle).ToList() switch
    {
        [var only] => only,
        [] => throw new RuleCompilerException($"{path}: this package is not a rule pack, as it holds no {FolderInPackage}*.spl."),
        var several => throw new RuleCompilerException(
            $"{path}: this package holds several bundles ({string.Join(", ", several.Select(entry => entry.Name))}). " +
            "Unzip it and give the one that is meant."),
    };

    private static bool IsBundle(ZipArchiveEntry entry) => IsInPackage(entry.FullName);
}
