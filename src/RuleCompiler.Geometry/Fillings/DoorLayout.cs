using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Fillings;

/// <summary>Where a door's way, head, hinges and handle are, in its axes. An end is -1 or 1 along X.</summary>
internal sealed class DoorLayout
{
    /// <summary>Metres that a lining which is not shown may take, at each side and at the head.</summary>
    public const double WidestLining = 0.1;

    /// <summary>A narrower bay beside a wider one is a side light or a second leaf.</summary>
    public const double NarrowestPassage = 0.6;

    /// <summary>Metres through a door beyond which a leaf is open.</summary>
    private const double Ajar = 0.25;

    private static readonly int[] Ends = [-1, 1];

    private readonly Shape _mesh;
    private readonly Frame _back;
    private readonly Bay? _bay;

    public DoorLayout(Shape mesh, DoorShape shape)
    {
        _mesh = mesh;
        _back = shape.Axes.Inverted();
        _bay = shape.Bays is [var widest, ..] ? widest : null;
        Shape = shape;

        var passages = shape.Bays.Where(bay => bay == _bay || bay.Gap.Size >= NarrowestPassage);
        Play = _bay is null ? Math.Min(WidestLining, shape.Width / 4) : 0;
        Way = Stretch.Around(passages.Select(bay => (Stretch?)bay.Gap))
            ?? new(shape.Bounds.Min.X + Play, shape.Bounds.Max.X - Play);
        Plane = _bay switch
        {
            null => Boxes.Middle(shape.Bounds).Y,
            { Leaf.Size: < Ajar } => _bay.Leaf.Middle,
            _ => _bay.Jambs.Middle,
        };
    }

    public DoorShape Shape { get; }

    /// <summary>What is surely between its jambs.</summary>
    public Stretch Way { get; }

    /// <summary>Metres by which each jamb may lie farther out.</summary>
    public double Play { get; }

    /// <summary>The Y of its closed leaf.</summary>
    public double Plane { get; }

    /// <summary>The X at which two leaves meet, if it has two.</summary>
    public double Meeting => Stretch.Around(_bay?.Joints ?? [])?.Middle ?? Way.Middle;

    private IEnumerable<Vector3D> Corners => _mesh.Vertices.Select(_back.Place);

    public double XOf(int end) => end < 0 ? Way.Low : Way.High;

    /// <summary>The point of the world's plan at a place along the door and a distance from its leaf.</summary>
    public Vector3D At(double x, double offset) => Shape.Axes.Place(new Vector3D(x, Plane + offset, 0)) with { Z = 0 };

    /// <summary>The end about which an open leaf or a drawn swing turns; null if neither shows it.</summary>
    public int? PivotOf(IEnumerable<Vector3D> drawing)
    {
        const double Alike = 0.18;
        var tip = drawing.Select(_back.Place).Concat(Corners).MaxBy(point => Math.Abs(point.Y - Plane));
        bool IsPivot(int end) => Math.Abs((double.Hypot(tip.X - XOf(end), tip.Y - Plane) / Way.Size) - 1) < Alike;

        var isOpen = Math.Abs(tip.Y - Plane) > Way.Size / 2;
        return isOpen && Array.FindAll(Ends, IsPivot) is [var only] ? only : null;
    }

    /// <summary>The end near which something stands out from a closed leaf at the height of a hand; null if at no one.</summary>
    public int? EndWithHandle()
    {
        const double Proud = 0.025;
        if (_bay is not { Leaf.Size: < Ajar })
        {
            return null;
        }

        var handle = Corners.Where(corner => corner.Z - Shape.Bounds.Min.Z is > 0.75 and < 1.3
            && Way.Holds(corner.X, -Proud) && !_bay.Leaf.Holds(corner.Y, Proud));
        return handle.Select(corner => corner.X < Way.Middle ? -1 : 1).Distinct().ToList() is [var only] ? only : null;
    }

    /// <summary>The Z of the underside of its head, stop included; null if nothing stands out over its leaf.</summary>
    public double? Head()
    {
        const double Proud = 0.004;
        if (_bay is not { } bay)
        {
            return null;
        }

        var lowest = Shape.Bounds.Min.Z + Math.Min(1.7, 0.8 * (Shape.Bounds.Max.Z - Shape.Bounds.Min.Z));
        var facets = Array.ConvertAll(Body.FacetsOf(_mesh), f => new Facet(_back.Place(f.A), _back.Place(f.B), _back.Place(f.C)));
        double? HeadAt(double share)
        {
            var cut = new HalfSpace(new Vector3D(double.Lerp(bay.Gap.Low, bay.Gap.High, share), 0, 0), Frame.Identity.X);
            return facets.Select(facet => Splitting.Crossing(facet, cut, Estimate.Noise))
                .SelectMany(line => line is { } crossing ? (Vector3D[])[crossing.From, crossing.To] : [])
                .Where(corner => corner.Z > lowest && !bay.Leaf.Holds(corner.Y, Proud)).Min(corner => (double?)corner.Z);
        }

        // A closer or a sign lowers only some of the cuts.
        List<double?> heads = [HeadAt(0.137), HeadAt(0.431), HeadAt(0.867)];
        return heads.Contains(null) ? null : heads.Max();
    }
}
