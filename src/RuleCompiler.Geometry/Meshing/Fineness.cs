namespace RuleCompiler.Geometry.Meshing;

/// <summary>How closely facets follow a curve.</summary>
/// <param name="Deflection">Metres by which a chord may stray from its curve.</param>
/// <param name="OnFaces">And an edge from the curved face of a brep, which takes many more triangles.</param>
/// <param name="Halvings">How often such an edge is halved at most. That of a damaged face never comes near.</param>
internal sealed record Fineness(double Deflection, double OnFaces, int Halvings)
{
    public static Fineness Coarse { get; } = new(0.002, 0.004, Halvings: 6);

    /// <summary>For a second look at the few shapes whose coarse facets could turn a verdict.</summary>
    public static Fineness Fine { get; } = new(0.0001, 0.0001, Halvings: 8);
}
