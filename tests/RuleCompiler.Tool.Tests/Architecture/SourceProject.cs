using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace RuleCompiler.Tool.Tests.Architecture;

/// <param name="Name">Without its type parameters.</param>
/// <param name="Namespace">As its file declares it.</param>
/// <param name="File">The full path.</param>
/// <param name="IsPublic">Whether it is part of a package's surface.</param>
internal sealed record DeclaredType(string Name, string Namespace, string File, bool IsPublic);

/// <summary>A project's folders and the types in them. These come from the sources, as symbols place only methods.</summary>
internal sealed partial class SourceProject
{
    private readonly string _root;
    private readonly XElement _settings;

    public SourceProject(string root)
    {
        _root = Path.GetFullPath(root);
        _settings = XElement.Load(Directory.GetFiles(_root, "*.csproj").Single());
        Types =
        [
            .. Directory.EnumerateFiles(_root, "*.cs", SearchOption.AllDirectories)
                .Where(file => FolderOf(file).Split('/')[0] is not ("bin" or "obj"))
                .Order(StringComparer.Ordinal)
                .SelectMany(TypesIn),
        ];
    }

    public IReadOnlyList<DeclaredType> Types { get; }

    /// <summary>The folder within the project, with forward slashes. That of the project itself is ".".</summary>
    public string FolderOf(string file) => Path.GetRelativePath(_root, Path.GetDirectoryName(file)!).Replace('\\', '/');

    public string Assembly(string configuration) => Directory
        .GetFiles(Path.Combine(_root, "bin", configuration), $"{Setting("AssemblyName")}.dll", SearchOption.AllDirectories)
        .MaxBy(File.GetLastWriteTimeUtc)!;

    /// <summary>A line for each type whose namespace is not its folder's. A public type keeps the one that users know.</summary>
    public IEnumerable<string> MisplacedTypes() =>
        from type in Types
        let expected = NamespaceOf(FolderOf(type.File))
        where !type.IsPublic && type.Namespace != expected
        select $"{type.Name} is in the namespace {type.Namespace}, but its folder is that of {expected}.";

    private static IEnumerable<DeclaredType> TypesIn(string file)
    {
        var text = File.ReadAllText(file);
        var space = NamespaceLine().Match(text).Groups["name"].Value;
        return TypeLine().Matches(text)
            .Select(line => new DeclaredType(line.Groups["name"].Value, space, file, line.Groups["access"].Value == "public"));
    }

    [GeneratedRegex(@"^namespace (?<name>[\w.]+)", RegexOptions.Multiline)]
    private static partial Regex NamespaceLine();

    [GeneratedRegex(
        @"^(?<access>public|internal) ([a-z]+ )*(class|struct|record|enum|interface|delegate [^(]+) (?<name>[A-Z]\w*)",
        RegexOptions.Multiline)]
    private static partial Regex TypeLine();

    private string NamespaceOf(string folder) =>
        folder == "." ? Setting("RootNamespace") : $"{Setting("RootNamespace")}.{folder.Replace('/', '.')}";

    private string Setting(string name) => _settings.Descendants(name).FirstOrDefault()?.Value ?? Path.GetFileName(_root);
}
