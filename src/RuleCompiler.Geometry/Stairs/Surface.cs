using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Stairs;

/// <summary>The top of a tread or a landing, as far as the steps above leave it free.</summary>
internal sealed class Surface(Figure plan, double height)
{
    public Figure Plan => plan;

    public double Height => height;

    /// <summary>Its corners, anticlockwise from above.</summary>
    public IReadOnlyList<Vector3D> Outline { get; } = [.. plan.Loops[0].Select(corner => corner with { Z = height })];

    public Vector3D Inside => plan.InnerPoint() with { Z = height };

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
}
