namespace RuleCompiler.Bundles.Manifests;

/// <summary>What an IDS file says of itself.</summary>
internal sealed record SourceDocument(string File, string? Title = null, string? Version = null)
{
    public string InWords() => $"{File}: {string.Join(", ", new[] { Title, VersionInWords }.OfType<string>())}";

    private string? VersionInWords => Version is null ? null : $"version {Version}";
}
