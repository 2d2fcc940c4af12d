namespace RuleCompiler.Geometry.Primitives;

/// <summary>How far a mesh may be from the shape that the model describes, in the mesh's unit.</summary>
/// <param name="Excess">How far the mesh may reach outside the true shape. Infinite if a boolean is left uncut.</param>
/// <param name="Shortfall">How far the true shape may reach outside the mesh.</param>
internal readonly record struct Deviation(double Excess, double Shortfall)
{
    public static Deviation None => default;

    public static Deviation Either(double stray) => new(stray, stray);

    public static Deviation Max(Deviation a, Deviation b) =>
        new(Math.Max(a.Excess, b.Excess), Math.Max(a.Shortfall, b.Shortfall));

    public static Deviation operator *(Deviation a, double factor) => new(a.Excess * factor, a.Shortfall * factor);

    public static Deviation operator +(Deviation a, Deviation b) => new(a.Excess + b.Excess, a.Shortfall + b.Shortfall);
}
