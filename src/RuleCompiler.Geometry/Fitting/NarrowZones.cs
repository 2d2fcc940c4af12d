using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Fitting;

/// <summary>Finds where a floor is narrow, measured square to one of its edges or between two corners.</summary>
internal static class NarrowZones
{
    /// <summary>Half of the metres within which two zones are one, as those before the facets of a round column are.</summary>
    private const double Merge = 0.1;

    /// <summary>Half the length of a zone between two corners.</summary>
    private const double Thread = 0.0005;

    /// <summary>Where its width lies between two limits, in metres.</summary>
    public static Figure Of(Figure floor, double least, double most)
    {
        var edges = floor.Edges.ToList();
        var tree = new BoxTree([.. edges.Select(edge => Boxes.Around(edge.From, edge.To))]);
        var beforeEdges =
            from edge in edges
            from other in tree.Near(Boxes.Around(edge.From, edge.To), most)
            select Before(edge, edges[other], least, most);
        var zones = Figure.OfAll(beforeEdges.OfType<Vector3D[]>().Concat(BetweenCorners(floor, least, most)));
        return zones.Grown(Merge).Grown(-Merge).Union(zones);
    }

    /// <summary>The floor from an edge straight across to another, where that is so far.</summary>
    private static Vector3D[]? Before(
        (Vector3D From, Vector3D To) edge, (Vector3D From, Vector3D To) other, double least, double most)
    {
        if ((edge.To - edge.From).Normalized is not { } along)
        {
            return null;
        }

        var inward = Frame.Identity.Z.Cross(along);
        var facing = Beyond(other, edge.From, along);
        facing = Beyond(facing, edge.To, along * -1);
        facing = Beyond(facing, edge.From + (inward * least), inward);
        facing = Beyond(facing, edge.From + (inward * most), inward * -1);
        Vector3D Foot(Vector3D point) => edge.From + (along * (point - edge.From).Dot(along));

        return facing is var (from, to) && Math.Abs((to - from).Dot(along)) > Thread ? [from, to, Foot(to), Foot(from)] : null;
    }

    private static (Vector3D From, Vector3D To)? Beyond((Vector3D From, Vector3D To)? line, Vector3D point, Vector3D normal)
    {
        if (line is not var (from, to))
        {
            return null;
        }

        var before = (from - point).Dot(normal);
        var after = (to - point).Dot(normal);
        Vector3D Crossing() => from + ((to - from) * (before / (before - after)));

        return (before < 0, after < 0) switch
        {
            (true, true) => null,
            (true, false) => (Crossing(), to),
            (false, true) => (from, Crossing()),
            _ => line,
        };
    }

    private static IEnumerable<Vector3D[]> BetweenCorners(Figure floor, double least, double most)
    {
        var corners = floor.Loops.SelectMany(CornersOf).Where(corner => corner.Juts).ToList();
        var tree = new BoxTree([.. corners.Select(corner => new Box(corner.At, corner.At))]);
        return
            from one in corners
            from other in tree.Near(new(one.At, one.At), most).Select(index => corners[index])
            let gap = one.At.DistanceTo(other.At)
            where gap >= least && gap < most && one.PointsAt(other.At) && other.PointsAt(one.At)
            let side = Frame.Identity.Z.Cross(other.At - one.At) * (Thread / gap)
            select (Vector3D[])[one.At - side, other.At - side, other.At + side, one.At + side];
    }

    private static IEnumerable<Corner> CornersOf(Vector3D[] loop) =>
        loop.Select((previous, i) => new Corner(previous, loop[(i + 1) % loop.Length], loop[(i + 2) % loop.Length]));

    private sealed record Corner(Vector3D Previous, Vector3D At, Vector3D Next)
    {
        public bool Juts => (At - Previous).Cross(Next - At).Z < 0;

        /// <summary>Whether no point of its two edges is nearer.</summary>
        public bool PointsAt(Vector3D point) => (point - At).Dot(Previous - At) < 0 && (point - At).Dot(Next - At) < 0;
    }
}
