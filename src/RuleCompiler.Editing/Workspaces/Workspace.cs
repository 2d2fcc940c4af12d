using RuleCompiler.Checker.Packs;
using RuleCompiler.Editing.Documents;
using RuleCompiler.Language.Packs;
using RuleCompiler.Language.Semantics;
using RuleCompiler.Language.Sources;

namespace RuleCompiler.Editing.Workspaces;

/// <summary>The editor's buffers and folders, and the analysis of each pack, which is kept until its files change.</summary>
internal sealed class Workspace(string shippedPacks, Limits limits)
{
    private readonly Dictionary<string, Document> _buffers = new(Document.PathComparer);
    private readonly Dictionary<string, Document> _saved = new(Document.PathComparer);
    private readonly Dictionary<PackRoot, PackAnalysis> _analyses = [];
    private readonly Dictionary<PackRoot, SemanticModel> _lastWhole = [];
    private readonly Dictionary<PackRoot, SoundRules> _soundRules = [];
    private readonly ParseCache _cache = new();

    public Limits Limits => limits;

    public string ShippedPacks => shippedPacks;

    public HashSet<string> Folders { get; } = new(Document.PathComparer);

    public IReadOnlyDictionary<string, Document> Buffers => _buffers;

    public void Put(Document buffer)
    {
        _buffers[buffer.Path] = buffer;
        Forget(buffer.Path);
    }

    public void Close(string path)
    {
        _buffers.Remove(path);
        Forget(path);
    }

    public void ForgetAll() => _analyses.Clear();

    /// <summary>The buffer, or else the file on disk. Null if there is neither.</summary>
    public Document? Find(string path) =>
        _buffers.GetValueOrDefault(path) ?? (File.Exists(path) ? DocumentOf(SourceReader.ReadFile(path, limits)) : null);

    public Document DocumentOf(SourceFile file)
    {
        var path = file.Start.File;
        if (_buffers.TryGetValue(path, out var buffer))
        {
            return buffer;
        }

        var isKept = _saved.TryGetValue(path, out var kept) && kept.File.Content.AsSpan().SequenceEqual(file.Content);
        return isKept ? kept! : _saved[path] = Document.OfFile(file, limits);
    }

    /// <summary>Null for a file that is none of ours.</summary>
    public PackAnalysis? PackOf(Document document) =>
        new PackLocator(_buffers, limits).RootOf(document) is { } root ? Analyse(root) : null;

    public PackAnalysis Analyse(PackRoot root)
    {
        if (!_analyses.TryGetValue(root, out var analysis) || analysis.IsOutdated)
        {
            analysis = _analyses[root] = AnalyseWith(root, []);
            if (analysis.Model is { WhyIncomplete: null } whole)
            {
                _lastWhole[root] = whole;
            }
        }

        return analysis;
    }

    /// <summary>What a pack would be with some files changed. Nothing of it is kept.</summary>
    public PackAnalysis AnalyseWith(PackRoot root, IEnumerable<Document> changed)
    {
        var buffers = changed.Concat(_buffers.Values)
            .DistinctBy(document => document.Path, Document.PathComparer)
            .ToDictionary(document => document.Path, Document.PathComparer);
        _soundRules.TryAdd(root, new());
        return new(root, new PackReader(buffers, shippedPacks, limits), _cache, _soundRules[root], limits);
    }

    /// <summary>A map is often not YAML while it is typed, and its words should still be offered.</summary>
    public SemanticModel? LastWholeModel(PackAnalysis pack) => _lastWhole.GetValueOrDefault(pack.Root) ?? pack.Model;

    public IEnumerable<Document> ExamplesOf(PackRoot root)
    {
        var saved = Directory.Exists(root.ExamplesFolder) ? SourceReader.ReadFolder(root.ExamplesFolder, limits) : [];
        return saved.Select(DocumentOf).Union(_buffers.Values).Where(document => root.HasExample(document.Path));
    }

    private void Forget(string path)
    {
        var reached = _analyses.Values.Where(pack => pack.Files.ContainsKey(path) || pack.Root.HasSource(path));
        reached.ToList().ForEach(pack => _analyses.Remove(pack.Root));
    }
}
