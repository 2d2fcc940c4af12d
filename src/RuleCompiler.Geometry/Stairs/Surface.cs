using NetTopologySuite.Geometries;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Stairs;

/// <summary>The top of a tread or a landing, as far as the steps above leave it free.</summary>
internal sealed class Surface(Polygon plan, double height)
{
    public Polygon Plan => plan;

    public double Height => height;

    /// <summary>Its corners, anticlockwise from above.</summary>
    public IReadOnlyList<Vector3D> Outline { get; } = CornersOf(plan, height);

    public Vector3D Inside => new(plan.InteriorPoint.X, plan.InteriorPoint.Y, height);

    public IEnumerable<(Vector3D From, Vector3D To)> Edges =>
        Outline.Select((corner, i) => (corner, Outline[(i + 1) % Outline.Count]));

    /// <summary>How far it goes on from a point on it, in a level direction of length 1.</summary>
    public double Reach(Vector3D from, Vector3D direction)
    {
        // A point on the outline does not end there.
        const double Start = 0.005;
        var side = new Vector3D(-direction.Y, direction.X, 0);
        var crossings =
            from edge in Edges
            let before = (edge.From - @from).Dot(side)
            let after = (edge.To - @from).Dot(side)
            where before <= 0 && after > 0
            let crossing = edge.From + ((edge.To - edge.From) * (before / (before - after)))
            select (crossing - @from).Dot(direction);
        return crossings.Where(distance => distance > Start).DefaultIfEmpty(0).Min();
    }

    public static Polygon PlanOf(params IReadOnlyList<Vector3D> corners) =>
        new(new LinearRing([.. corners.Append(corners[0]).Select(corner => new Coordinate(corner.X, corner.Y))]));

    private static List<Vector3D> CornersOf(Polygon plan, double height)
    {
        var corners = plan.Shell.Coordinates.Skip(1).Select(corner => new Vector3D(corner.X, corner.Y, height)).ToList();
        return plan.Shell.IsCCW ? corners : corners.Backwards();
    }
}
