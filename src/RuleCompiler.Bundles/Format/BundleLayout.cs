using System.Security.Cryptography;
using System.Text.Json.Serialization;
using RuleCompiler.Bundles.Manifests;

namespace RuleCompiler.Bundles.Format;

internal static class BundleLayout
{
    public const string Manifest = "manifest.json";
    public const string Plan = "plan.txt";
    public const string Sources = "sources/";
    public const int ManifestDepth = 1024;
}

internal sealed record BundleEntry(string Name, byte[] Content)
{
    public string Hash => Convert.ToHexStringLower(SHA256.HashData(Content));
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    Converters = [typeof(EnumNameConverter<Severity>), typeof(EnumNameConverter<RuleKind>)],
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true,
    MaxDepth = BundleLayout.ManifestDepth)]
[JsonSerializable(typeof(Manifest))]
internal sealed partial class ManifestJson : JsonSerializerContext;
