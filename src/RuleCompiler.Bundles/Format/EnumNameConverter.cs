using System.Text.Json;
using System.Text.Json.Serialization;

namespace RuleCompiler.Bundles.Format;

/// <summary>Spells an enum's members by name. The framework's converter also takes any number, and is slow to start.</summary>
internal sealed class EnumNameConverter<T> : JsonConverter<T>
    where T : struct, Enum
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.GetString() is { } name && Enum.IsDefined(typeToConvert, name)
            ? (T)Enum.Parse(typeToConvert, name)
            : throw new JsonException();

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());
}
