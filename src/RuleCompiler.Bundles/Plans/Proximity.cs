using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Bundles.Plans;

internal enum ProximityKind
{
    /// <summary>The least distance between two shapes.</summary>
    Distance,

    /// <summary>The least distance between their footprints.</summary>
    Horizontal,

    /// <summary>The clear height between shapes that overlap in plan.</summary>
    Vertical,

    /// <summary>The edge <see cref="Edge.PassesThrough"/>.</summary>
    Overlap,

    /// <summary>The edge <see cref="Edge.IsContaining"/> from a space, where the model does not record it.</summary>
    Containment,

    /// <summary>The edge <see cref="Edge.HasBoundaryElement"/>, likewise.</summary>
    Boundary,
}

/// <summary>Something to work out from the shapes of two classes. There are too many pairs to do it for all.</summary>
internal sealed record Proximity(ProximityKind Kind, string From, string To)
{
    /// <summary>A distance or an overlap, which only a plan can ask for. Any graph can hold the derived relations.</summary>
    public bool IsMeasurement => Kind is not (ProximityKind.Containment or ProximityKind.Boundary);

    public bool IsDistance => Kind is ProximityKind.Distance or ProximityKind.Horizontal or ProximityKind.Vertical;

    /// <summary>The predicate from an element to its pairs, for the three kinds of distance.</summary>
    public static string IriOf(ProximityKind kind) => Namespaces.Near + kind.ToString().ToLowerInvariant();

    public override string ToString() => $"{Kind.ToString().ToLowerInvariant()} {From} {To}";
}
