namespace RuleCompiler.Geometry.Primitives;

/// <summary>A triangle in the world. It may have no area, as when it is seen edge on in plan.</summary>
internal record struct Facet(Vector3D A, Vector3D B, Vector3D C)
{
    // Fields, since the many calls of getters would use up what the JIT inlines into a search.
    public Vector3D A = A;
    public Vector3D B = B;
    public Vector3D C = C;

    public readonly Box Bounds => new(Boxes.Least(Boxes.Least(A, B), C), Boxes.Most(Boxes.Most(A, B), C));

    /// <summary>At right angles to it, and as long as its area is large.</summary>
    public readonly Vector3D AreaVector => (B - A).Cross(C - A) * 0.5;

    public readonly Vector3D? Normal => AreaVector.Normalized;

    public readonly Vector3D Centre => (A + B + C) * (1.0 / 3);

    public readonly Facet InPlan => new(A with { Z = 0 }, B with { Z = 0 }, C with { Z = 0 });

    /// <summary>Its corners, round and round.</summary>
    public readonly Vector3D this[int corner] => (corner % 3) switch { 0 => A, 1 => B, _ => C };

    public readonly bool SharesCornerWith(in Facet other) => HasCorner(other.A) || HasCorner(other.B) || HasCorner(other.C);

    /// <summary>Whether it reaches more than some metres to each side of another's plane.</summary>
    public readonly bool Straddles(in Facet other, double metres)
    {
        var normal = other.AreaVector;
        var least = metres * normal.Length();
        var a = (A - other.A).Dot(normal);
        var b = (B - other.A).Dot(normal);
        var c = (C - other.A).Dot(normal);
        return (a > least || b > least || c > least) && (a < -least || b < -least || c < -least);
    }

    /// <summary>Whether a segment goes through it.</summary>
    public readonly bool IsHitBy(Vector3D from, Vector3D to)
    {
        var normal = AreaVector;
        var before = (from - A).Dot(normal);
        var after = (to - A).Dot(normal);
        return (before > 0) != (after > 0) && IsUnder(from + ((to - from) * (before / (before - after))), normal)
            && normal.Dot(normal) > 1e-24;
    }

    /// <summary>How far along a segment its plane lies, from 0 to 1.</summary>
    public readonly double Crossing(Vector3D from, Vector3D to) => (A - from).Dot(AreaVector) / (to - from).Dot(AreaVector);

    public readonly double DistanceTo(Vector3D point)
    {
        var least = HeightOf(point);
        for (var i = 0; i < 3; i++)
        {
            least = Math.Min(least, BetweenSegments(this[i], this[i + 1], point, point));
        }

        return least;
    }

    /// <summary>Whether a point is no farther than some metres. Its plane alone rules out most.</summary>
    public readonly bool IsWithin(double metres, Vector3D point)
    {
        const double Sliver = 1e-12;
        var normal = AreaVector;
        var height = (point - A).Dot(normal);
        var isOffPlane = height * height > (metres * metres * normal.Dot(normal) * 1.0001) + (Sliver * Sliver);
        return !isOffPlane && DistanceTo(point) <= metres;
    }

    /// <summary>Triangles that do not cross are nearest between two edges, or from a corner to a face.</summary>
    public readonly double DistanceTo(in Facet other)
    {
        var least = double.PositiveInfinity;
        for (var i = 0; i < 3; i++)
        {
            if (IsHitBy(other[i], other[i + 1]) || other.IsHitBy(this[i], this[i + 1]))
            {
                return 0;
            }

            least = Math.Min(least, Math.Min(HeightOf(other[i]), other.HeightOf(this[i])));
            for (var j = 0; j < 3; j++)
            {
                least = Math.Min(least, BetweenSegments(this[i], this[i + 1], other[j], other[j + 1]));
            }
        }

        return least;
    }

    private static double BetweenSegments(Vector3D from1, Vector3D to1, Vector3D from2, Vector3D to2)
    {
        var u = to1 - from1;
        var v = to2 - from2;
        var offset = from1 - from2;
        var uu = u.Dot(u);
        var uv = u.Dot(v);
        var vv = v.Dot(v);
        var uo = u.Dot(offset);
        var vo = v.Dot(offset);
        var s = Share((uv * vo) - (vv * uo), (uu * vv) - (uv * uv));
        var t = Share((uv * s) + vo, vv);
        var gap = offset + (u * Share((uv * t) - uo, uu)) - (v * t);
        return Math.Sqrt(gap.Dot(gap));

        static double Share(double part, double whole) => whole > 0 ? Math.Clamp(part / whole, 0, 1) : 0;
    }

    /// <summary>The distance to a point that is straight above or below it; infinite to any other.</summary>
    private readonly double HeightOf(Vector3D point) =>
        Normal is { } normal && IsUnder(point, normal) ? Math.Abs((point - A).Dot(normal)) : double.PositiveInfinity;

    private readonly bool HasCorner(Vector3D point) => A == point || B == point || C == point;

    private readonly bool IsUnder(Vector3D point, Vector3D normal) =>
        (B - A).Cross(point - A).Dot(normal) >= 0 && (C - B).Cross(point - B).Dot(normal) >= 0
        && (A - C).Cross(point - C).Dot(normal) >= 0;
}
