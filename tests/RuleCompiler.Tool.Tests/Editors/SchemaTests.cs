using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;
using RuleCompiler.Authoring.Examples;
using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Checker.Decisions;
using RuleCompiler.Checker.Settings;
using RuleCompiler.Editing.Words;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Packs;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Yaml;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests.Editors;

public sealed class SchemaTests : Workspace
{
    private static readonly Dictionary<string, JsonSchema> Schemas = Directory.GetFiles(Repository.PathOf("schemas"))
        .ToDictionary(path => Path.GetFileName(path).Split('.')[0], path => JsonSchema.FromText(File.ReadAllText(path)));

    [Fact]
    public void Each_yaml_file_of_the_repository_fits_its_schema()
    {
        var files = ((string[])["rulepacks", "templates", "samples", "benchmarks", "tests"])
            .SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.yaml", SearchOption.AllDirectories))
            .Where(path => !Regex.IsMatch(Path.GetRelativePath(Repository.Root, path), @"[\\/](bin|obj)[\\/]"))
            .ToList();

        Assert.NotEmpty(files);
        Assert.DoesNotContain(files, path => !Fits(SchemaOf(path), File.ReadAllText(path)));
    }

    [Theory]
    [InlineData("map", "concepts: { A: { is: Door } }", "concepts: { A: { where: its x } }")]
    [InlineData("map", "properties: { a: { from: Name } }", "properties: { a: { from: Name, formula: its b } }")]
    [InlineData("map", "properties: { a: { from: { shape: top } } }", "properties: { a: { from: { shape: tip } } }")]
    [InlineData("pack", "{ name: A, version: 1.0.0 }", "{ name: A, version: one }")]
    [InlineData("examples", "{ elements: { A: Door }, expect: { 1: pass } }", "{ elements: { A: Door }, expect: { 1: good } }")]
    [InlineData("project", "{ models: a.ifc, packs: [A], allow: unknown }", "{ models: a.ifc, pack: [A] }")]
    [InlineData("decisions", "[{ rule: 1.2, reason: Old, until: 2030-01-01 }]", "[{ rule: 1.2, until: 2030-01-01 }]")]
    public void A_schema_tells_a_good_file_from_a_bad_one(string schema, string good, string bad)
    {
        Assert.True(Fits(schema, good));
        Assert.False(Fits(schema, bad));
    }

    [Theory]
    [InlineData("pack", "")]
    [InlineData("project", "")]
    [InlineData("decisions", "")]
    [InlineData("map", "")]
    [InlineData("map", "concepts A")]
    [InlineData("map", "classes A")]
    [InlineData("map", "properties p")]
    [InlineData("map", "properties p from")]
    [InlineData("map", "relations")]
    [InlineData("map", "parameters p")]
    [InlineData("map", "tables t")]
    [InlineData("map", "dictionaries d")]
    [InlineData("examples", "")]
    [InlineData("examples", "expect 1")]
    [InlineData("examples", "elements A prism")]
    [InlineData("examples", "elements A stair")]
    [InlineData("examples", "elements A ramp")]
    [InlineData("examples", "elements A material")]
    [InlineData("examples", "elements A classification")]
    public void A_schema_has_the_keys_that_its_reader_takes(string schema, string place)
    {
        var path = place.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var text = Enumerable.Reverse(path).Aggregate("{ $x: 1 }", (inner, key) => $"{{ {key}: {inner} }}");

        var complaint = Complaints(schema, Regex.Replace(text, "elements: { A: {", "$0 is: Wall,"));

        var keys = Regex.Match(complaint, @"Unknown key '\$x'. The keys here are ([^.]+)\.").Groups[1].Value.Split(", ");
        Assert.Equal(keys.Order(), new YamlSchema(schema).KeysAt(path).Order());
    }

    [Fact]
    public void The_schemas_have_each_fact_and_each_key_of_an_element()
    {
        var elementKeys = new YamlSchema("examples").KeysAt(["elements", "A"]);
        var map = new YamlSchema("map");
        var facts = map.KeysAt(["properties", "p", "from"])
            .SelectMany(family => map.ChoicesAt(["properties", "p", "from", family]), (family, name) => $"{family}.{name}");

        Assert.Equal(Catalog.Facts.Where(fact => fact.Basis != FactBasis.Route).Select(fact => fact.Name).Order(), facts.Order());
        Assert.Equal(SceneWriter.Keys.Concat(SceneBodies.Keys).Order(), elementKeys.Order());
    }

    private string Complaints(string schema, string text)
    {
        var path = Write("file.yaml", text);
        var source = new SourceText(path, path, text);
        var diagnostics = new DiagnosticBag();
        object? Read() => schema switch
        {
            "pack" => PackManifest.Read(source, "A", diagnostics),
            "map" => MapReader.Read(source, diagnostics),
            "project" => ProjectFile.Read(path, Limits.Default),
            "decisions" => DecisionFile.Read(path, Limits.Default),
            _ => string.Join('\n', ExampleRunner.Run(EmptyPack(), [SourceFile.FromText(path, text)]).Diagnostics),
        };
        try
        {
            return Read() as string ?? string.Join('\n', diagnostics.Sorted());
        }
        catch (RuleCompilerException e)
        {
            return e.Message;
        }
    }

    private static Bundle EmptyPack() => PackCompiler.Compile(
        new("A", [SourceFile.FromText("pack.yaml", "{ name: A, version: 1.0.0, imports: [] }")], _ => null)).Bundle!;

    private static string SchemaOf(string path) => Path.GetFileName(path) switch
    {
        "pack.yaml" => "pack",
        "rulec.yaml" => "project",
        "decisions.yaml" => "decisions",
        _ => Path.GetFileName(Path.GetDirectoryName(path)) == "tests" ? "examples" : "map",
    };

    private static bool Fits(string schema, string text) => YamlReader.Read(new SourceText("", "", text), new DiagnosticBag())!
        .All(document => Schemas[schema].Evaluate(AsJson(document)).IsValid);

    /// <summary>With the types that YAML 1.2 gives to plain values, as an editor sees them.</summary>
    private static JsonNode? AsJson(YamlNode node) => node switch
    {
        { IsNothing: true } => null,
        YamlMap map => new JsonObject(map.Entries.Select(entry => KeyValuePair.Create(entry.Key.Text, AsJson(entry.Value)))),
        YamlList list => new JsonArray([.. list.Items.Select(AsJson)]),
        YamlScalar { IsQuoted: false } plain when Regex.IsMatch(plain.Text, @"^(true|false|-?(0|[1-9][0-9]*)(\.[0-9]+)?)$") =>
            JsonNode.Parse(plain.Text),
        _ => JsonValue.Create(((YamlScalar)node).Text),
    };
}
