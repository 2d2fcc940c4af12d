namespace RuleCompiler.Bundles.Vocabulary;

/// <summary>What a fact is worked out from. Each basis has one algorithm in extraction.</summary>
internal enum FactBasis
{
    Placement,
    Material,
    Classification,
    Type,

    /// <summary>The element's own shape.</summary>
    Size,

    /// <summary>Its shape among those of the elements around it.</summary>
    Building,

    /// <summary>The ways from it to the members of a concept, which are known only once all other facts are.</summary>
    Route,
}

internal enum FactKind
{
    Number,
    Flag,
    Text,

    /// <summary>A list of any length.</summary>
    Texts,
}

/// <summary>A value that extraction works out for one element.</summary>
/// <param name="Name">In the graph. A map writes <c>shape.height</c> as <c>{ shape: height }</c>.</param>
/// <param name="Basis">What it needs.</param>
/// <param name="Dimension">That of a number.</param>
internal sealed record FactInfo(string Name, FactBasis Basis, Dimension Dimension)
{
    public FactKind Kind { get; init; }

    /// <summary>The names of the lengths that a map gives with it, as in <c>{ shape: glazedArea, above: 500 mm }</c>.</summary>
    public IReadOnlyList<string> Parameters { get; init; } = [];

    /// <summary>Where models state the same. A map that looks there first spares the measuring of elements that do.</summary>
    public ValueSource? StatedAs { get; init; }

    /// <summary>It may be known only within bounds.</summary>
    public bool CanBeRange { get; init; }

    /// <summary>The first revision of the graph that has it.</summary>
    public int Since { get; init; } = 1;

    /// <summary>It is unknown for an element without a shape, and the reason says so.</summary>
    public bool NeedsShape =>
        Basis is not (FactBasis.Placement or FactBasis.Material or FactBasis.Classification or FactBasis.Type);

    /// <summary>It stays the same wherever the element is put.</summary>
    public bool IsIntrinsic => Basis is FactBasis.Material or FactBasis.Classification or FactBasis.Type
        || Name is "shape.height" or "shape.length" or "shape.width" or "shape.footprint" or "shape.clearOpening";

    /// <summary>How a reason names it as a place that was looked in.</summary>
    public string Wording => $"the {Name.Replace('.', ' ')}";

    public ValueSource Source => ValueSource.Fact(Name);
}
