using RuleCompiler.Authoring.Examples;
using RuleCompiler.Editing.Documents;
using RuleCompiler.Language.Sources;

namespace RuleCompiler.Editing.Workspaces;

internal enum RootKind
{
    /// <summary>A folder with a manifest.</summary>
    Pack,

    /// <summary>A folder without one, of which only the rules and maps directly in it count.</summary>
    Folder,

    /// <summary>A rule file by itself.</summary>
    File,

    /// <summary>A project file, whose maps lie over its packs.</summary>
    Project,
}

/// <summary>What is compiled as one.</summary>
internal sealed record PackRoot(RootKind Kind, string Path)
{
    public string? ExamplesFolder =>
        Kind is RootKind.Pack or RootKind.Folder ? System.IO.Path.Combine(Path, ExampleRunner.TestsFolder) : null;

    public static bool IsInside(string path, string folder) =>
        System.IO.Path.IsPathFullyQualified(path)
        && System.IO.Path.GetRelativePath(folder, path) is var relative
        && !System.IO.Path.IsPathRooted(relative)
        && relative.Split(System.IO.Path.DirectorySeparatorChar)[0] != "..";

    /// <summary>With forward slashes.</summary>
    public string Relative(string file) =>
        System.IO.Path.GetRelativePath(Path, file).Replace(System.IO.Path.DirectorySeparatorChar, '/');

    public bool HasSource(string file) =>
        ExamplesFolder is not null && IsInside(file, Path) && PackSources.IsSource(Relative(file));

    public bool HasExample(string file) => ExamplesFolder is { } folder && Document.HasYamlEnding(file) && IsInside(file, folder);

    public FileKind KindOf(string file) => System.IO.Path.GetFileName(file).ToUpperInvariant() switch
    {
        _ when HasExample(file) => FileKind.Examples,
        "PACK.YAML" => FileKind.Manifest,
        _ when Document.HasYamlEnding(file) => FileKind.Map,
        [.., '.', 'I', 'D', 'S'] => FileKind.Ids,
        _ => FileKind.Rules,
    };
}
