using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Bundles.Plans;

internal sealed class PlanBuilder
{
    private readonly Dictionary<string, HashSet<ValueSource>> _classes = [];
    private readonly HashSet<Edge> _edges = [];
    private readonly Dictionary<Proximity, double> _proximities = [];
    private readonly Dictionary<string, string> _extensions = [];
    private readonly Dictionary<string, RouteTarget> _targets = [];
    private readonly Dictionary<string, Recognition> _recognitions = [];
    private bool _readsRanges;

    public PlanBuilder AddClass(string name, params IEnumerable<ValueSource> values)
    {
        _classes.TryAdd(name, []);
        _classes[name].UnionWith(values);
        return this;
    }

    public PlanBuilder AddEdges(params IEnumerable<Edge> edges)
    {
        _edges.UnionWith(edges);
        return this;
    }

    public PlanBuilder AddProximity(Proximity proximity, double limit = 0)
    {
        _proximities[proximity] = Math.Max(limit, _proximities.GetValueOrDefault(proximity));
        return AddClass(proximity.From).AddClass(proximity.To);
    }

    public PlanBuilder AddExtension(string name, string parent)
    {
        _extensions.TryAdd(name, parent);
        return this;
    }

    public PlanBuilder AddTarget(string key, RouteTarget target)
    {
        _targets.TryAdd(key, target);
        return this;
    }

    public PlanBuilder AddRecognition(Recognition recognition)
    {
        _recognitions.TryAdd(recognition.Key, recognition);
        return this;
    }

    public bool HasTarget(string key) => _targets.ContainsKey(key);

    public PlanBuilder ReadRanges()
    {
        _readsRanges = true;
        return this;
    }

    public ExtractionPlan Build() => new(
        _classes.ToDictionary(c => c.Key, c => (IReadOnlySet<ValueSource>)c.Value.ToHashSet()),
        _edges.ToHashSet(),
        _proximities.ToDictionary(),
        _extensions.ToDictionary())
    {
        ReadsRanges = _readsRanges,
        Recognitions = _recognitions.ToDictionary(),
        Targets = _targets.ToDictionary(),
    };
}
