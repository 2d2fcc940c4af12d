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
    private readonly ImportFinder _imports = new(shippedFolder, references, options.Limits);
    private readonly CompiledPacks _compiled = new(shippedFolder);

    private Limits Limits => options.Limits;

    private bool ChangesBundles =>
        options is not { ProjectMaps: [], Optimizations: Optimizations.All, Version: null, PrintsPlans: false, Traces: false };

    private bool CompilesAsWhenPublished => !ChangesBundles && references.Count == 0 && Limits == Limits.Default;

    public CompileResult Load(string pack)
    {
        if (File.Exists(pack))
        {
            return LoadFile(pack);
        }

        if (CompilesAsWhenPublished && _compiled.Find(pack) is { } shipped)
        {
            return new(WithPlansOfRules(shipped), []);
        }

        return CompileFolder(PackFolder.At(pack) ?? PackFolder.Find(shippedFolder, pack, Limits) ?? throw NotFound(pack));
    }

    public CompileResult CompileFolder(PackFolder folder) => Compile(SourcesOf(folder));

    /// <summary>A folder's files, with the way to its imports.</summary>
    public PackSources SourcesOf(PackFolder folder) => _imports.SourcesOf(folder);

    private CompileResult LoadFile(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".SPL" or ".NUPKG" when ChangesBundles => Compile(PackSources.FromBundle(BundleFile.Load(path, Limits))),
        ".SPL" or ".NUPKG" => new(BundleFile.Load(path, Limits), []),
        ".SNL" or ".IDS" => CompileAlone(SourceReader.ReadFile(path, Limits)),
        _ when Path.GetFileName(path).Equals(PackSources.ManifestPath, StringComparison.OrdinalIgnoreCase) =>
            Load(Path.GetDirectoryName(path) is { Length: > 0 } folder ? folder : "."),
        _ => throw new RuleCompilerException($"{path}: this is not a rule pack. {Choices()}"),
    };

    // A bundle's file lacks them. Only a stored graph that cannot serve the whole pack asks, and pays for the compilation.
    private Bundle WithPlansOfRules(Bundle loaded)
    {
        var compiled = new Lazy<Bundle>(() => Compile(PackSources.FromBundle(loaded)).Bundle!);
        return loaded.WithRules(
            loaded.Rules.Select((rule, index) => new Rule(rule.Entry, rule.ItemEntry, rule.Queries)
            {
                FindPlan = () => compiled.Value.Rules[index].FindPlan!(),
            }));
    }

    private CompileResult CompileAlone(SourceFile file) =>
        Compile(new(Path.GetFileNameWithoutExtension(file.Path), [file], _imports.FindReference));

    private CompileResult Compile(PackSources sources) => PackCompiler.Compile(sources, options);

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
