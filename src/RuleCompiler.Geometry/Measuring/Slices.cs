using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using Span = (double Low, double High);

namespace RuleCompiler.Geometry.Measuring;

/// <summary>Cuts across the mesh of a bar, to see how it runs.</summary>
internal sealed class Slices(Shape shape)
{
    /// <summary>Where it is cut, as shares of its length. None is round, so that cuts miss the faces of a regular bar.</summary>
    private static readonly double[] Stations = [0.043, 0.157, 0.271, 0.389, 0.503, 0.617, 0.733, 0.847, 0.961];

    private readonly Facet[] _facets = Body.FacetsOf(shape);

    /// <summary>Whether all its faces run along a direction, but for the two ends.</summary>
    public bool IsPrism(Vector3D direction)
    {
        const double Askew = 0.02;
        var (low, high) = Extents.Along(shape, direction);
        return Array.TrueForAll(_facets, facet =>
            Math.Abs((facet.Normal ?? default).Dot(direction)) < Askew || IsAt(facet, low) || IsAt(facet, high));

        bool IsAt(Facet facet, double end) =>
            Enumerable.Range(0, 3).All(i => Math.Abs(facet[i].Dot(direction) - end) < Body.Tolerance);
    }

    /// <summary>The larger side of the section of a bent bar, roughly; null if the bar is straight.</summary>
    /// <param name="axes">Those of its box, the longest first.</param>
    /// <param name="mostOffCentre">How many sections wide the box of a straight bar may be, if that is not centred in it.</param>
    public double? SectionIfBent(List<Vector3D> axes, double mostOffCentre)
    {
        var (low, high) = Extents.Along(shape, axes[0]);
        var cuts = Stations.Select(share => Cut(new(axes[0] * double.Lerp(low, high, share), axes[0])))
            .Where(cut => cut.Count > 0).ToList();
        if (cuts.Count == 0)
        {
            return null;
        }

        var views = axes[1..].ConvertAll(axis => (Axis: axis, Cuts: cuts.ConvertAll(cut => Covered(cut, axis))));
        var section = views.Max(view => view.Cuts.Select(spans => spans.Sum(Size)).Order().ElementAt(cuts.Count / 2));
        var isBent = views.Exists(view => Wanders(view.Cuts, section) || IsOffCentre(view.Axis, view.Cuts));
        return isBent ? section : null;

        // As an L or a U is, whose box is mostly empty.
        bool IsOffCentre(Vector3D axis, List<List<Span>> covered)
        {
            var box = Extents.Along(shape, axis);
            var middle = (box.Low + box.High) / 2;
            return Size(box) > mostOffCentre * section
                && 2 * covered.Count(spans => spans.Exists(span => span.Low <= middle && middle <= span.High)) < covered.Count;
        }
    }

    /// <summary>The larger side of its section in the middle of an axis's longest chord; null if it is not there.</summary>
    public Estimate? WidthAround(Spine axis)
    {
        var (from, to) = axis.Points.Zip(axis.Points.Skip(1)).MaxBy(chord => chord.First.DistanceTo(chord.Second));
        var frame = Frame.FromAxes((from + to) * 0.5, to - from, Frame.Identity.Z);
        var cut = Cut(new(frame.Origin, frame.Z));
        if (cut.Count == 0)
        {
            return null;
        }

        // The plane may cut the bar again, further off.
        foreach (var across in (Vector3D[])[frame.X, frame.Y, frame.X])
        {
            var at = frame.Origin.Dot(across);
            var nearest = Covered(cut, across).MinBy(span => Math.Max(span.Low - at, at - span.High));
            cut = cut.FindAll(line => line.From.Dot(across) >= nearest.Low && line.From.Dot(across) <= nearest.High);
        }

        List<Vector3D> points = [.. cut.SelectMany(line => (Vector3D[])[line.From, line.To])];
        var lines = cut.Select(line => line.To - line.From).OrderByDescending(vector => vector.Length()).Take(2);
        var tightest = Extents.Tightest(
            lines.Select(line => Frame.FromAxes(default, frame.Z, line)).Prepend(frame), axes => Side(axes.X) * Side(axes.Y));
        var width = Math.Max(Side(tightest.X), Side(tightest.Y));
        return new(width, Math.Max(0, width - (2 * shape.Deviation.Excess)), width + (2 * shape.Deviation.Shortfall));

        double Side(Vector3D across) => Reaches.Furthest(points, across) + Reaches.Furthest(points, across * -1);
    }

    private static double Size(Span span) => span.High - span.Low;

    /// <summary>A straight bar has a core in all its sections, however it is notched or tapered. An arc has none.</summary>
    private static bool Wanders(List<List<Span>> cuts, double section)
    {
        var core = cuts.Min(spans => spans[^1].High) - cuts.Max(spans => spans[0].Low);
        var narrowest = cuts.Min(spans => spans[^1].High - spans[0].Low);
        return narrowest - core > section / 2;
    }

    /// <summary>The stretches of an axis that a cut covers, in order.</summary>
    private static List<Span> Covered(List<(Vector3D From, Vector3D To)> cut, Vector3D axis)
    {
        List<Span> covered = [];
        var spans = cut.Select(line => (From: line.From.Dot(axis), To: line.To.Dot(axis)))
            .Select(ends => (Low: Math.Min(ends.From, ends.To), High: Math.Max(ends.From, ends.To)));
        foreach (var span in spans.OrderBy(span => span.Low))
        {
            if (covered.Count > 0 && span.Low <= covered[^1].High + Body.Tolerance)
            {
                covered[^1] = (covered[^1].Low, Math.Max(covered[^1].High, span.High));
            }
            else
            {
                covered.Add(span);
            }
        }

        return covered;
    }

    private List<(Vector3D From, Vector3D To)> Cut(HalfSpace plane)
    {
        List<(Vector3D From, Vector3D To)> cut = [];
        foreach (var facet in _facets)
        {
            if (Splitting.Crossing(facet, plane, Estimate.Noise) is { } line)
            {
                cut.Add(line);
            }
        }

        return cut;
    }
}
