namespace RuleCompiler.Language.Sources;

/// <summary>The standard vocabulary, whose sources are resources of the compiler.</summary>
internal static class CorePack
{
    public const string Name = "Core";

    private const string Prefix = Name + "/";

    public static PackSources Sources { get; } = new(Name, [.. Resources.Select(Read)], _ => null);

    private static IEnumerable<string> Resources =>
        typeof(CorePack).Assembly.GetManifestResourceNames().Where(name => name.StartsWith(Prefix, StringComparison.Ordinal));

    private static SourceFile Read(string resource)
    {
        using var stream = typeof(CorePack).Assembly.GetManifestResourceStream(resource)!;
        var content = new byte[stream.Length];
        stream.ReadExactly(content);
        return new(resource[Prefix.Length..], content, resource);
    }
}
