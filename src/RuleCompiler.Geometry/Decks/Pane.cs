using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Decks;

/// <summary>A triangle that is not upright, so that it has a height over each point. It runs anticlockwise from above.</summary>
internal sealed class Pane
{
    public Pane(Facet facet)
    {
        Facet = facet.AreaVector.Z < 0 ? new(facet.A, facet.C, facet.B) : facet;
        var normal = Facet.AreaVector;
        Area = normal.Z;
        Gradient = new(-normal.X / normal.Z, -normal.Y / normal.Z, 0);
    }

    public Facet Facet { get; }

    /// <summary>In plan.</summary>
    public double Area { get; }

    /// <summary>Level, pointing uphill, and as long as the rise over one metre.</summary>
    public Vector3D Gradient { get; }

    public Vector3D Centre => Facet.Centre;

    /// <summary>So thin that the rounding of its corners decides its slope.</summary>
    public bool IsSliver => 2 * Area < 0.005 * Edges.Max(edge => edge.From.DistanceTo(edge.To));

    public IEnumerable<Stretch> Edges => [new(Facet.A, Facet.B), new(Facet.B, Facet.C), new(Facet.C, Facet.A)];

    public static List<Pane> Among(IEnumerable<Facet> facets, double steepest) =>
    [
        .. facets.Where(facet => Math.Abs(facet.AreaVector.Z) > 1e-9).Select(facet => new Pane(facet))
            .Where(pane => pane.Gradient.Length() <= steepest),
    ];

    /// <summary>The point of its plane that is straight above or below another.</summary>
    public Vector3D Onto(Vector3D point) => point with { Z = Facet.A.Z + Gradient.Dot(point - Facet.A) };

    public bool Covers(Vector3D point) =>
        (Facet.B - Facet.A).Cross(point - Facet.A).Z >= -1e-10 && (Facet.C - Facet.B).Cross(point - Facet.B).Z >= -1e-10
        && (Facet.A - Facet.C).Cross(point - Facet.C).Z >= -1e-10;

    /// <summary>Its point that is nearest to another in plan.</summary>
    public Vector3D NearestTo(Vector3D point)
    {
        if (Covers(point))
        {
            return Onto(point);
        }

        var inPlan = point with { Z = 0 };
        Vector3D OnEdge(int corner) => new Stretch(Facet[corner], Facet[corner + 1]).InPlan.NearestTo(inPlan);
        Vector3D Nearer(Vector3D one, Vector3D other) => other.DistanceTo(inPlan) < one.DistanceTo(inPlan) ? other : one;
        return Onto(Nearer(Nearer(OnEdge(0), OnEdge(1)), OnEdge(2)));
    }

    /// <summary>The part of it that lies on a line in plan, if any does.</summary>
    public Stretch? Along(Vector3D origin, Vector3D direction)
    {
        var enter = double.NegativeInfinity;
        var leave = double.PositiveInfinity;
        foreach (var edge in Edges)
        {
            var outside = (origin - edge.From).Dot(edge.Right);
            var rate = direction.Dot(edge.Right);
            if (rate > 1e-9)
            {
                leave = Math.Min(leave, -outside / rate);
            }
            else if (rate < -1e-9)
            {
                enter = Math.Max(enter, -outside / rate);
            }
            else if (outside > 1e-7)
            {
                return null;
            }
        }

        return enter < leave ? new(Onto(origin + (direction * enter)), Onto(origin + (direction * leave))) : null;
    }
}
