using System.Text.Json.Nodes;
using RuleCompiler.Editing.Documents;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Editing.Words;

/// <summary>Reads from the JSON schemas which keys and choices a place has, so that they are described only there.</summary>
internal sealed class YamlSchema
{
    private static readonly YamlSchema Map = new("map");
    private static readonly YamlSchema Manifest = new("pack");
    private static readonly YamlSchema Examples = new("examples");

    private readonly JsonNode _root;

    public YamlSchema(string name)
    {
        using var stream = typeof(YamlSchema).Assembly.GetManifestResourceStream($"{name}.schema.json")!;
        _root = JsonNode.Parse(stream)!;
    }

    public static YamlSchema Of(FileKind kind) => kind switch
    {
        FileKind.Manifest => Manifest,
        FileKind.Examples => Examples,
        _ => Map,
    };

    public IEnumerable<string> KeysAt(IEnumerable<string> path) => At(path).SelectMany(Fields).Select(field => field.Key);

    public IEnumerable<string> ChoicesAt(IEnumerable<string> path) =>
        At(path).SelectMany(schema => schema["enum"]?.AsArray() ?? []).Select(choice => $"{choice}");

    public string? Describe(IEnumerable<string> path, string key) =>
        At(path).Select(schema => (string?)Field(schema, key)?["description"]).FirstOrDefault(text => text is not null);

    private IEnumerable<JsonObject> At(IEnumerable<string> path) => path.Aggregate(Forms(_root), Below).Distinct();

    private IEnumerable<JsonObject> Below(IEnumerable<JsonObject> schemas, string key) =>
        schemas.SelectMany(schema => Forms(Field(schema, key) ?? schema["additionalProperties"]));

    /// <summary>A schema, with all that it refers to, its alternatives, and the items of its lists.</summary>
    private IEnumerable<JsonObject> Forms(JsonNode? node)
    {
        if (node is not JsonObject schema)
        {
            return [];
        }

        var referred = (string?)schema["$ref"] is { } pointer ? _root["definitions"]![pointer.Split('/')[^1]] : null;
        JsonNode?[] inner = [referred, schema["items"], .. schema["anyOf"]?.AsArray() ?? [], .. schema["allOf"]?.AsArray() ?? []];
        return inner.SelectMany(Forms).Prepend(schema);
    }

    private static JsonObject Fields(JsonObject schema) => schema["properties"]?.AsObject() ?? [];

    private static JsonNode? Field(JsonObject schema, string key) =>
        Fields(schema).FirstOrDefault(field => Name.Comparer.Equals(field.Key, key)).Value;
}
