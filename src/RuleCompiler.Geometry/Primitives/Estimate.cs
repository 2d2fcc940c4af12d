namespace RuleCompiler.Geometry.Primitives;

/// <summary>A measure of a shape.</summary>
/// <param name="OnMesh">What its triangles give. Not a number if finer ones would not narrow the bounds.</param>
/// <param name="Least">The true measure is no less.</param>
/// <param name="Most">And no more.</param>
internal readonly record struct Estimate(double OnMesh, double Least, double Most)
{
    /// <summary>What is lost in subtracting site coordinates.</summary>
    public const double Noise = 2e-8;

    public bool IsExact => Most - Least <= Noise;

    public static Estimate Exactly(double value) => new(value, value, value);

    public static Estimate Between(double least, double most) => new(double.NaN, least, most);

    public static Estimate Max(Estimate a, Estimate b) =>
        new(Math.Max(a.OnMesh, b.OnMesh), Math.Max(a.Least, b.Least), Math.Max(a.Most, b.Most));

    public static Estimate Min(Estimate a, Estimate b) =>
        new(Math.Min(a.OnMesh, b.OnMesh), Math.Min(a.Least, b.Least), Math.Min(a.Most, b.Most));

    public static Estimate operator +(Estimate a, Estimate b) => new(a.OnMesh + b.OnMesh, a.Least + b.Least, a.Most + b.Most);

    public static Estimate operator +(Estimate a, double shift) => a + Exactly(shift);

    public static Estimate operator -(Estimate a) => new(-a.OnMesh, -a.Most, -a.Least);

    /// <summary>For a factor that is not negative.</summary>
    public static Estimate operator *(Estimate a, double factor) => new(a.OnMesh * factor, a.Least * factor, a.Most * factor);

    public Estimate AtLeast(double value) => this with { Least = Math.Max(Least, value), Most = Math.Max(Most, value) };
}
