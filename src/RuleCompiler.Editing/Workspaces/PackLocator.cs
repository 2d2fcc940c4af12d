using System.Text;
using System.Text.RegularExpressions;
using RuleCompiler.Checker.Packs;
using RuleCompiler.Checker.Settings;
using RuleCompiler.Editing.Documents;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Editing.Workspaces;

/// <summary>Finds what a file belongs to, among the files on disk and the buffers that are not saved yet.</summary>
internal sealed partial class PackLocator(IReadOnlyDictionary<string, Document> buffers, Limits limits)
{
    private const int DeepestPack = 4;

    /// <summary>Null for YAML that is none of ours.</summary>
    public PackRoot? RootOf(Document document)
    {
        var isFile = Path.IsPathFullyQualified(document.Path);
        var root = isFile ? PackOf(document) ?? ProjectOf(document) ?? FolderOf(document) : null;
        return root is null && !document.IsYaml ? new(RootKind.File, document.Path) : root;
    }

    /// <summary>The rules and maps directly in a folder that has no manifest, where other YAML may lie too.</summary>
    public IEnumerable<SourceFile> LooseFiles(string folder) =>
        FilesIn(folder).Where(RuleFiles.IsRuleFile).Select(Read).Concat(MapsIn(folder));

    /// <summary>The packs in a folder and a few levels below it.</summary>
    public static IEnumerable<string> PacksUnder(string folder, int depth = DeepestPack)
    {
        if (File.Exists(Path.Combine(folder, PackSources.ManifestPath)))
        {
            return [folder];
        }

        return depth == 0 || !Directory.Exists(folder)
            ? []
            : Directory.EnumerateDirectories(folder, "*", new EnumerationOptions())
                .Where(inner => !PackSources.IsSkipped(Path.GetFileName(inner)))
                .SelectMany(inner => PacksUnder(inner, depth - 1));
    }

    private PackRoot? PackOf(Document document) => Above(document.Path, PackSources.ManifestPath)
        .Select(manifest => new PackRoot(RootKind.Pack, Path.GetDirectoryName(manifest)!))
        .Take(1)
        .FirstOrDefault(pack => pack.HasSource(document.Path) || pack.HasExample(document.Path));

    private PackRoot? ProjectOf(Document document) => Above(document.Path, ProjectFile.UsualName)
        .Where(project => document.IsYaml && MapsOf(project).Contains(document.Path, Document.PathComparer))
        .Select(project => new PackRoot(RootKind.Project, project))
        .FirstOrDefault();

    private PackRoot? FolderOf(Document document)
    {
        var folder = new PackRoot(RootKind.Folder, Path.GetDirectoryName(document.Path) ?? document.Path);
        if (RuleFiles.IsRuleFile(document.Path))
        {
            var hasCompany = MapsIn(folder.Path).Any() || FilesIn(folder.ExamplesFolder!).Any(Document.HasYamlEnding);
            return hasCompany ? folder : null;
        }

        var parent = folder with { Path = Path.GetDirectoryName(folder.Path) ?? folder.Path };
        if (parent.HasExample(document.Path) && FilesIn(parent.Path).Any(RuleFiles.IsRuleFile))
        {
            return parent;
        }

        return document.IsYaml && IsMap(document.File) ? folder : null;
    }

    private IEnumerable<string> MapsOf(string project)
    {
        try
        {
            return ProjectFile.Read(project, limits).Maps.Select(Path.GetFullPath);
        }
        catch (RuleCompilerException)
        {
            return [];
        }
    }

    private IEnumerable<string> Above(string file, string name)
    {
        for (var folder = Path.GetDirectoryName(file); folder is not null; folder = Path.GetDirectoryName(folder))
        {
            var path = Path.Combine(folder, name);
            if (buffers.ContainsKey(path) || File.Exists(path))
            {
                yield return path;
            }
        }
    }

    private IEnumerable<SourceFile> MapsIn(string folder) => FilesIn(folder)
        .Where(path => Document.HasYamlEnding(path) && IsReadable(path))
        .Select(Read)
        .Where(IsMap);

    // Somebody else's YAML may be huge or locked, which is no fault of the rules beside it.
    private bool IsReadable(string path)
    {
        try
        {
            _ = Read(path);
            return true;
        }
        catch (RuleCompilerException)
        {
            return false;
        }
    }

    private IEnumerable<string> FilesIn(string folder)
    {
        var saved = Directory.Exists(folder) ? Directory.EnumerateFiles(folder, "*", new EnumerationOptions()) : [];
        var open = buffers.Keys.Where(path => Document.PathComparer.Equals(Path.GetDirectoryName(path), folder));
        return open.Union(saved, Document.PathComparer);
    }

    private SourceFile Read(string path) => buffers.GetValueOrDefault(path)?.File ?? SourceReader.ReadFile(path, limits);

    private static bool IsMap(SourceFile file)
    {
        var keys = TopKey().Matches(Encoding.UTF8.GetString(file.Content)).Select(key => key.Groups[1].Value).ToList();
        return keys.Count(key => MapReader.Sections.Contains(key, Name.Comparer)) * 2 > keys.Count
            || keys.Contains("concepts", Name.Comparer);
    }

    [GeneratedRegex(@"^\uFEFF?([\w$-]+):", RegexOptions.Multiline)]
    private static partial Regex TopKey();
}
