using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Bundles.Plans;

/// <summary>What a bundle's queries read from a graph. Extraction may leave out everything else.</summary>
/// <param name="Classes">By canonical class name: the values that are read from its instances, subclasses included.</param>
/// <param name="Edges">The relations that are followed.</param>
/// <param name="Proximities">What is worked out from pairs of shapes; for a distance, up to how many metres.</param>
/// <param name="Extensions">The classes that no shipped schema has, each with its parent.</param>
internal sealed record ExtractionPlan(
    IReadOnlyDictionary<string, IReadOnlySet<ValueSource>> Classes, IReadOnlySet<Edge> Edges,
    IReadOnlyDictionary<Proximity, double> Proximities, IReadOnlyDictionary<string, string> Extensions)
{
    private const int RevisionOfDictionaries = 2;

    /// <summary>What every plan keeps of its elements, as reports name and group them by it.</summary>
    public static IReadOnlyList<ValueSource> AlwaysKept { get; } =
        [ValueSource.Attribute("GlobalId"), ValueSource.Attribute("Name"), ValueSource.Attribute("LongName"),
            ValueSource.TypeName];

    /// <summary>Where routes end, by the key that the names of their facts hold.</summary>
    public IReadOnlyDictionary<string, RouteTarget> Targets { get; init; } = new Dictionary<string, RouteTarget>();

    /// <summary>The dictionaries and what is looked up in them, by the key that the names of their facts hold.</summary>
    public IReadOnlyDictionary<string, Recognition> Recognitions { get; init; } = new Dictionary<string, Recognition>();

    /// <summary>
    /// Whether it asks for distances, overlaps, routes or clear spaces, which only one extraction of all the models together
    /// can give.
    /// </summary>
    public bool NeedsModelsTogether =>
        Proximities.Keys.Any(proximity => proximity.IsMeasurement) || Values.Any(value => value.IsRoute || value.IsClearSpace);

    /// <summary>What is read of any class.</summary>
    public IEnumerable<ValueSource> Values => Classes.Values.SelectMany(values => values).Distinct();

    /// <summary>
    /// Whether its queries read ranges of values, the bounds of distances, and frames. A runtime that writes none of them
    /// does not know this line of the plan, and refuses the bundle.
    /// </summary>
    public bool ReadsRanges { get; init; }

    /// <summary>
    /// Whether its queries, being older, take every distance as exact and a missing pair as far apart. They say unknown only for
    /// <see cref="Iris.NoShape"/>.
    /// </summary>
    public bool TakesDistancesAsExact => !ReadsRanges && Proximities.Keys.Any(proximity => proximity.IsDistance);

    public static ExtractionPlan Union(IEnumerable<ExtractionPlan> plans)
    {
        var union = new PlanBuilder();
        List<ExtractionPlan> all = [.. plans];
        if (all.Exists(plan => plan.ReadsRanges) && !all.Exists(plan => plan.TakesDistancesAsExact))
        {
            union.ReadRanges();
        }

        foreach (var plan in all)
        {
            foreach (var (name, values) in plan.Classes)
            {
                union.AddClass(name, values);
            }

            foreach (var (proximity, limit) in plan.Proximities)
            {
                union.AddProximity(proximity, limit);
            }

            foreach (var (name, parent) in plan.Extensions)
            {
                union.AddExtension(name, parent);
            }

            foreach (var (key, target) in plan.Targets)
            {
                union.AddTarget(key, target);
            }

            foreach (var recognition in plan.Recognitions.Values)
            {
                union.AddRecognition(recognition);
            }

            union.AddEdges(plan.Edges);
        }

        return union.Build();
    }

    /// <summary>What a graph must hold of a class: the values that are read, and the texts from which its kinds come.</summary>
    public IEnumerable<ValueSource> KeptOf(string className) =>
        Classes[className].Concat(Classes[className].SelectMany(TextsFor));

    /// <summary>What this plan needs and a graph does not hold, in words.</summary>
    /// <param name="kept">The graph's plan. Without one it holds all but pairs, IDS records and facts with arguments.</param>
    /// <param name="revision">That of the catalog when the graph was written.</param>
    public IEnumerable<string> Beyond(ExtractionPlan? kept, int revision = Catalog.Revision)
    {
        var pairs = Proximities
            .Where(wanted => kept is null
                ? wanted.Key.IsMeasurement
                : kept.Proximities.GetValueOrDefault(wanted.Key, -1) < wanted.Value)
            .Select(wanted => $"the measurement '{wanted.Key}'");
        var edges = Edges.Where(edge => Catalog.Of(edge).Since > revision || kept?.Edges.Contains(edge) == false)
            .Select(edge => $"the relation {edge.Name}");
        var facts = kept is null ? FactsOnlyPlansKeep() : FactsBeyond(kept, revision);
        return pairs.Concat(edges).Concat(facts).Distinct().Order(StringComparer.Ordinal);
    }

    // A graph that is older than a fact still serves a pack that has learnt to read it, and finds that value missing.
    // No pack has read a route from such a graph.
    private static bool IsServed(ValueSource value, IReadOnlySet<ValueSource> kept, int revision) =>
        kept.Contains(value) || kept.Contains(value.Unconditional) || (Catalog.Find(value)?.Since > revision && !value.IsRoute);

    private IReadOnlyList<ValueSource> TextsFor(ValueSource value) => value.IsKinds ? Recognitions[value.Set].Sources : [];

    // Kinds are worked out again from the texts. A graph from before dictionaries serves if it has any of them.
    private List<ValueSource> Lacking(ValueSource value, IReadOnlySet<ValueSource> kept, int revision)
    {
        if (!value.IsKinds)
        {
            return IsServed(value, kept, revision) ? [] : [value];
        }

        var texts = TextsFor(value);
        List<ValueSource> lacking = [.. texts.Where(text => !IsServed(text, kept, revision) && !AlwaysKept.Contains(text))];
        return revision < RevisionOfDictionaries && lacking.Count < texts.Count ? [] : lacking;
    }

    private string Describe(ValueSource value) =>
        value.IsRoute && Targets.TryGetValue(value.Set, out var target) ? $"the routes to {target.Wording}" : value.ToString();

    private IEnumerable<string> FactsOnlyPlansKeep() => Values
        .Where(value => !value.IsKinds)
        .Where(value => value.Kind == SourceKind.Record || value.Unconditional is { Kind: SourceKind.Fact, Set.Length: > 0 })
        .Select(Describe).Distinct()
        .Concat(Extensions.Keys.Select(name => $"the class {name}"));

    private IEnumerable<string> FactsBeyond(ExtractionPlan kept, int revision) => Classes
        .SelectMany(wanted => kept.Classes.ContainsKey(wanted.Key) && kept.KeptOf(wanted.Key).ToHashSet() is var values
            ? wanted.Value.SelectMany(value => Lacking(value, values, revision))
                .Select(value => $"{Describe(value)} of {wanted.Key}")
            : [$"the class {wanted.Key}"]);
}
