using System.Runtime.CompilerServices;

namespace RuleCompiler.Geometry.Primitives;

/// <summary>
/// A point or direction. Site coordinates run to millions of metres, which System.Numerics' floats cannot hold.
/// </summary>
internal record struct Vector3D(double X, double Y, double Z)
{
    // Fields, since the many calls of getters would use up what the JIT inlines into a search.
    public double X = X;
    public double Y = Y;
    public double Z = Z;

    /// <summary>The direction at length 1, or null if there is none.</summary>
    public readonly Vector3D? Normalized
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Length() is > 1e-12 and var length ? this * (1 / length) : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3D operator +(Vector3D a, Vector3D b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3D operator -(Vector3D a, Vector3D b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3D operator *(Vector3D a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Length() => Math.Sqrt(Dot(this));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Dot(Vector3D b) => (X * b.X) + (Y * b.Y) + (Z * b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector3D Cross(Vector3D b) => new((Y * b.Z) - (Z * b.Y), (Z * b.X) - (X * b.Z), (X * b.Y) - (Y * b.X));

    /// <summary>The generated text would print <see cref="Normalized"/>, and so never end.</summary>
    public readonly override string ToString() => FormattableString.Invariant($"({X}, {Y}, {Z})");
}
