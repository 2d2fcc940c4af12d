using RuleCompiler.Geometry.Primitives;
using Segment = (RuleCompiler.Geometry.Primitives.Vector3D From, RuleCompiler.Geometry.Primitives.Vector3D To);

namespace RuleCompiler.Geometry.Meshing;

/// <summary>Splits a facet into convex pieces that no other facet crosses.</summary>
internal static class Splitting
{
    private const int SegmentsPerStep = 8;

    public static Vector3D CentreOf(List<Vector3D> piece) => piece.Aggregate((sum, corner) => sum + corner) * (1.0 / piece.Count);

    public static List<List<Vector3D>> Split(
        MeshingJob job, Facet facet, Vector3D normal, IEnumerable<Facet> others, double tolerance)
    {
        var plane = new HalfSpace(facet.A, normal);
        var cuts = others.Select(other => Crossing(other, plane, tolerance)).OfType<Segment>().ToList();
        for (var i = 0; i < 3 && cuts.Count > 0; i++)
        {
            cuts = Within(LeftOf((facet[i], facet[i + 1]), normal), cuts, tolerance);
        }

        List<List<Vector3D>> pieces = [];
        Stack<(List<Vector3D> Piece, List<Segment> Cuts)> open = new([([facet.A, facet.B, facet.C], cuts)]);
        while (open.TryPop(out var next))
        {
            job.Spend(1 + (next.Cuts.Count / SegmentsPerStep));
            if (next.Cuts.Count == 0)
            {
                pieces.Add(next.Piece);
                continue;
            }

            var pivot = next.Cuts.Count / 2;
            var left = LeftOf(next.Cuts[pivot], normal);
            next.Cuts.RemoveAt(pivot);
            var one = Within(left, next.Piece, tolerance);
            var other = Within(left.Opposite, next.Piece, tolerance);
            if (one is null || other is null)
            {
                open.Push(next);
                continue;
            }

            open.Push((one, Within(left, next.Cuts, tolerance)));
            open.Push((other, Within(left.Opposite, next.Cuts, tolerance)));
        }

        return pieces;
    }

    /// <summary>Where a facet crosses a plane, or stands on it with an edge.</summary>
    public static Segment? Crossing(Facet facet, HalfSpace plane, double tolerance)
    {
        Span<Vector3D> ends = stackalloc Vector3D[3];
        var count = 0;
        for (var i = 0; i < 3; i++)
        {
            var from = Height(plane, facet[i], tolerance);
            var to = Height(plane, facet[i + 1], tolerance);
            if (from == 0 || from * to < 0)
            {
                ends[count++] = from == 0 ? facet[i] : Between(facet[i], from, facet[i + 1], to);
            }
        }

        return count == 2 && ends[0].DistanceTo(ends[1]) > tolerance ? (ends[0], ends[1]) : null;
    }

    private static HalfSpace LeftOf(Segment line, Vector3D normal) =>
        new(line.From, normal.Cross(line.To - line.From).Normalized ?? default);

    private static double Height(HalfSpace side, Vector3D point, double tolerance) =>
        side.HeightOf(point) is var height && Math.Abs(height) > tolerance ? height : 0;

    private static Vector3D Between(Vector3D from, double fromHeight, Vector3D to, double toHeight) =>
        from + ((to - from) * (fromHeight / (fromHeight - toHeight)));

    private static List<Segment> Within(HalfSpace side, List<Segment> segments, double tolerance)
    {
        List<Segment> within = [];
        foreach (var (start, end) in segments)
        {
            var from = Height(side, start, tolerance);
            var to = Height(side, end, tolerance);
            if (from > 0 || to > 0)
            {
                within.Add((from < 0 ? Between(start, from, end, to) : start, to < 0 ? Between(start, from, end, to) : end));
            }
        }

        return within;
    }

    /// <summary>Null if no corner is clear of the plane on that side.</summary>
    private static List<Vector3D>? Within(HalfSpace side, List<Vector3D> piece, double tolerance)
    {
        List<Vector3D> within = [];
        var isClear = false;
        for (var i = 0; i < piece.Count; i++)
        {
            var next = piece[(i + 1) % piece.Count];
            var from = Height(side, piece[i], tolerance);
            var to = Height(side, next, tolerance);
            isClear |= from > 0;
            if (from >= 0)
            {
                within.Add(piece[i]);
            }

            if (from * to < 0)
            {
                within.Add(Between(piece[i], from, next, to));
            }
        }

        return isClear ? within : null;
    }
}
