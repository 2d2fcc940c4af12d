using System.Text;
using System.Text.Json;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Plans;

namespace RuleCompiler.Bundles.Format;

internal static class BundleReader
{
    public static Bundle Read(Stream stream, string name, Limits limits)
    {
        try
        {
            var entries = BundleUnzipper.Unzip(stream, name, limits);
            var manifest = ReadManifest(entries, name);
            VerifyHashes(manifest, entries);
            VerifyRules(manifest);
            return Assemble(manifest, entries, limits);
        }
        catch (Exception e) when (e is InvalidDataException or JsonException or FormatException or EndOfStreamException)
        {
            throw new RuleCompilerException($"{name}: the bundle is damaged: {e.Message}", e);
        }
    }

    private static Manifest ReadManifest(OrderedDictionary<string, BundleEntry> entries, string name)
    {
        var json = Entry(entries, BundleLayout.Manifest).Content;
        if (FormatOf(json) is var format and > Manifest.CurrentFormat)
        {
            throw new RuleCompilerException(
                $"{name}: the bundle has format {format}, and this version reads up to {Manifest.CurrentFormat}. "
                + "Update RuleCompiler.");
        }

        RefuseNulls(json);
        return JsonSerializer.Deserialize(json, ManifestJson.Default.Manifest)
            ?? throw new InvalidDataException("its manifest is empty.");
    }

    // Read apart from the rest, which a newer format may lay out in any way.
    private static int FormatOf(byte[] json)
    {
        var reader = new Utf8JsonReader(json, new() { MaxDepth = BundleLayout.ManifestDepth });
        while (reader.Read())
        {
            if (reader is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 } && reader.ValueTextEquals("format"u8)
                && reader.Read() && reader.TokenType == JsonTokenType.Number && reader.TryGetInt32(out var format) && format > 0)
            {
                return format;
            }
        }

        throw new InvalidDataException("its manifest names no format.");
    }

    // The writer leaves out what is null, and the serialiser would let a null into a list.
    private static void RefuseNulls(byte[] json)
    {
        var reader = new Utf8JsonReader(json, new() { MaxDepth = BundleLayout.ManifestDepth });
        while (reader.Read())
        {
            if (reader.TokenType == JsonTokenType.Null)
            {
                throw new InvalidDataException("its manifest has an empty entry.");
            }
        }
    }

    private static void VerifyRules(Manifest manifest)
    {
        HashSet<string> ids = [], queries = [];
        foreach (var rule in manifest.Rules)
        {
            var (findings, subjects, precheck) = rule.Queries;
            var isOwn = ids.Add(rule.Id) && new[] { findings, subjects, precheck }.OfType<string>().All(queries.Add);
            if (!isOwn || rule.Kind is < RuleKind.Every or > RuleKind.Some || (subjects is null) != (rule.Kind == RuleKind.Some))
            {
                throw new InvalidDataException($"rule {rule.Id} is given twice, or has the wrong queries.");
            }
        }
    }

    private static void VerifyHashes(Manifest manifest, OrderedDictionary<string, BundleEntry> entries)
    {
        foreach (var (name, hash) in manifest.Hashes)
        {
            if (Entry(entries, name).Hash != hash)
            {
                throw new InvalidDataException($"{name} does not match its hash.");
            }
        }

        if (entries.Keys.FirstOrDefault(name => name != BundleLayout.Manifest && !manifest.Hashes.ContainsKey(name)) is { } stray)
        {
            throw new InvalidDataException($"its manifest does not list {stray}.");
        }
    }

    private static Bundle Assemble(Manifest manifest, OrderedDictionary<string, BundleEntry> entries, Limits limits)
    {
        string Text(string name) => Encoding.UTF8.GetString(Entry(entries, name).Content);
        string? OptionalText(string? name) => name is null ? null : Text(name);

        var items = manifest.Items.ToLookup(item => item.Id);
        var rules = manifest.Rules.Select(rule => new Rule(
            rule,
            items[rule.Item].FirstOrDefault() ?? throw new InvalidDataException($"rule {rule.Id} belongs to no item."),
            new(Text(rule.Queries.Findings), OptionalText(rule.Queries.Subjects), OptionalText(rule.Queries.Precheck))));
        var sources =
            from name in entries.Keys
            where name.StartsWith(BundleLayout.Sources, StringComparison.Ordinal)
            let parts = name.Split('/', 3)
            where parts.Length == 3
            select new BundledSource(parts[1], parts[2], Text(name));
        return new(
            new(manifest.Name, manifest.Version, manifest.Title, manifest.Imports),
            [.. rules],
            PlanText.Parse(Text(BundleLayout.Plan)),
            [.. sources],
            entries.Values)
        {
            Limits = limits,
            Parameters = manifest.Parameters ?? [],
        };
    }

    private static BundleEntry Entry(OrderedDictionary<string, BundleEntry> entries, string name) =>
        entries.GetValueOrDefault(name) ?? throw new InvalidDataException($"it lacks {name}.");
}
