using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using RuleCompiler.Editing.Documents;

namespace RuleCompiler.Editing.Protocol;

/// <summary>A part of a message. Reading one that is absent, or of another type, fails with its name.</summary>
internal readonly record struct Arguments(JsonElement Value, string Name = "params")
{
    public bool IsGiven => Value.ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null);

    public bool IsTrue => Value.ValueKind == JsonValueKind.True;

    public string Text => Value.ValueKind == JsonValueKind.String ? ReadText() : throw Wrong("a string");

    public int Number => Value.ValueKind == JsonValueKind.Number && Value.TryGetInt64(out var number)
        ? int.CreateSaturating(number)
        : throw Wrong("an integer");

    public Position Position => new(this["line"].Number, this["character"].Number);

    public TextRange Range => new(this["start"].Position, this["end"].Position);

    public IEnumerable<Arguments> Items =>
        Value.ValueKind == JsonValueKind.Array ? Value.EnumerateArray().Select(item => new Arguments(item)) : [];

    public Arguments this[string key] =>
        new(Value.ValueKind == JsonValueKind.Object && Value.TryGetProperty(key, out var inner) ? inner : default, key);

    // JSON can hold half a surrogate pair, which an editor sends and the JSON reader refuses.
    private string ReadText()
    {
        try
        {
            return Value.GetString()!;
        }
        catch (InvalidOperationException)
        {
            return Regex.Unescape(Encoding.UTF8.GetString(JsonMarshal.GetRawUtf8Value(Value)[1..^1]));
        }
    }

    private ProtocolException Wrong(string expected) => new(ErrorCode.InvalidParams, $"'{Name}' must be {expected}.");
}
