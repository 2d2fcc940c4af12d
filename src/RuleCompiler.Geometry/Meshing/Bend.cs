using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>A curve that has been drawn as chords.</summary>
/// <param name="Points">The ends of the chords.</param>
/// <param name="Sagitta">How far the curve is from them, at most.</param>
/// <param name="Arc">The curve itself, unless it is a free one.</param>
internal sealed record Bend(Vector3D[] Points, double Sagitta, Arc? Arc = null)
{
    /// <summary>Chords that meet at a sharper angle than this cosine's are a corner, and no curve.</summary>
    private const double Smooth = 0.85;

    /// <summary>How much longer the curve is than its chords.</summary>
    public Estimate Surplus
    {
        get
        {
            var chords = Points.Zip(Points.Skip(1), Polylines.DistanceTo).Where(chord => chord > 0);
            if (Arc is not { } arc)
            {
                return new(0, 0, chords.Sum(chord => Math.Min(2 * Sagitta, 4 * Sagitta * Sagitta / chord)));
            }

            var surplus = arc.Length - chords.Sum();
            return new(0, surplus, surplus);
        }
    }

    public Bend Placed(Frame frame) => new(Array.ConvertAll(Points, frame.Place), Sagitta * frame.Stretch(), Arc?.Placed(frame));

    /// <summary>How far a shape reaches with this curve, given how far it does with the chords.</summary>
    public Estimate Extend(Estimate reach, Vector3D direction) => Arc is { } arc
        ? reach.AtLeast(arc.Peak(direction))
        : reach with { Most = Math.Max(reach.Most, Reaches.Furthest(Points, direction) + (Sagitta * direction.Length())) };

    /// <summary>How far a section that reaches some way from the curve strays, when it is swept along the chords.</summary>
    public double StrayAt(double reach)
    {
        var cosine = Arc is { } arc ? Math.Cos(arc.Turn / (Points.Length - 1)) : 1;
        for (var i = 2; i < Points.Length; i++)
        {
            var turn = Heading(i - 2, i - 1).Dot(Heading(i - 1, i));
            cosine = turn > Smooth ? Math.Min(cosine, turn) : cosine;
        }

        return Sagitta + (reach * (Math.Sqrt(2 / (1 + cosine)) - 1));
    }

    /// <summary>The line along which the curve leaves a point, if that is one of its ends.</summary>
    public Vector3D? TangentAt(Vector3D point, double precision)
    {
        if (point.DistanceTo(Points[0]) <= precision)
        {
            return Arc?.TangentAt(0).Normalized ?? Extrapolated(0, 1, 2);
        }

        return point.DistanceTo(Points[^1]) <= precision
            ? Arc?.TangentAt(Arc.Value.Turn).Normalized ?? Extrapolated(^1, ^2, ^3)
            : null;
    }

    private Vector3D Heading(Index from, Index to) => (Points[to] - Points[from]).Normalized ?? default;

    private Vector3D? Extrapolated(Index end, Index next, Index third)
    {
        if (Points.Length < 3 || Heading(end, next).Dot(Heading(next, third)) < Smooth)
        {
            return null;
        }

        // The tangent of the circle through the three points.
        return (Heading(end, next) + Heading(end, third) - Heading(next, third)).Normalized;
    }
}
