using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using Line = (RuleCompiler.Geometry.Primitives.Vector3D From, RuleCompiler.Geometry.Primitives.Vector3D To);

namespace RuleCompiler.Geometry.Fillings;

/// <summary>
/// A level cut through a door, with X along its width and Y through it. It is only lines, so it is the same for one mesh as for
/// many solids.
/// </summary>
internal sealed class DoorCut
{
    /// <summary>Metres by which a jamb must stand out from the leaf.</summary>
    private const double Proud = 0.004;

    /// <summary>Metres. No line of a lining or a handle is as long and askew.</summary>
    private const double ShortestOpenFace = 0.25;

    /// <summary>Metres from a jamb's face: in its stop, and in the lining behind that.</summary>
    private static readonly double[] IntoJamb = [0.0041, 0.0213, 0.0417];

    private readonly List<Line> _lines;
    private readonly Vector3D[] _corners;

    private DoorCut(List<Line> lines)
    {
        _lines = lines;
        _corners = [.. lines.SelectMany(EndsOf)];
    }

    public static DoorCut Through(Facet[] facets, double height)
    {
        var plane = new HalfSpace(new Vector3D(0, 0, height), Frame.Identity.Z);
        List<Line> lines = [];
        foreach (var facet in facets)
        {
            var bounds = facet.Bounds;
            var isNear = bounds.Min.Z < height + Proud && bounds.Max.Z > height - Proud;
            if (isNear && Splitting.Crossing(facet, plane, Estimate.Noise) is { } line)
            {
                lines.Add(line);
            }
        }

        return new(lines);
    }

    /// <summary>From its front to its back at one place; null where there is nothing.</summary>
    public Stretch? DepthAt(double x)
    {
        Stretch? depth = null;
        foreach (var (from, to) in _lines)
        {
            if ((from.X > x) != (to.X > x))
            {
                depth = Stretch.Around(depth, double.Lerp(from.Y, to.Y, (x - from.X) / (to.X - from.X)));
            }
        }

        return depth;
    }

    /// <summary>Between the nearest things on either side of a place that stand out from a leaf.</summary>
    public Stretch? GapAround(double x, Stretch leaf)
    {
        var low = double.NegativeInfinity;
        var high = double.PositiveInfinity;
        foreach (var corner in _corners)
        {
            if (leaf.Holds(corner.Y, Proud))
            {
                continue;
            }

            if (corner.X < x)
            {
                low = Math.Max(low, corner.X);
            }
            else
            {
                high = Math.Min(high, corner.X);
            }
        }

        return double.IsFinite(high - low) ? new(low, high) : null;
    }

    /// <summary>From the front to the back of the jamb that starts at a place and goes on one way, 1 or -1, along X.</summary>
    public Stretch? DepthOfJamb(double x, int way) => Stretch.Around(IntoJamb.Select(step => DepthAt(x + (way * step))));

    /// <summary>The places at which faces run through a leaf that is thick on both sides of them, as where two meet.</summary>
    public IEnumerable<double> Joints(Stretch within, double thickness)
    {
        const double Rebate = 0.025;
        var across = _lines.FindAll(line => Math.Abs(line.To.Y - line.From.Y) > Math.Abs(line.To.X - line.From.X)
            && within.Holds(line.From.X));
        return across.Select(line => line.From.X).DistinctBy(x => Math.Round(x, 3)).Where(IsJoint);

        bool IsJoint(double x)
        {
            var faces = across.Where(line => Math.Abs(line.From.X - x) < Rebate);
            return Stretch.Around(faces.SelectMany(line => (double[])[line.From.Y, line.To.Y]))?.Size > 0.8 * thickness
                && DepthAt(x - Rebate)?.Size > 0.7 * thickness && DepthAt(x + Rebate)?.Size > 0.7 * thickness;
        }
    }

    /// <summary>The side along Y, as 1 or -1, on which a leaf with stepped edges is wider; 0 if it has none.</summary>
    public int WiderFace(Stretch door)
    {
        const double ThinnestLeaf = 0.03;
        const double WidestFrame = 0.15;
        const double LeastStep = 0.008;
        if (DepthAt(door.Low + (0.431 * door.Size)) is not { Size: >= ThinnestLeaf } leaf)
        {
            return 0;
        }

        Stretch? EdgesAt(double y)
        {
            var edges = _lines.Where(line => (line.From.Y > y) != (line.To.Y > y)).Select(line => line.From.X)
                .Where(x => !door.Holds(x, -WidestFrame)).ToLookup(x => x < door.Middle);
            return edges.Count == 2 ? new(edges[true].Max(), edges[false].Min()) : null;
        }

        static bool Overlaps(Stretch? face, Stretch? other) =>
            other?.Low - face?.Low > LeastStep && face?.High - other?.High > LeastStep;

        var front = EdgesAt(leaf.High - Proud);
        var back = EdgesAt(leaf.Low + Proud);
        if (Overlaps(front, back))
        {
            return 1;
        }

        return Overlaps(back, front) ? -1 : 0;
    }

    /// <summary>The bay of a single leaf that is drawn ajar or open; null if there is no such leaf.</summary>
    public Bay? OpenBay(double middle)
    {
        var faces = _lines.FindAll(line => line.From.DistanceTo(line.To) > ShortestOpenFace && IsAskew(line.To - line.From));
        if (faces.Count == 0)
        {
            return null;
        }

        var longest = faces.MaxBy(line => line.From.DistanceTo(line.To));
        faces.RemoveAll(line => line.From.DistanceTo(line.To) < 0.8 * longest.From.DistanceTo(longest.To));
        var axes = Frame.FromAxes(default, null, longest.To - longest.From).Transposed();
        var leaf = Box.Around([.. faces.SelectMany(EndsOf).Select(axes.Place)]);
        var jambs = _corners.Where(corner => !Boxes.Meet(leaf, new(axes.Place(corner), axes.Place(corner)), Proud)).ToList();
        var sides = jambs.ToLookup(corner => corner.X < middle, corner => corner.X);
        if (sides.Count < 2)
        {
            return null;
        }

        var lining = Stretch.Around(jambs.Select(corner => corner.Y))!.Value;
        var reach = Stretch.Around(faces.SelectMany(EndsOf).Select(corner => corner.Y))!.Value;
        var gap = new Stretch(sides[true].Max(), sides[false].Min());
        return Math.Abs(gap.Size - (leaf.Max.X - leaf.Min.X)) < 0.1 ? new(gap, leaf.Max.Y - leaf.Min.Y, reach, lining, []) : null;

        static bool IsAskew(Vector3D run) => Math.Abs(run.Y) > 0.03 * Math.Abs(run.X);
    }

    private static Vector3D[] EndsOf(Line line) => [line.From, line.To];
}
