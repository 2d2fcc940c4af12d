using RuleCompiler.Bundles;

namespace RuleCompiler.Language.Sources;

/// <summary>The files of a pack: <c>pack.yaml</c>, rules and maps.</summary>
/// <param name="FallbackName">The pack's name if it has no <c>pack.yaml</c>, in which case it imports Core.</param>
/// <param name="Files">The files, in any order.</param>
/// <param name="FindImport">
/// Finds a pack that this one imports, by name. If it finds no Core, the one inside the compiler is used.
/// </param>
internal sealed record PackSources(string FallbackName, IReadOnlyList<SourceFile> Files, Func<string, PackSources?> FindImport)
{
    public const string ManifestPath = "pack.yaml";

    /// <summary>
    /// The "pack" under which a bundle keeps the project maps that it was compiled with. No pack can have this name.
    /// </summary>
    public const string ProjectMapsFolder = "+maps";

    /// <summary>Project maps that are in force already.</summary>
    public IReadOnlyList<SourceFile> ProjectMaps { get; init; } = [];

    /// <summary>The names that <see cref="FindImport"/> would find, from which a misspelt import gets its suggestion.</summary>
    public Func<IEnumerable<string>> KnownPacks { get; init; } = () => [];

    /// <summary>Why the references of its project could not all be followed, which may explain a missing import.</summary>
    public string? ProjectProblem { get; init; }

    /// <summary>Gives the package from which an import is meant to come, if that has not been restored.</summary>
    public Func<string, string?> UnrestoredPackageOf { get; init; } = _ => null;

    /// <summary>The version under which the pack was built, where that may differ from the one in its manifest.</summary>
    public string? Version { get; init; }

    /// <summary>The sources that a bundle carries. Their imports are found in the same bundle.</summary>
    public static PackSources FromBundle(Bundle bundle) => FromBundle(bundle, bundle.Name) is { } sources
        ? sources with { ProjectMaps = FromBundle(bundle, ProjectMapsFolder)?.Files ?? [] }
        : throw new RuleCompilerException($"The bundle of {bundle.Name} holds no sources.");

    /// <summary>Whether a path inside a pack's folder is one of its sources, and not an example, an output or hidden.</summary>
    public static bool IsSource(string path)
    {
        var parts = path.ToUpperInvariant().Split('/');
        return (HasSourceEnding(path) || HasSecondEnding(path))
            && parts[0] != "TESTS" && !IsOutput(parts[0])
            && !parts.Any(IsHidden);
    }

    /// <summary>Whether a search for packs or rule files passes over a file or folder of this name, at any depth.</summary>
    public static bool IsSkipped(string name) => IsHidden(name) || IsOutput(name) || name == "node_modules";

    /// <summary>Notepad and browsers add an ending that Explorer then hides, which must not drop a file's rules unseen.</summary>
    public static bool HasSecondEnding(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is ".TXT" or ".XML" && HasSourceEnding(Path.GetFileNameWithoutExtension(path));

    // Office names the lock of an open file so.
    private static bool IsHidden(string name) => name is ['.', ..] or ['~', '$', ..];

    private static bool IsOutput(string name) => name.ToUpperInvariant() is "BIN" or "OBJ";

    private static bool HasSourceEnding(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is ".SNL" or ".IDS" or ".YAML" or ".YML";

    private static PackSources? FromBundle(Bundle bundle, string pack)
    {
        bool IsPack(string name) => name.Equals(pack, StringComparison.OrdinalIgnoreCase);

        var files = bundle.Sources
            .Where(source => IsPack(source.Pack))
            .Select(source => SourceFile.FromText(source.Path, source.Text, $"{source.Pack}/{source.Path}"))
            .ToList();
        var version = IsPack(bundle.Name)
            ? bundle.Version
            : bundle.Identity.Imports.FirstOrDefault(import => IsPack(import.Name))?.Version;
        return files.Count == 0 ? null : new(pack, files, name => FromBundle(bundle, name)) { Version = version };
    }
}
