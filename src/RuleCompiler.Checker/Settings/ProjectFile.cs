using RuleCompiler.Files;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Yaml;

namespace RuleCompiler.Checker.Settings;

/// <summary>A value that a project file gives a parameter.</summary>
internal sealed record ProjectSetting(string Name, string Value, Location Location);

/// <summary>What a team checks, and how. Its paths are ready to be opened from the current folder.</summary>
internal sealed record ProjectFile
{
    public const string UsualName = "rulec.yaml";

    private static readonly string[] Keys =
        ["name", "models", "packs", "only", "maps", "references", "parameters", "decisions", "baseline", "reports", "allow",
            "schema"];

    public static ProjectFile None { get; } = new();

    public string? Path { get; private init; }

    /// <summary>Tells this project's BCF topics from those of others.</summary>
    public string? Name { get; private init; }

    /// <summary>They may hold wildcards.</summary>
    public IReadOnlyList<string> Models { get; private init; } = [];

    public IReadOnlyList<string> Packs { get; private init; } = [];

    public IReadOnlyList<string> Only { get; private init; } = [];

    public IReadOnlyList<string> Maps { get; private init; } = [];

    public IReadOnlyList<string> References { get; private init; } = [];

    public IReadOnlyList<ProjectSetting> Parameters { get; private init; } = [];

    public string? Decisions { get; private init; }

    public string? Baseline { get; private init; }

    public string? Schema { get; private init; }

    public IReadOnlyList<string> Reports { get; private init; } = [];

    public bool AllowsUnknown { get; private init; }

    public bool AllowsWarnings { get; private init; }

    public static ProjectFile Read(string path, Limits limits) => YamlFile.Read(path, limits, file => Read(path, file));

    private static ProjectFile Read(string path, YamlFile file)
    {
        if (file.Documents is not [var root])
        {
            var at = file.Documents.ElementAtOrDefault(1)?.Location ?? Location.StartOf(path);
            file.Diagnostics.Add(MapDiagnostics.WrongShape(at, "one document, with the keys 'models' and 'packs',"));
            return None;
        }

        var fields = file.Shapes.Fields(root, Keys);
        var folder = System.IO.Path.GetDirectoryName(path) ?? "";

        string Beside(string written) => System.IO.Path.Combine(folder, written);
        string NameOrPath(string pack) => IsShippedName(pack, Beside(pack)) ? pack : Beside(pack);
        IEnumerable<string> Written(string key) => YamlShapes.Items(fields[key]).Select(file.Shapes.ReadPath).OfType<string>();
        List<string> Paths(string key) => [.. Written(key).Select(Beside)];
        string? OnePath(string key) =>
            fields[key] is { IsNothing: false } node && file.Shapes.ReadPath(node) is { } text ? Beside(text) : null;

        var allowed = YamlShapes.Items(fields["allow"]).Select(item => file.Shapes.Choice(item, "unknown", "warnings")).ToList();
        return new()
        {
            Path = path,
            Name = file.TextOf(fields["name"]),
            Models = Paths("models"),
            Packs = Wildcards.Expand(Written("packs").Select(NameOrPath)),
            Only = file.Texts(fields["only"]),
            Maps = Wildcards.Expand(Paths("maps")),
            References = Wildcards.Expand(Paths("references")),
            Parameters = [.. SettingsIn(fields["parameters"], file)],
            Decisions = OnePath("decisions"),
            Baseline = OnePath("baseline"),
            Schema = OnePath("schema"),
            Reports = Paths("reports"),
            AllowsUnknown = allowed.Contains("unknown"),
            AllowsWarnings = allowed.Contains("warnings"),
        };
    }

    private static bool IsShippedName(string written, string beside) =>
        written.All(char.IsLetterOrDigit) && !System.IO.Path.Exists(beside);

    private static IEnumerable<ProjectSetting> SettingsIn(YamlNode? parameters, YamlFile file) =>
        from entry in file.Shapes.Entries(parameters)
        let value = file.TextOf(entry.Value)
        where value is not null
        select new ProjectSetting(entry.Key.Text, value, entry.Key.Location);
}
