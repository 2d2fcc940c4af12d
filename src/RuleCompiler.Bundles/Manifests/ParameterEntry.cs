using System.Text.Json.Serialization;

namespace RuleCompiler.Bundles.Manifests;

/// <summary>A fact about a project that no model holds, with the value that the bundle's queries have for it.</summary>
/// <param name="Name">The rules' word for it.</param>
/// <param name="Type">"boolean", "number" or "text".</param>
/// <param name="Unit">The unit of a bare number.</param>
/// <param name="Choices">The texts that it may be, if not any.</param>
/// <param name="Value">In words. Null if it is not set.</param>
/// <param name="Origin">Where the value came from: "default", a map's file, "--set" and so on.</param>
internal sealed record ParameterEntry(
    string Name, string Type, string? Unit = null, IReadOnlyList<string>? Choices = null, string? Value = null,
    string? Origin = null)
{
    public const string DefaultOrigin = "default";

    [JsonIgnore]
    public bool IsAtDefault => Origin == DefaultOrigin;

    public string InWords() => Value is null ? $"{Name} is not set" : $"{Name} = {Value} ({Origin})";
}
