using System.Text;
using System.Text.RegularExpressions;
using RuleCompiler.Files;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Yaml;

namespace RuleCompiler.Checker.Packs;

/// <summary>A folder that holds a pack's sources.</summary>
/// <param name="Path">As the user gave it.</param>
internal sealed partial record PackFolder(string Path)
{
    public string FolderName => FileNames.Composed(new DirectoryInfo(Path).Name);

    public string Parent => System.IO.Path.GetFullPath(System.IO.Path.Combine(Path, ".."));

    public IEnumerable<string> ProjectFiles => Files("*.csproj").Order(StringComparer.Ordinal);

    /// <summary>Null if there is none. A pack.yml counts, so that the compiler can say what is wrong with its name.</summary>
    private string? Manifest => Files(PackSources.ManifestPath).Concat(Files("pack.yml")).FirstOrDefault();

    /// <summary>A folder with neither a manifest nor rules of its own is more likely a wrong path than a pack.</summary>
    public static PackFolder? At(string path)
    {
        var folder = new PackFolder(path);
        bool Holds(string pattern) => folder.Files(pattern).Any();

        return Directory.Exists(path) && (folder.Manifest is not null || Holds("*.snl") || Holds("*.ids")) ? folder : null;
    }

    /// <summary>The subfolders of <paramref name="parent"/> that have a manifest.</summary>
    public static IEnumerable<PackFolder> In(string parent) => !Directory.Exists(parent)
        ? []
        : Directory.EnumerateDirectories(parent, "*", new EnumerationOptions { IgnoreInaccessible = true })
            .Order(StringComparer.Ordinal)
            .Select(path => new PackFolder(path))
            .Where(folder => folder.Manifest is not null);

    /// <summary>Finds a pack by the name in its manifest. Among copies, the folder of that name is meant.</summary>
    public static PackFolder? Find(string parent, string name, Limits limits) =>
        In(parent).Where(folder => SameName(folder.ReadName(limits), name)).ToList() switch
        {
            [] => null,
            [var only] => only,
            var copies => copies.Find(folder => SameName(folder.FolderName, name)) ?? throw new RuleCompilerException(
                $"Several folders hold a pack named {name}: {string.Join(", ", copies.Select(folder => folder.Path))}. " +
                "Rename all but one, or pass the bundle that is meant with --reference."),
        };

    /// <summary>
    /// The name in the manifest. A broken manifest gives what looks like its name, or else the folder's: it must not stop the
    /// packs beside it, and the compiler reports its mistakes to whoever imports it.
    /// </summary>
    public string ReadName(Limits limits)
    {
        var ignored = new DiagnosticBag(limits);
        if (ReadManifest(limits) is not { } file)
        {
            return FolderName;
        }

        if (SourceDecoder.Decode(file, ignored) is { } text
            && YamlReader.Read(text, ignored) is [YamlMap root]
            && root.Entries.FirstOrDefault(entry => SameName(entry.Key.Text, "name")).Value is YamlScalar name)
        {
            return name.Text.Trim();
        }

        var line = NameLine().Match(Encoding.UTF8.GetString(file.Content));
        return line.Success ? line.Groups[1].Value : FolderName;
    }

    [GeneratedRegex("""^[ \t\uFEFF]*name\b[ \t:="']*(\w[\w.-]*)""", RegexOptions.Multiline)]
    private static partial Regex NameLine();

    private static bool SameName(string left, string right) => left.Equals(right, StringComparison.OrdinalIgnoreCase);

    private IEnumerable<string> Files(string pattern) =>
        Directory.EnumerateFiles(Path, pattern, new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive });

    private SourceFile? ReadManifest(Limits limits)
    {
        try
        {
            return Manifest is { } path ? SourceReader.ReadFile(path, limits) : null;
        }
        catch (RuleCompilerException)
        {
            return null;
        }
    }
}
