using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Routes;

/// <summary>Where routes end.</summary>
/// <param name="At">A point of a cell, which need not be one of the network's.</param>
/// <param name="Metres">What is left from there to the target.</param>
/// <param name="Target">A number that tells which target it is.</param>
internal sealed record Goal(Waypoint At, double Metres, int Target);

/// <summary>A point of a route, and all the rest of it.</summary>
/// <param name="At">The point.</param>
/// <param name="Metres">From here to the end.</param>
/// <param name="Next">Null at the end.</param>
/// <param name="Way">What leads to the next point, unless that is in sight.</param>
/// <param name="Goal">The end.</param>
internal sealed record Leg(Waypoint At, double Metres, Leg? Next, Way? Way, Goal Goal)
{
    /// <summary>False if it goes on from a corner at which a route from the point would not bend.</summary>
    public bool IsWorthHeadingFor(Vector3D point)
    {
        if (Next is null || At.Corner is not { } corner)
        {
            return true;
        }

        // Over uneven ground the shortest route need not be taut in plan.
        return corner.IsGrazedFrom(point) && (!At.Cell!.IsLevel || corner.Hides(point, Next.At.Position));
    }

    public IEnumerable<Leg> Onward()
    {
        for (var leg = this; leg is not null; leg = leg.Next)
        {
            yield return leg;
        }
    }
}
