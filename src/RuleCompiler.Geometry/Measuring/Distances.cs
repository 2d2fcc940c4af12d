using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Measuring;

/// <summary>One kind of distance between bodies.</summary>
/// <param name="OfBoxes">Never more than the distance of any bodies in these boxes.</param>
/// <param name="OfBodies">Their distance, or the third argument if that is less.</param>
internal sealed record Metric(Func<Box, Box, double> OfBoxes, Func<Body, Body, double, double> OfBodies);

internal static class Distances
{
    private static readonly Vector3D Up = new(0, 0, 1);

    public static Metric Direct { get; } = new(Boxes.Gap, InSpace);

    public static Metric Horizontal { get; } = new(Boxes.GapInPlan, InPlan);

    public static Metric Vertical { get; } = new(Boxes.GapInHeight, InHeight);

    private static double InSpace(Body a, Body b, double cutoff) =>
        BetweenSurfaces(a, b, cutoff) is > 0 and var distance && !Encloses(a, b) && !Encloses(b, a) ? distance : 0;

    private static double InPlan(Body a, Body b, double cutoff) => BetweenSurfaces(a.InPlan, b.InPlan, cutoff);

    private static double InHeight(Body a, Body b, double cutoff) => Overlaps.Between(a, b)
        ? 0
        : a.Tree.Least(b.Tree, Boxes.GapInHeight, (i, j) => ClearHeight(a.Facets[i], b.Facets[j]), cutoff);

    private static double BetweenSurfaces(Body a, Body b, double cutoff) =>
        a.Tree.Least(b.Tree, Boxes.Gap, (i, j) => a.Facets[i].DistanceTo(b.Facets[j]), cutoff);

    /// <summary>For surfaces that do not meet. A body may be in several pieces, so one corner does not speak for all.</summary>
    private static bool Encloses(Body outer, Body inner) =>
        Boxes.Meet(outer.Bounds, inner.Bounds, 0) && inner.Facets.Any(facet => outer.Contains(facet.A));

    private static double ClearHeight(Facet a, Facet b)
    {
        const double Upright = 1e-4;
        if (a.Normal is not { Z: > Upright or < -Upright } || b.Normal is not { Z: > Upright or < -Upright } normal
            || new Patch(a).Behind(b, Up) is not { } shared)
        {
            return double.PositiveInfinity;
        }

        var (low, high) = shared.Span(b.A, normal * (1 / normal.Z));
        return Math.Max(0, Math.Max(low, -high));
    }
}
