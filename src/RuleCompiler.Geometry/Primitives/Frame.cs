using System.Runtime.CompilerServices;

namespace RuleCompiler.Geometry.Primitives;

/// <summary>A coordinate system, given in the coordinates of another.</summary>
internal sealed record Frame(Vector3D Origin, Vector3D X, Vector3D Y, Vector3D Z)
{
    public static Frame Identity { get; } = new(default, new(1, 0, 0), new(0, 1, 0), new(0, 0, 1));

    /// <summary>Builds the right-handed axes from those that IFC gives, which may be absent or not at right angles.</summary>
    public static Frame FromAxes(Vector3D origin, Vector3D? axis, Vector3D? reference)
    {
        var z = axis?.Normalized ?? Identity.Z;
        var x = Across(reference ?? Identity.X) ?? Across(Identity.X) ?? Identity.Y;
        return new(origin, x, z.Cross(x), z);

        Vector3D? Across(Vector3D direction) => (direction - (z * direction.Dot(z))).Normalized;
    }

    /// <summary>The rows of its axes. For a frame that only turns, this turns back.</summary>
    public Frame Transposed() => new(default, new(X.X, Y.X, Z.X), new(X.Y, Y.Y, Z.Y), new(X.Z, Y.Z, Z.Z));

    /// <summary>The way back, also from a frame that stretches.</summary>
    public Frame Inverted()
    {
        var perVolume = 1 / X.Cross(Y).Dot(Z);
        var back = new Frame(default, Y.Cross(Z) * perVolume, Z.Cross(X) * perVolume, X.Cross(Y) * perVolume).Transposed();
        return back with { Origin = back.Rotate(Origin) * -1 };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector3D Rotate(Vector3D direction) => (X * direction.X) + (Y * direction.Y) + (Z * direction.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector3D Place(Vector3D point) => Origin + Rotate(point);

    public Frame Place(Frame inner) => new(Place(inner.Origin), Rotate(inner.X), Rotate(inner.Y), Rotate(inner.Z));
}
