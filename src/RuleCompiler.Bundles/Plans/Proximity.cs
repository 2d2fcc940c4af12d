using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Bundles.Plans;

/// <summary>Something to work out from the shapes of two classes. There are too many pairs to do it for all.</summary>
internal sealed record Proximity(ProximityKind Kind, string From, string To)
{
    /// <summary>The metres that an overlap must exceed.</summary>
    public double Depth { get; init; }

    /// <summary>A distance or an overlap, which only a plan can ask for. Any graph can hold the derived relations.</summary>
    public bool IsMeasurement => Catalog.Of(Kind).Result != MeasureResult.Edge;

    public bool IsDistance => Catalog.Of(Kind).Result == MeasureResult.Metres;

    /// <summary>The predicate from an element to its pairs, for the three kinds of distance.</summary>
    public static string IriOf(ProximityKind kind) => Namespaces.Near + kind.ToString().ToLowerInvariant();

    public override string ToString() => $"{Kind.ToString().ToLowerInvariant()}{EdgeKey.Suffix(Depth)} {From} {To}";
}
