using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Elements;

/// <summary>What is to be written for the elements of one class.</summary>
/// <param name="Classes">The classes that they belong to and that the plan names. If there is none, they are left out.</param>
/// <param name="Values">The values to read; null for all.</param>
internal sealed record ClassDemand(IReadOnlyList<string> Classes, IReadOnlySet<ValueSource>? Values)
{
    private readonly FactBasis[]? _bases = Values?.Select(Catalog.Find).OfType<FactInfo>().Select(fact => fact.Basis).ToArray();

    public bool HasProperties { get; } = Values?.Any(source => source.Kind is SourceKind.Property or SourceKind.AnySet) ?? true;

    /// <summary>Only a plan asks for these.</summary>
    public ValueSource[] RecordSources { get; } = Values is null
        ? []
        : [.. Values.Where(source => source.Kind == SourceKind.Record).OrderBy(source => source.Iri, StringComparer.Ordinal)];

    /// <summary>Without a plan, all that take no arguments.</summary>
    public ValueSource[] BuildingFacts => field ??=
    [
        .. (Values ?? Catalog.Facts.Where(fact => fact.Parameters.Count == 0).Select(fact => fact.Source))
            .Where(source => Catalog.Find(source)?.Basis == FactBasis.Building)
            .OrderBy(source => source.Iri, StringComparer.Ordinal),
    ];

    public bool Has(ValueSource source) => Values?.Contains(source) ?? true;

    /// <summary>Whether any fact of this basis is wanted.</summary>
    public bool Has(FactBasis basis) => _bases?.Contains(basis) ?? true;
}

/// <summary>Answers what a plan wants. Without a plan, that is everything.</summary>
internal sealed class Demand(ExtractionPlan? plan, bool objectsOnly = false)
{
    private readonly HashSet<ValueSource>? _values = plan?.Classes.Keys.SelectMany(plan.KeptOf).ToHashSet();

    private readonly HashSet<string>? _contents =
        plan?.Proximities.Keys.Where(wanted => wanted.Kind == ProximityKind.Containment).Select(wanted => wanted.To).ToHashSet();

    public ExtractionPlan? Plan => plan;

    /// <summary>Nobody else will read the graph, so costly facts can wait until a query asks for them.</summary>
    public bool IsForOneCheck { get; init; }

    public IEnumerable<string> Classes => plan?.Classes.Keys ?? IfcVocabulary.Classes.Select(ifcClass => ifcClass.Name);

    /// <summary>The distances and overlaps, in a fixed order. Without a plan there would be too many, so none.</summary>
    public IEnumerable<KeyValuePair<Proximity, double>> Measurements => (plan?.Proximities.ToList() ?? [])
        .Where(wanted => wanted.Key.IsMeasurement)
        .OrderBy(wanted => wanted.Key.ToString(), StringComparer.Ordinal);

    /// <summary>Whether it matters which rooms the elements of a class bound.</summary>
    public bool HasRoomsBoundedBy(string className) =>
        plan?.Proximities.ContainsKey(new(ProximityKind.Boundary, "Space", className)) ?? true;

    /// <summary>Whether it matters which room an element of these classes is in.</summary>
    public bool HasRoomOf(IReadOnlyList<string> classes) => _contents is null || classes.Any(_contents.Contains);

    public bool Has(Edge edge) => plan?.Edges.Contains(edge) ?? true;

    /// <summary>Whether any class wants a value.</summary>
    public bool Has(ValueSource source) => _values?.Contains(source) ?? true;

    /// <summary>Whether a property of this name is wanted from any set.</summary>
    public bool HasProperty(string name) =>
        _values?.Any(source => source.Kind is SourceKind.Property or SourceKind.AnySet && source.Name == name) ?? true;

    public bool HasPropertyRecord(string name) =>
        Has(Records.Source(Records.Property, name)) || Has(Records.Source(Records.Property));

    /// <summary>Whether a set of this name can hold a wanted property.</summary>
    public bool HasSet(string name) =>
        _values?.Any(v => v.Kind == SourceKind.AnySet || (v.Kind == SourceKind.Property && v.Set == name)) ?? true;

    public ClassDemand For(ElementClass elementClass)
    {
        if (plan is null)
        {
            List<string> ancestry = [.. elementClass.Ancestry];
            return new(objectsOnly && !ancestry.Contains("ObjectDefinition") ? [] : ancestry, Values: null);
        }

        List<string> classes = [.. elementClass.Ancestry.Where(plan.Classes.ContainsKey)];
        return new(classes, classes.SelectMany(plan.KeptOf).Concat(ExtractionPlan.AlwaysKept).ToHashSet());
    }

    /// <summary>Whether an instance of an entity can be wanted, once its type has narrowed it.</summary>
    public bool MayHave(SchemaEntity entity) =>
        For(new(entity, null)).Classes.Count > 0
        || (entity.IsA("IfcObject") && IfcVocabulary.Find(IfcVocabulary.CanonicalName(entity)) is { } own
            && Classes.Any(name => IfcVocabulary.Find(name)?.IsA(ElementClass.WidestAfterNarrowing(own)) == true));
}
