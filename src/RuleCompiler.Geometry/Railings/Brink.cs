using RuleCompiler.Geometry.Decks;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Railings;

/// <summary>A point on the edge of a walking surface, and the level direction in which one would step off it.</summary>
internal readonly record struct Brink(Vector3D At, Vector3D Outward)
{
    /// <summary>Metres over the edge above which nothing holds one back.</summary>
    public const double HighestGuard = 1.5;

    /// <summary>Metres beyond the edge at which a foot would land.</summary>
    private const double Stride = 0.3;

    private const double Spacing = 0.1;

    /// <summary>Half of the gap that a guard may leave, as at a newel.</summary>
    private const double HalfGap = 0.15;

    private const double HighestStep = 0.35;
    private const double LowestGuard = 0.5;

    private static readonly Vector3D Up = Frame.Identity.Z;

    public static IEnumerable<Brink> Around(Deck surface) =>
        from edge in surface.Panes.Where(pane => !pane.IsSliver).SelectMany(pane => pane.Edges)
        where edge.Length > Deck.Joint && !surface.Beyond(edge).Any()
        from point in edge.Stations(Spacing)
        select new Brink(point, edge.Right);

    /// <summary>Where one would land; null if nothing is there.</summary>
    public Vector3D? LandingOn(Deck ground)
    {
        // No foot falls through a joint, such as that between a stair and its floor.
        const double WidestJoint = 0.06;
        var highest = At.Z + HighestStep;
        Vector3D[] spots = [At + (Outward * Stride), At + (Outward * (Stride - WidestJoint))];
        var below = spots.SelectMany(spot => ground.Over(spot).Select(pane => pane.Onto(spot)))
            .Where(point => point.Z <= highest).ToList();
        return below.Count == 0 ? null : below.MaxBy(point => point.Z);
    }

    public bool IsGuardedBy(Body body)
    {
        var along = Stretch.RightOf(Outward);
        (Vector3D Inward, double Distance)[] sides =
        [
            (Up, LowestGuard), (Up * -1, -HighestGuard), (Outward, -TopRail.Reach), (Outward * -1, -TopRail.Reach),
            (along, -HalfGap), (along * -1, -HalfGap),
        ];
        var middle = At + (Up * ((LowestGuard + HighestGuard) / 2));
        foreach (var facet in body.FacetsNear(new(middle, middle), HighestGuard - LowestGuard))
        {
            Patch? inside = new(facet);
            foreach (var (inward, distance) in sides)
            {
                inside = inside?.Beyond(At + (inward * distance), inward);
            }

            if (inside is not null)
            {
                return true;
            }
        }

        return false;
    }
}
