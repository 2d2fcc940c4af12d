using System.Text.Json;
using RuleCompiler.Bundles;
using RuleCompiler.Checker.Packs;
using RuleCompiler.Checker.Settings;
using RuleCompiler.Editing.Documents;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Editing.Workspaces;

/// <summary>Gathers a pack's sources as the command line does, with the editor's buffers in place of their files.</summary>
internal sealed class PackReader(IReadOnlyDictionary<string, Document> buffers, string shippedPacks, Limits limits)
{
    /// <summary>Each file handed out, by the name that diagnostics give it. Imports come as they are asked for.</summary>
    public Dictionary<string, SourceFile> Files { get; } = new(Document.PathComparer);

    public PackSources Read(PackRoot root) => WithBuffers(root.Kind switch
    {
        RootKind.Pack => ReadPack(root),
        RootKind.Project => ReadProject(ProjectFile.Read(root.Path, limits)),
        RootKind.Folder => new("Rules", [.. new PackLocator(buffers, limits).LooseFiles(root.Path)], _ => null),
        _ => new("Rules", [ReadRules(root.Path)], _ => null),
    });

    private SourceFile ReadRules(string path)
    {
        var file = buffers.GetValueOrDefault(path)?.File ?? SourceReader.ReadFile(path, limits);
        return file with { Path = $"{Path.GetFileNameWithoutExtension(path)}.snl" };
    }

    private PackSources ReadPack(PackRoot root)
    {
        var saved = Directory.Exists(root.Path)
            ? Resolver([]).SourcesOf(new PackFolder(root.Path))
            : new(Path.GetFileName(root.Path), [], _ => null);
        var unsaved = buffers.Values.Where(buffer => root.HasSource(buffer.Path))
            .Select(buffer => buffer.File with { Path = root.Relative(buffer.Path) });
        return saved with { Files = [.. saved.Files.UnionBy(unsaved, file => file.Start.File, Document.PathComparer)] };
    }

    /// <summary>A pack without rules that imports all those of the project.</summary>
    private PackSources ReadProject(ProjectFile project)
    {
        var resolver = Resolver([.. project.References.Select(path => BundleFile.Load(path, limits))]);
        var packs = new Dictionary<string, PackSources>(Name.Comparer);
        foreach (var pack in project.Packs)
        {
            if ((PackFolder.At(pack) ?? PackFolder.Find(shippedPacks, pack, limits)) is { } folder)
            {
                packs[folder.ReadName(limits)] = resolver.SourcesOf(new PackFolder(Path.GetFullPath(folder.Path)));
            }
            else if (Path.GetExtension(pack).ToUpperInvariant() is ".SPL" or ".NUPKG")
            {
                var bundle = BundleFile.Load(pack, limits);
                packs[bundle.Name] = PackSources.FromBundle(bundle);
            }
        }

        var imports = JsonSerializer.Serialize(packs.Keys.Prepend(CorePack.Name));
        var manifest = SourceFile.FromText(PackSources.ManifestPath, $"name: _project\nversion: 0.0.0\nimports: {imports}\n");
        return new("_project", [manifest], packs.GetValueOrDefault)
        {
            ProjectMaps = [.. project.Maps.Select(map => SourceReader.ReadFile(Path.GetFullPath(map), limits))],
        };
    }

    private PackResolver Resolver(IReadOnlyList<Bundle> references) => new(shippedPacks, references, new() { Limits = limits });

    private PackSources WithBuffers(PackSources sources) => sources with
    {
        Files = [.. sources.Files.Select(Current)],
        ProjectMaps = [.. sources.ProjectMaps.Select(Current)],
        FindImport = name => Import(sources, name) is { } found ? WithBuffers(found) : null,
    };

    private static PackSources? Import(PackSources importer, string name) =>
        importer.FindImport(name) ?? (Name.Comparer.Equals(name, CorePack.Name) ? CorePack.Sources : null);

    private SourceFile Current(SourceFile file)
    {
        var current = buffers.TryGetValue(file.Start.File, out var buffer) ? buffer.File with { Path = file.Path } : file;
        return Files[current.Start.File] = current;
    }
}
