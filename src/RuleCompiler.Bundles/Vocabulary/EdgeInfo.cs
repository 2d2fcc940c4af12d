namespace RuleCompiler.Bundles.Vocabulary;

internal enum EdgeBasis
{
    /// <summary>IFC relationships state it.</summary>
    Recorded,

    /// <summary>Shapes tell it where no relationship does.</summary>
    RecordedOrDerived,

    /// <summary>Only shapes tell it.</summary>
    Derived,
}

/// <summary>How an edge can be unknown.</summary>
internal enum GapKind
{
    /// <summary>What is not recorded does not hold.</summary>
    None,

    /// <summary>A gap names the elements that it hides.</summary>
    Particular,

    /// <summary>A gap may also hide any element of some classes.</summary>
    OfClasses,
}

/// <summary>A relation between two elements.</summary>
internal sealed record EdgeInfo(Edge Edge, EdgeBasis Basis)
{
    public GapKind Gaps { get; init; }

    /// <summary>The classes between which it is derived, if those are always the same.</summary>
    public IReadOnlyList<string> Ends { get; init; } = [];

    /// <summary>The measure that gives it, for the pairs of classes that a rule names.</summary>
    public ProximityKind? Measure { get; init; }

    /// <summary>The first revision of the graph that has it.</summary>
    public int Since { get; init; } = 1;

    public bool IsSymmetric { get; init; }

    /// <summary>Its name in the paper that introduced SNL, which maps may use too.</summary>
    public string? Alias { get; init; }
}
