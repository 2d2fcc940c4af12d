using RuleCompiler.Bundles;
using RuleCompiler.Emit;
using RuleCompiler.Language.Sources;
using RuleCompiler.Optimization;

namespace RuleCompiler.Checker.Packs;

/// <summary>Turns what a user calls a pack (a folder, a bundle, a rule file or a shipped pack's name) into a bundle.</summary>
/// <param name="shippedFolder">Holds a folder for each pack that ships with the program.</param>
/// <param name="references">Bundles among which imports are looked for first.</param>
/// <param name="options">How to compile. Options other than the default also recompile a bundle from its sources.</param>
internal sealed class PackResolver(string shippedFolder, IReadOnlyList<Bundle> references, CompileOptions options)
{
    private Limits Limits => options.Limits;

    private bool ChangesBundles =>
        options is not { ProjectMaps: [], Optimizations: Optimizations.All, Version: null, PrintsPlans: false, Traces: false };

    public CompileResult Load(string pack)
    {
        if (File.Exists(pack))
        {
            return LoadFile(pack);
        }

        var folder = PackFolder.At(pack) ?? PackFolder.Find(shippedFolder, pack, Limits) ?? throw NotFound(pack);
        return Compile(SourcesOf(folder));
    }

    private CompileResult LoadFile(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".SPL" or ".NUPKG" when ChangesBundles => Compile(PackSources.FromBundle(BundleFile.Load(path, Limits))),
        ".SPL" or ".NUPKG" => new(BundleFile.Load(path, Limits), []),
        ".SNL" or ".IDS" =>
            Compile(new(Path.GetFileNameWithoutExtension(path), [SourceReader.ReadFile(path, Limits)], FindReference)),
        _ when Path.GetFileName(path).Equals(PackSources.ManifestPath, StringComparison.OrdinalIgnoreCase) =>
            Load(Path.GetDirectoryName(path) is { Length: > 0 } folder ? folder : "."),
        _ => throw new RuleCompilerException($"{path}: this is not a rule pack. {Choices()}"),
    };

    private CompileResult Compile(PackSources sources) => PackCompiler.Compile(sources, options);

    private PackSources SourcesOf(PackFolder folder) =>
        new(folder.FolderName, SourceReader.ReadFolder(folder.Path, Limits),
            name => FindReference(name) ?? FindFolder(folder, name))
        {
            KnownPacks = () =>
            [
                .. references.Select(bundle => bundle.Name),
                .. PackFolder.In(folder.Parent).Concat(PackFolder.In(shippedFolder)).Select(known => known.ReadName(Limits)),
            ],
        };

    private PackSources? FindReference(string name) =>
        references.FirstOrDefault(bundle => bundle.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } reference
            ? PreferringReferences(PackSources.FromBundle(reference))
            : null;

    // NuGet picks one version of a pack for all that depend on it, and that one replaces the copies inside their bundles.
    private PackSources PreferringReferences(PackSources sources) => sources with
    {
        FindImport = name => FindReference(name) ?? (sources.FindImport(name) is { } copy ? PreferringReferences(copy) : null),
    };

    private PackSources? FindFolder(PackFolder importer, string name) =>
        (PackFolder.Find(importer.Parent, name, Limits) ?? PackFolder.Find(shippedFolder, name, Limits)) is { } found
            ? SourcesOf(found)
            : null;

    private RuleCompilerException NotFound(string pack) => new(Path.GetExtension(pack).ToUpperInvariant() switch
    {
        _ when Directory.Exists(pack) =>
            $"{pack}: this folder is not a rule pack, as it holds no {PackSources.ManifestPath} and no .snl or .ids file.",
        ".SPL" or ".NUPKG" or ".SNL" or ".IDS" => $"{pack}: there is no such file.",
        _ => $"{pack}: there is no such rule pack. {Choices()}",
    });

    private string Choices() =>
        "Give a pack's folder, a .spl bundle, a .nupkg package, a .snl or .ids file or the name of a shipped pack " +
        $"({string.Join(", ", PackFolder.In(shippedFolder).Select(folder => folder.ReadName(Limits)))}).";
}
