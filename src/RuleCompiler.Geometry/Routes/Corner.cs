using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Routes;

/// <summary>A corner that juts into a floor.</summary>
/// <param name="at">At height zero.</param>
/// <param name="before">The corner of the outline before it.</param>
/// <param name="after">The one after it.</param>
internal sealed class Corner(Vector3D at, Vector3D before, Vector3D after)
{
    /// <summary>Metres by which a point may lie off the line of an edge, and still count as on it.</summary>
    private const double Play = 0.005;

    private readonly Vector3D _back = (before - at).Normalized ?? default;
    private readonly Vector3D _onward = (after - at).Normalized ?? default;

    public Vector3D At => at;

    /// <summary>
    /// Whether the line from a point grazes it, with both its edges on one side. A taut route bends round it on no other.
    /// </summary>
    public bool IsGrazedFrom(Vector3D point)
    {
        var x = point.X - at.X;
        var y = point.Y - at.Y;
        var one = (_back.X * y) - (_back.Y * x);
        var other = (_onward.X * y) - (_onward.Y * x);
        return Math.Min(one, other) > -Play || Math.Max(one, other) < Play;
    }

    /// <summary>Whether a point lies behind it for an eye, so that a taut route between the two bends round it.</summary>
    public bool Hides(Vector3D point, Vector3D eye)
    {
        var sight = (at - eye) with { Z = 0 };
        var side = Math.Sign(sight.Cross(_back + _onward).Z);
        return side * sight.Cross((point - at) with { Z = 0 }).Z >= -Play * sight.Length();
    }
}
