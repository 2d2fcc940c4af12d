using RuleCompiler.Bundles.Format;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Plans;

namespace RuleCompiler.Bundles;

/// <summary>A compiled rule pack: the content of a <c>.spl</c> file. It is immutable.</summary>
public sealed class Bundle
{
    private readonly Lazy<IReadOnlyList<BundleEntry>> _entries;

    internal Bundle(
        PackIdentity identity, IReadOnlyList<Rule> rules, ExtractionPlan plan, IReadOnlyList<BundledSource> sources,
        IReadOnlyList<BundleEntry>? entries = null)
    {
        Identity = identity;
        Rules = rules;
        Plan = plan;
        Sources = sources;
        _entries = new(() => entries ?? BundleWriter.Entries(this));
    }

    /// <summary>The pack's name.</summary>
    public string Name => Identity.Name;

    /// <summary>The pack's semantic version.</summary>
    public string Version => Identity.Version;

    /// <summary>What the pack is about, in a line.</summary>
    public string? Title => Identity.Title;

    /// <summary>The IDS files among the pack's sources that give a title or a version.</summary>
    internal IEnumerable<SourceDocument> Documents =>
        Rules.Select(rule => rule.ItemEntry.Document).OfType<SourceDocument>().Distinct();

    /// <summary>The rules, in the order of their files and sentences.</summary>
    public IReadOnlyList<Rule> Rules { get; }

    internal PackIdentity Identity { get; }

    internal ExtractionPlan Plan { get; }

    /// <summary>Those that the pack and its imports declare.</summary>
    internal IReadOnlyList<ParameterEntry> Parameters { get; init; } = [];

    /// <summary>Those under which it was compiled or loaded. They hold for its examples, and if its sources are bound.</summary>
    internal Limits Limits { get; init; } = Limits.Default;

    /// <summary>The files of the pack and of everything that it imports.</summary>
    internal IReadOnlyList<BundledSource> Sources { get; }

    /// <summary>The SHA-256 of the manifest, which holds the hash of every other entry.</summary>
    internal string Hash => _entries.Value.First(entry => entry.Name == BundleLayout.Manifest).Hash;

    /// <summary>Reads a <c>.spl</c> file.</summary>
    /// <exception cref="RuleCompilerException">The file cannot be read, is damaged, or is of a newer format.</exception>
    public static Bundle Load(string path) => Load(path, Limits.FromEnvironment());

    /// <summary>Reads a <c>.spl</c> file within the given limits, whatever the environment says.</summary>
    /// <inheritdoc cref="Load(string)"/>
    public static Bundle Load(string path, Limits limits) => InputFile.Reading(path, () =>
    {
        using var file = File.OpenRead(path);
        return Load(file, path, limits);
    });

    /// <summary>Reads the content of a <c>.spl</c> file.</summary>
    /// <param name="stream">The content. It is left open.</param>
    /// <param name="name">What to call the bundle in an error.</param>
    /// <exception cref="RuleCompilerException">The bundle is damaged, or is of a newer format.</exception>
    public static Bundle Load(Stream stream, string name) => Load(stream, name, Limits.FromEnvironment());

    /// <summary>Reads the content of a <c>.spl</c> file within the given limits, whatever the environment says.</summary>
    /// <inheritdoc cref="Load(Stream, string)"/>
    public static Bundle Load(Stream stream, string name, Limits limits)
    {
        ArgumentNullException.ThrowIfNull(limits);
        return BundleReader.Read(stream, name, limits);
    }

    /// <summary>Writes the content of a <c>.spl</c> file.</summary>
    /// <param name="stream">Where to write it. It is left open.</param>
    public void Save(Stream stream) => ZipWriter.Write(stream, _entries.Value);

    /// <summary>With rules that differ from its own only in what is not saved.</summary>
    internal Bundle WithRules(IEnumerable<Rule> rules) =>
        new(Identity, [.. rules], Plan, Sources, _entries.Value) { Limits = Limits, Parameters = Parameters };
}
