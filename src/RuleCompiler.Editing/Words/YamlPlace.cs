using RuleCompiler.Authoring.Examples;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Editing.Documents;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Yaml;

namespace RuleCompiler.Editing.Words;

/// <summary>What a key or a value of a YAML file names.</summary>
internal enum YamlRole
{
    None,
    Snl,
    Concept,
    Path,
    Unit,
    Source,
    Dictionary,
    Parameter,
    Property,
    Pack,
    Rule,
    Element,
    Class,
}

/// <summary>A key or a value, with the keys that lead to it, in lower case. Lists add nothing to the path.</summary>
/// <param name="Path">For a key, that of its mapping.</param>
/// <param name="Scalar">The key or value.</param>
/// <param name="IsKey">Which of the two it is.</param>
/// <param name="Parent">The nearest mapping around it.</param>
internal sealed record YamlPlace(string[] Path, YamlScalar Scalar, bool IsKey, YamlMap? Parent)
{
    public static IEnumerable<YamlPlace> In(YamlNode root) => Below(root, [], parent: null);

    public static YamlNode? ValueOf(YamlNode? map, string key) =>
        (map as YamlMap)?.Entries.FirstOrDefault(entry => entry.Key.Name.Is(key)).Value;

    public YamlRole RoleIn(FileKind kind) => (kind, Path) switch
    {
        (FileKind.Manifest, ["imports"]) => YamlRole.Pack,
        (FileKind.Map or FileKind.Examples, ["parameters"]) => YamlRole.Parameter,
        (FileKind.Map, ["dictionaries"]) => YamlRole.Dictionary,
        (FileKind.Map, ["orders"]) => YamlRole.Property,
        (FileKind.Examples, ["expect"]) => YamlRole.Rule,
        (FileKind.Examples, ["elements"]) => YamlRole.Element,
        (FileKind.Map, _) when !IsKey => RoleOfMapValue(),
        (FileKind.Examples, _) when !IsKey => RoleOfExampleValue(),
        _ => YamlRole.None,
    };

    private YamlRole RoleOfMapValue() => Path switch
    {
        ["concepts", _, "where"] or ["properties", _, "formula"] or ["tables", _, "by" or "across"] => YamlRole.Snl,
        ["concepts" or "classes", _, "is"] or ["properties" or "tables", _, "of"] => YamlRole.Concept,
        ["relations", "subject" or "object"] => YamlRole.Concept,
        ["relations", "path"] => YamlRole.Path,
        ["properties" or "parameters" or "tables", _, "unit"] => YamlRole.Unit,
        ["properties", _, "from"] => YamlRole.Source,
        ["properties", _, "dictionary"] => YamlRole.Dictionary,
        _ => YamlRole.None,
    };

    private YamlRole RoleOfExampleValue() => Path switch
    {
        ["elements", _] or ["elements", _, "is"] => YamlRole.Class,
        ["elements", _, "in"] or ["expect", _, not "model"] => YamlRole.Element,
        ["elements", _, var key] when SceneEdges.Stated.Any(edge => Name.Comparer.Equals(edge.Name, key)) => YamlRole.Element,
        _ => YamlRole.None,
    };

    private static IEnumerable<YamlPlace> Below(YamlNode node, string[] path, YamlMap? parent) => node switch
    {
        YamlScalar scalar => [new(path, scalar, IsKey: false, parent)],
        YamlList list => list.Items.SelectMany(item => Below(item, path, parent)),
        YamlMap map => map.Entries.SelectMany(entry => Below(entry.Value, [.. path, entry.Key.Name.Text.ToLowerInvariant()], map)
            .Prepend(new(path, entry.Key, IsKey: true, map))),
        _ => [],
    };
}
