using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Measuring;

/// <summary>
/// Sizes along a shape's own axes. Many exporters leave the placement unturned and turn the solid instead, so the
/// placement's axes are used only if the edges of the largest faces give no tighter box.
/// </summary>
internal static class Extents
{
    private const int FacesTried = 4;
    private const double Tighter = 0.98;

    private static readonly PerShape<Vector3D?> Normals = new(shape => LargestFacets(shape)[0].Normal);

    /// <summary>The sides of its rectangle in plan, the one along the placement's X axis first if it lies that way.</summary>
    public static (Estimate Along, Estimate Across) InPlan(Shape shape)
    {
        var edges = TurnedFacets(shape).SelectMany(EdgesOf).Prepend(shape.Frame.Y).Prepend(shape.Frame.X)
            .Concat(SidesOfSweep(shape));
        var frames = edges.Select(edge => (edge with { Z = 0 }).Normalized).OfType<Vector3D>().Append(Frame.Identity.X)
            .Select(x => Frame.FromAxes(default, null, x));
        var axes = Tightest(shape, [.. frames], frame => [frame.X, frame.Y]);
        return (shape.Reach.Across(axes.X), shape.Reach.Across(axes.Y));
    }

    /// <summary>The axes of its box, which may lie any way.</summary>
    public static Frame AxesOf(Shape shape)
    {
        var ofFaces = TurnedFacets(shape).SelectMany(EdgesOf, (facet, edge) => Frame.FromAxes(default, facet.Normal, edge));
        var ofSweep = shape.Form.Runs.Take(1).Select(run => Sections.Of(run).Axes);
        var own = Frame.FromAxes(default, shape.Frame.Z, shape.Frame.X);
        return Tightest(shape, [own, .. ofSweep, .. ofFaces], frame => [frame.X, frame.Y, frame.Z]);
    }

    /// <summary>The first of some frames, unless a later one gives a clearly smaller bulk.</summary>
    public static Frame Tightest(IEnumerable<Frame> frames, Func<Frame, double> bulk) => frames
        .Select(frame => (Frame: frame, Bulk: bulk(frame)))
        .Aggregate((best, next) => next.Bulk < Tighter * best.Bulk ? next : best).Frame;

    /// <summary>From where to where it reaches along a direction.</summary>
    public static (double Low, double High) Along(Shape shape, Vector3D direction)
    {
        var low = double.PositiveInfinity;
        var high = double.NegativeInfinity;
        foreach (var vertex in shape.Vertices)
        {
            var along = vertex.Dot(direction);
            low = double.MinNative(low, along);
            high = double.MaxNative(high, along);
        }

        return (low, high);
    }

    /// <summary>The direction in which a wall, a slab or a pane is thin: that of its largest face.</summary>
    public static Vector3D? NormalOf(Shape shape) => Normals.Of(shape);

    /// <summary>The same in plan, at length 1. It is the X axis for a shape that lies flat.</summary>
    public static Vector3D LevelNormalOf(Shape shape) =>
        ((NormalOf(shape) ?? default) with { Z = 0 }).Normalized ?? Frame.Identity.X;

    // A detailed shape is a catalogue item, which is modelled on its own axes.
    private static List<Facet> TurnedFacets(Shape shape) => shape.IsDetailed ? [] : LargestFacets(shape);

    private static List<Facet> LargestFacets(Shape shape)
    {
        List<(Facet Facet, double Size)> largest = new(FacesTried + 1);
        for (var i = 0; i < shape.FacetCount; i++)
        {
            var facet = shape.FacetAt(i);
            var size = facet.AreaVector.Dot(facet.AreaVector);
            var place = largest.Count;
            while (place > 0 && largest[place - 1].Size < size)
            {
                place--;
            }

            if (place < FacesTried)
            {
                largest.Insert(place, (facet, size));
                largest.RemoveRange(Math.Min(largest.Count, FacesTried), Math.Max(0, largest.Count - FacesTried));
            }
        }

        return largest.ConvertAll(each => each.Facet);
    }

    private static Vector3D[] EdgesOf(Facet facet) => [facet.B - facet.A, facet.C - facet.B, facet.A - facet.C];

    /// <summary>Holes leave a face few triangles that have its edges.</summary>
    private static Vector3D[] SidesOfSweep(Shape shape) =>
        shape.Form is { IsCarved: true, Runs: [var run, ..] } && Sections.Of(run).Axes is var axes ? [axes.X, axes.Y] : [];

    private static Frame Tightest(Shape shape, List<Frame> frames, Func<Frame, Vector3D[]> axesOf)
    {
        var onMesh = Tightest(frames, frame => axesOf(frame).Aggregate(1.0, (bulk, axis) => bulk * SideOnMesh(axis)));

        // Facets make a round shape look tighter across their flats.
        return shape.Form.Reach is { } reach && onMesh != frames[0]
            ? Tightest([frames[0], onMesh], frame => axesOf(frame).Aggregate(1.0, (bulk, axis) => bulk * reach.Across(axis).Most))
            : onMesh;

        double SideOnMesh(Vector3D axis)
        {
            var (low, high) = Along(shape, axis);
            return high - low;
        }
    }
}
