using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Measuring;

/// <summary>One kind of distance between bodies.</summary>
/// <param name="OfBoxes">Never more than the distance of any bodies in these boxes.</param>
/// <param name="OfBodies">Their distance, or the third argument if that is less.</param>
internal sealed record Metric(Func<Box, Box, double> OfBoxes, Func<Body, Body, double, double> OfBodies)
{
    /// <summary>Whether a distance between two meshes is that of the true shapes, as all that is curved lies farther off.</summary>
    public bool IsTrue(Body a, Body b, double metres)
    {
        var (excess, shortfall) = a.Deviation + b.Deviation;
        var stray = Math.Max(excess, shortfall);
        return double.IsFinite(stray) && AreCurvesFar(a, b) && AreCurvesFar(b, a);

        bool AreCurvesFar(Body curved, Body other) =>
            !Array.Exists(curved.Curves, box => other.Tree.Any(new Nearby(this, Boxes.Grown(box, stray), metres + stray)));
    }

    private readonly struct Nearby(Metric metric, Box curve, double reach) : IBoxSearch
    {
        public bool Reaches(in Box box) => metric.OfBoxes(curve, box) <= reach;

        public bool Finds(int item) => true;
    }
}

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
        : a.Tree.Least(b.Tree, Boxes.GapInHeight, (i, j, _) => ClearHeight(a.Facets[i], b.Facets[j]), cutoff);

    private static double BetweenSurfaces(Body a, Body b, double cutoff) =>
        a.Tree.Least(b.Tree, Boxes.Gap, (i, j, least) => Between(a.Facets[i], b.Facets[j], least), cutoff);

    private static double Between(in Facet a, in Facet b, double cutoff) => AreApart(a, b, cutoff) ? cutoff : a.DistanceTo(b);

    /// <summary>Along the line between their middles, which is quick, and tells far more than boxes do of far facets.</summary>
    private static bool AreApart(in Facet a, in Facet b, double distance)
    {
        var line = b.A - a.A + (b.B - a.B) + (b.C - a.C);
        var end = Math.Max(0, Math.Max((a.B - a.A).Dot(line), (a.C - a.A).Dot(line)));
        var start = Math.Min((b.A - a.A).Dot(line), Math.Min((b.B - a.A).Dot(line), (b.C - a.A).Dot(line)));
        return start - end > distance * line.Length();
    }

    /// <summary>For surfaces that do not meet. A body may be in several pieces, so one corner does not speak for all.</summary>
    private static bool Encloses(Body outer, Body inner)
    {
        if (!Boxes.Meet(outer.Bounds, inner.Bounds, 0))
        {
            return false;
        }

        var facets = inner.Facets;
        for (var i = 0; i < facets.Length; i++)
        {
            var isOnSamePiece = i > 0 && ShareCorner(facets[i], facets[i - 1]);
            if (!isOnSamePiece && outer.Contains(facets[i].A))
            {
                return true;
            }
        }

        return false;
    }

    private static bool ShareCorner(in Facet a, in Facet b) => HasCorner(a, b.A) || HasCorner(a, b.B) || HasCorner(a, b.C);

    private static bool HasCorner(in Facet facet, Vector3D point) => facet.A == point || facet.B == point || facet.C == point;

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
