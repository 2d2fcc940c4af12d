namespace RuleCompiler.Ifc.Geometry;

/// <summary>How closely facets follow a curve.</summary>
/// <param name="Deflection">Metres by which a chord may stray from its curve.</param>
internal sealed record Fineness(double Deflection)
{
    public static Fineness Coarse { get; } = new(0.002);

    /// <summary>For a second look at the few shapes whose coarse facets could turn a verdict.</summary>
    public static Fineness Fine { get; } = new(0.0001);
}
