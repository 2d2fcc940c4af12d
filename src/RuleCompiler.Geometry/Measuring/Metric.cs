using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Measuring;

/// <summary>One kind of distance between bodies.</summary>
/// <param name="OfBoxes">Never more than the distance of any bodies in these boxes.</param>
/// <param name="OfBodies">Their distance, or the third argument if that is less.</param>
internal sealed record Metric(Func<Box, Box, double> OfBoxes, Func<Body, Body, double, double> OfBodies)
{
    /// <summary>The same for bodies of which neither is inside the other, which spares finding that out.</summary>
    public Func<Body, Body, double, double> OfSurfaces { get; init; } = OfBodies;

    /// <summary>Whether the distance of two meshes is surely that of the true shapes, as no curve plays a part.</summary>
    public bool IsTrue(Body a, Body b, double metres)
    {
        var (excess, shortfall) = a.Deviation + b.Deviation;
        var stray = Math.Max(excess, shortfall);
        if (!double.IsFinite(stray))
        {
            return false;
        }

        bool AreCurvesFar(Body curved, Body other) => !Array.Exists(
            curved.Curves, box => other.Hull.Tree.Any(new Nearby(this, other.Hull, Boxes.Grown(box, stray), metres + stray)));

        return (AreCurvesFar(a, b) && AreCurvesFar(b, a))
            || (metres < Estimate.Noise && OfBodies(a.Uncurved, b.Uncurved, 2 * Estimate.Noise) < Estimate.Noise);
    }

    private readonly struct Nearby(Metric metric, Hull hull, Box from, double reach) : IBoxSearch
    {
        public bool Reaches(in Box box) => metric.OfBoxes(from, hull.Place(box)) <= reach;

        public bool Finds(int item) => true;
    }
}
