using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Measuring;

internal static class Distances
{
    private static readonly Vector3D Up = new(0, 0, 1);

    public static Metric Direct { get; } = new(Boxes.Gap, InSpace) { OfSurfaces = BetweenSurfaces };

    public static Metric Horizontal { get; } = new(Boxes.GapInPlan, InPlan);

    public static Metric Vertical { get; } = new(Boxes.GapInHeight, InHeight);

    private static double InSpace(Body a, Body b, double cutoff) =>
        BetweenSurfaces(a, b, cutoff) is > 0 and var distance && !Encloses(a, b) && !Encloses(b, a) ? distance : 0;

    private static double InPlan(Body a, Body b, double cutoff) =>
        a.Hull.Tree.Least(b.Hull.Tree, new Level(a.Hull, b.Hull), cutoff);

    private static double InHeight(Body a, Body b, double cutoff) => Overlaps.Between(a, b)
        ? 0
        : a.Tree.Least(b.Tree, new Upright(a.Facets, b.Facets), cutoff);

    private static double BetweenSurfaces(Body a, Body b, double cutoff) =>
        a.Hull.Tree.Least(b.Hull.Tree, new Straight(a.Hull, b.Hull), cutoff);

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
            var isOnSamePiece = i > 0 && facets[i].SharesCornerWith(facets[i - 1]);
            if (!isOnSamePiece && outer.Contains(facets[i].A))
            {
                return true;
            }
        }

        return false;
    }

    private static double ClearHeight(Facet a, Facet b)
    {
        const double Steep = 1e-4;
        if (a.Normal is not { Z: > Steep or < -Steep } || b.Normal is not { Z: > Steep or < -Steep } normal
            || new Patch(a).Behind(b, Up) is not { } shared)
        {
            return double.PositiveInfinity;
        }

        var (low, high) = shared.Span(b.A, normal * (1 / normal.Z));
        return Math.Max(0, Math.Max(low, -high));
    }

    private readonly struct Straight(Hull one, Hull other) : IPairMeasure
    {
        public double OfBoxes(in Box own, in Box theirs) => Boxes.Gap(one.Place(own), other.Place(theirs));

        public double OfItems(int own, int theirs, double least) => Between(one.FacetAt(own), other.FacetAt(theirs), least);
    }

    private readonly struct Level(Hull one, Hull other) : IPairMeasure
    {
        public double OfBoxes(in Box own, in Box theirs) => Boxes.GapInPlan(one.Place(own), other.Place(theirs));

        public double OfItems(int own, int theirs, double least) =>
            Between(one.FacetAt(own).InPlan, other.FacetAt(theirs).InPlan, least);
    }

    private readonly struct Upright(Facet[] one, Facet[] other) : IPairMeasure
    {
        public double OfBoxes(in Box own, in Box theirs) => Boxes.GapInHeight(own, theirs);

        public double OfItems(int own, int theirs, double least) => ClearHeight(one[own], other[theirs]);
    }
}
