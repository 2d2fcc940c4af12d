namespace RuleCompiler.Bundles.Vocabulary;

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

    /// <summary>The edge <see cref="Edge.IsDuplicateOf"/>.</summary>
    Duplicate,
}

internal enum MeasureResult
{
    /// <summary>A pair with a length, for the classes that a plan names. It is unknown without both shapes.</summary>
    Metres,

    /// <summary>An edge, for the classes that a plan names.</summary>
    PlannedEdge,

    /// <summary>An edge that a graph without a plan holds too.</summary>
    Edge,
}

/// <summary>Something that is worked out from the shapes of two elements.</summary>
/// <param name="Kind">Its name in plans and in the graph.</param>
/// <param name="Wording">Its name in rules and reasons.</param>
/// <param name="Result">What the graph gets.</param>
internal sealed record MeasureInfo(ProximityKind Kind, string Wording, MeasureResult Result);
