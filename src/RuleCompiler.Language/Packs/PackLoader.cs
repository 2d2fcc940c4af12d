using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Ids;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Packs;

/// <summary>A pack whose files have been parsed.</summary>
internal sealed record ParsedPack(
    PackManifest Manifest, IReadOnlyList<SourceText> Files, Layer Layer, IReadOnlyList<ParsedPack> Imports)
{
    /// <summary>
    /// The pack and all that it imports, each before the packs that it imports and a later import before an earlier.
    /// </summary>
    public IReadOnlyList<ParsedPack> Closure => field ??=
        [this, .. Imports.SelectMany(import => import.Closure.Reverse()).DistinctBy(pack => pack.Layer).Reverse()];

    /// <summary>As diagnostics name them.</summary>
    public HashSet<string> ImportedFiles() =>
        [.. Closure.SelectMany(pack => pack.Files, (_, file) => file.DisplayPath).Except(Files.Select(file => file.DisplayPath))];
}

/// <summary>Parses a pack and, once each, the packs that it imports.</summary>
internal sealed class PackLoader(DiagnosticBag diagnostics, ParseCache? cache = null)
{
    private readonly Dictionary<string, ParsedPack> _loaded = new(Name.Comparer);
    private readonly DefinitionStack _importing = new(diagnostics);
    private readonly Dictionary<string, Name> _declarations = new(Name.Comparer);

    /// <summary>False if a whole file or pack is missing, after which every word of it would be reported as unknown.</summary>
    public bool IsComplete { get; private set; } = true;

    public ParsedPack? Load(PackSources sources)
    {
        var files = Decode(sources.Files.Where(IsWellNamed).OrderBy(file => file.Path, StringComparer.Ordinal));
        var manifestFile = files.Find(file => Name.Comparer.Equals(file.Path, PackSources.ManifestPath));
        var start = files is [var first, ..] ? first.Locate(0, 0) : Location.StartOf(sources.FallbackName);
        var manifest = manifestFile is null
            ? PackManifest.Default(sources.FallbackName, start)
            : PackManifest.Read(manifestFile, sources.FallbackName, diagnostics);
        manifest = manifest with { Version = sources.Version ?? manifest.Version };
        var name = manifest.Name.Text;
        if (_loaded.TryGetValue(name, out var loaded))
        {
            if (!PackVersion.AreSame(loaded.Manifest.Version, manifest.Version))
            {
                var at = manifest.Name.Location;
                diagnostics.Add(MapDiagnostics.ImportClash(at, name, manifest.Version, loaded.Manifest.Version));
            }

            return loaded;
        }

        _declarations.TryAdd(name, manifest.Name);
        List<ParsedPack?> ImportAll() => [.. manifest.Imports.Select(import => Import(import, sources))];

        var imports = _importing.Inside(_declarations[name], ImportAll);
        IsComplete &= imports?.Contains(null) == false;
        if (imports is null)
        {
            return null;
        }

        var layer = Parse(name, files.FindAll(file => file != manifestFile));
        return _loaded[name] = new(manifest, files, layer, [.. imports.OfType<ParsedPack>()]);
    }

    /// <summary>A layer for each of a project's maps. A later one hides an earlier.</summary>
    public IReadOnlyList<Layer> LoadProjectMaps(IEnumerable<SourceFile> maps) =>
        [.. ParseMaps(Decode(maps)).Select(map => new Layer("", [map], [], [], diagnostics)).Reverse()];

    private ParsedPack? Import(Name name, PackSources importer)
    {
        if ((importer.FindImport(name.Text) ?? (name.Is(CorePack.Name) ? CorePack.Sources : null)) is { } sources)
        {
            if (importer.UnrestoredPackageOf(name.Text) is { } package)
            {
                diagnostics.Add(MapDiagnostics.UnrestoredImport(name.Location, name.Text, package));
            }

            return Load(sources);
        }

        string[] known = [CorePack.Name, .. importer.KnownPacks()];
        diagnostics.Add(MapDiagnostics.UnknownImport(name.Location, name.Text, known, importer.ProjectProblem));
        return null;
    }

    private bool IsWellNamed(SourceFile file)
    {
        if (Name.Comparer.Equals(file.Path, "pack.yml"))
        {
            diagnostics.Add(MapDiagnostics.MisnamedManifest(file.Start));
            IsComplete = false;
            return false;
        }

        return !file.WarnIfMisnamed(diagnostics);
    }

    private Layer Parse(string name, List<SourceText> files)
    {
        var byKind = files.ToLookup(file => Path.GetExtension(file.Path).ToUpperInvariant());
        var maps = ParseMaps(files.Except([.. byKind[".SNL"], .. byKind[".IDS"]]));
        var rules = byKind[".SNL"].Select(file => Read(file, SnlReader.ReadFile));
        var specifications = byKind[".IDS"].SelectMany(file => new IdsReader(file, diagnostics).Read());
        return new(name, maps, [.. rules], [.. specifications], diagnostics);
    }

    private List<SourceText> Decode(IEnumerable<SourceFile> files) =>
        Complete(files.Select(file => cache is null ? SourceDecoder.Decode(file, diagnostics) : cache.Decode(file, diagnostics)));

    private List<MapSyntax> ParseMaps(IEnumerable<SourceText> files) =>
        Complete(files.Select(file => Read(file, MapReader.Read)));

    private T Read<T>(SourceText file, Func<SourceText, DiagnosticBag, T> read) =>
        cache is null ? read(file, diagnostics) : cache.Parse(file, diagnostics, read);

    private List<T> Complete<T>(IEnumerable<T?> results)
        where T : class
    {
        var all = results.ToList();
        IsComplete &= !all.Contains(null);
        return [.. all.OfType<T>()];
    }
}
