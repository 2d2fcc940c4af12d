using RuleCompiler.Checker.Packs;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Packs;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Editing.Workspaces;

/// <summary>Finds the packs that a change to one pack reaches: among those beside it, in the editor's folders, or open.</summary>
internal static class Importers
{
    public static IEnumerable<PackAnalysis> Of(PackAnalysis pack, Workspace workspace)
    {
        if (pack is not { Root.Kind: RootKind.Pack, Model: { } model })
        {
            return [];
        }

        var manifest = Path.Combine(pack.Root.Path, PackSources.ManifestPath);
        var others = Candidates(pack.Root, workspace)
            .Select(root => (Root: root, Manifest: ManifestOf(root, workspace)))
            .ToList();
        var names = new Queue<string>([model.Layer.PackName]);
        List<PackRoot> reached = [];
        while (names.TryDequeue(out var name))
        {
            foreach (var importer in others.FindAll(other => other.Manifest.Imports.Any(import => import.Is(name))))
            {
                others.Remove(importer);
                reached.Add(importer.Root);
                names.Enqueue(importer.Manifest.Name.Text);
            }
        }

        // An import of that name may be another copy of the pack.
        return reached.Select(workspace.Analyse).Where(importer => importer.Files.ContainsKey(manifest));
    }

    private static IEnumerable<PackRoot> Candidates(PackRoot pack, Workspace workspace)
    {
        var locator = new PackLocator(workspace.Buffers, workspace.Limits);
        return PackFolder.In(new PackFolder(pack.Path).Parent).Select(folder => folder.Path)
            .Concat(workspace.Folders.SelectMany(folder => PackLocator.PacksUnder(folder)))
            .Select(folder => new PackRoot(RootKind.Pack, folder))
            .Union(workspace.Buffers.Values.Select(locator.RootOf).OfType<PackRoot>())
            .Where(root => root.Kind == RootKind.Pack && root != pack);
    }

    private static PackManifest ManifestOf(PackRoot root, Workspace workspace)
    {
        var name = Path.GetFileName(root.Path);
        return workspace.Find(Path.Combine(root.Path, PackSources.ManifestPath)) is { } manifest
            ? PackManifest.Read(manifest.Source, name, new DiagnosticBag(workspace.Limits))
            : PackManifest.Default(name, Location.StartOf(root.Path));
    }
}
