using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Routes;

/// <summary>
/// Finds the point of a floor whose route is longest. That is a corner, or a point from which two routes are equally long.
/// A step changes a route by no more than its own length, so triangles are halved until none can hold a worse point.
/// </summary>
internal static class WorstPoint
{
    /// <summary>Metres by which the worst point between two routes may be missed.</summary>
    private const double Tolerance = 0.01;

    private const int MostHalvings = 50_000;

    /// <param name="piece">A connected part of the cell.</param>
    /// <param name="routeFrom">The route from a point of it.</param>
    /// <returns>Null if no route leads from it.</returns>
    public static Leg? Of(Figure piece, Func<Vector3D, Leg?> routeFrom)
    {
        if (routeFrom(piece.InnerPoint()) is not { } worst)
        {
            return null;
        }

        PriorityQueue<Probe[], double> open = new();
        Dictionary<Vector3D, Probe> probes = [];
        foreach (var triangle in Triangles(piece))
        {
            Offer(Array.ConvertAll(triangle, At));
        }

        for (var i = 0; i < MostHalvings && open.TryDequeue(out var corners, out var bound)
            && -bound > worst.Metres + Tolerance; i++)
        {
            var longest = Enumerable.Range(0, 3).MaxBy(side => corners[side].DistanceTo(corners[(side + 1) % 3]));
            var from = corners[longest];
            var to = corners[(longest + 1) % 3];
            var middle = At((from.Point + to.Point) * 0.5);
            Offer([from, middle, corners[(longest + 2) % 3]]);
            Offer([middle, to, corners[(longest + 2) % 3]]);
        }

        return worst;

        Probe At(Vector3D point)
        {
            if (!probes.TryGetValue(point, out var probe))
            {
                var route = routeFrom(point);
                worst = route?.Metres > worst.Metres ? route : worst;
                probes[point] = probe = new(point, route?.Metres ?? 0);
            }

            return probe;
        }

        void Offer(Probe[] corners) => open.Enqueue(corners, -Bound(corners));
    }

    /// <summary>No route from within a triangle is longer.</summary>
    private static double Bound(Probe[] corners)
    {
        var bound = double.PositiveInfinity;
        for (var i = 0; i < 3; i++)
        {
            var farthest = Math.Max(corners[i].DistanceTo(corners[(i + 1) % 3]), corners[i].DistanceTo(corners[(i + 2) % 3]));
            bound = Math.Min(bound, corners[i].Metres + farthest);
        }

        return bound;
    }

    /// <summary>
    /// Cuts it into strips between the heights of its corners, which never fails on outlines that touch themselves.
    /// </summary>
    private static IEnumerable<Vector3D[]> Triangles(Figure figure)
    {
        var heights = figure.Loops.SelectMany(loop => loop).Select(corner => corner.Y).Distinct().Order().ToList();
        var edges = figure.Edges.ToList();
        foreach (var (low, high) in heights.Zip(heights.Skip(1)))
        {
            var sides = edges.Where(edge => (edge.From.Y > low) != (edge.To.Y > low))
                .Select(edge => (Low: AtHeight(edge, low), High: AtHeight(edge, high))).OrderBy(side => side.Low.X + side.High.X);
            foreach (var pair in sides.Chunk(2))
            {
                yield return [pair[0].Low, pair[^1].Low, pair[^1].High];
                yield return [pair[0].Low, pair[^1].High, pair[0].High];
            }
        }
    }

    private static Vector3D AtHeight((Vector3D From, Vector3D To) edge, double y) =>
        new(double.Lerp(edge.From.X, edge.To.X, (y - edge.From.Y) / (edge.To.Y - edge.From.Y)), y, 0);

    private sealed record Probe(Vector3D Point, double Metres)
    {
        public double DistanceTo(Probe other) => (Point - other.Point).Length();
    }
}
