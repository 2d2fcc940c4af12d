using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Fillings;

/// <summary>
/// Finds the jambs and leaves of an upright door. A leaf is as deep as its rails, and a jamb is what stands out from that.
/// </summary>
internal sealed record DoorShape
{
    private const double NarrowestBay = 0.3;
    private const double NarrowestLeaf = 0.2;
    private const double ThickestLeaf = 0.13;
    private const double ThinnestPlainLeaf = 0.039;
    private const double Alike = 0.02;

    /// <summary>Metres above its foot: through the bottom rail and the panels, and clear of handles and push bars.</summary>
    private static readonly double[] Heights = [0.0613, 0.1217, 0.2531, 0.5519, 1.4423];

    /// <summary>Where leaves are looked for, as shares of the width. None is round, so that they miss glazing bars.</summary>
    private static readonly double[] Probes = [0.137, 0.291, 0.431, 0.573, 0.713, 0.867];

    private static readonly PerShape<DoorShape?> Doors = new(Read);

    private static readonly PerPrototype<DoorShape> Types = new(shape => new(shape));

    /// <summary>Reads a door that stands on the world's axes.</summary>
    private DoorShape(Shape shape)
    {
        var facets = Body.FacetsOf(shape);
        Bounds = shape.Bounds;
        var heights = Heights.Select(height => Bounds.Min.Z + height).Where(height => height < Bounds.Max.Z - NarrowestLeaf);
        List<DoorCut> cuts = [.. heights.Select(height => DoorCut.Through(facets, height))];
        Bays = FindBays(cuts);

        // One cut alone may run through a hinge or a drip.
        var votes = cuts.Sum(cut => cut.WiderFace(new(Bounds.Min.X, Bounds.Max.X)));
        SideOfRebate = Math.Abs(votes) > 1 ? Math.Sign(votes) : 0;
    }

    /// <summary>X runs along its width and Z up. Y is that of its placement, if that points through it.</summary>
    public Frame Axes { get; private init; } = Frame.Identity;

    /// <summary>In those axes.</summary>
    public Box Bounds { get; }

    public double Width => Bounds.Max.X - Bounds.Min.X;

    /// <summary>Those that it may have, the widest first. None if the shape does not tell a leaf from its lining.</summary>
    public IReadOnlyList<Bay> Bays { get; }

    /// <summary>The side along Y, as 1 or -1, to which the stepped edges of its leaf let it open; 0 if it has none.</summary>
    public int SideOfRebate { get; }

    /// <summary>Null for a hatch, which does not stand upright.</summary>
    public static DoorShape? Of(Shape shape) => Doors.Of(shape);

    private static DoorShape? Read(Shape shape)
    {
        const double LowestDoor = 0.4;
        var isUpright = shape.Bounds.Max.Z - shape.Bounds.Min.Z > LowestDoor && Math.Abs(Extents.NormalOf(shape)?.Z ?? 1) < 0.2;
        return isUpright && AxesOf(shape) is var axes ? Types.Of(shape, axes) with { Axes = axes } : null;
    }

    /// <summary>The placement's axes if the jambs follow them, since the largest face may be that of an open leaf.</summary>
    private static Frame AxesOf(Shape shape)
    {
        const double Parallel = 0.99999;
        var origin = shape.Vertices[0];
        var placed = Frame.FromAxes(origin, null, shape.Frame.X);
        double all = 0, aligned = 0;
        for (var i = 0; i < shape.FacetCount; i++)
        {
            var area = shape.FacetAt(i).AreaVector;
            var size = area.Length();
            all += size;
            aligned += Math.Max(Math.Abs(area.Dot(placed.X)), Math.Abs(area.Dot(placed.Y))) > Parallel * size ? size : 0;
        }

        if (aligned < 0.05 * all)
        {
            return Frame.FromAxes(origin, null, Extents.NormalOf(shape)!.Value.Cross(Frame.Identity.Z));
        }

        return SizeAlong(placed.Y) > 1.5 * SizeAlong(placed.X) ? Frame.FromAxes(origin, null, placed.Y) : placed;

        double SizeAlong(Vector3D axis)
        {
            var (low, high) = Extents.Along(shape, axis);
            return high - low;
        }
    }

    private Bay? BayAt(double x, List<DoorCut> cuts)
    {
        if (Stretch.Around(cuts.Select(cut => cut.DepthAt(x))) is not { Size: <= ThickestLeaf } leaf)
        {
            return null;
        }

        // A hinge or a handle narrows only some of the cuts.
        var gaps = cuts.Select(cut => cut.GapAround(x, leaf)).OfType<Stretch>().ToList();
        if (gaps.Count < cuts.Count || gaps.MaxBy(each => each.Size) is not { Size: >= NarrowestBay } gap)
        {
            return null;
        }

        var thickness = cuts.Min(cut => ThicknessIn(cut, gap, leaf));
        var within = new Stretch(gap.Low + NarrowestLeaf, gap.High - NarrowestLeaf);
        var joints = cuts.ConvertAll(cut => cut.Joints(within, thickness).ToList());
        var inAll = joints[0].Where(joint => joints.TrueForAll(others => others.Exists(each => Math.Abs(each - joint) < Alike)));
        var jamb = gap.Middle < Boxes.Middle(Bounds).X ? cuts[^1].DepthOfJamb(gap.Low, -1) : cuts[^1].DepthOfJamb(gap.High, 1);
        return new(gap, thickness, leaf, jamb ?? leaf, [.. inAll.Order()]);
    }

    /// <summary>That of the stiles, which a drip or a kick plate does not add to.</summary>
    private static double ThicknessIn(DoorCut cut, Stretch gap, Stretch leaf)
    {
        double[] places = [gap.Low + 0.011, gap.Low + 0.031, gap.Middle + 0.061, gap.High - 0.031, gap.High - 0.011];
        return Math.Min(leaf.Size, places.Max(x => cut.DepthAt(x)?.Size) ?? leaf.Size);
    }

    private List<Bay> FindBays(List<DoorCut> cuts)
    {
        if (cuts.Count == 0)
        {
            return [];
        }

        if (cuts[^1].OpenBay(Boxes.Middle(Bounds).X) is { Thickness: <= ThickestLeaf } open)
        {
            return [open];
        }

        // The lowest cuts may run through a threshold, which hides the jambs.
        var readings = Enumerable.Range(0, Math.Min(3, cuts.Count)).Select(skipped => BaysIn(cuts[skipped..]))
            .Where(bays => bays.Count > 0).ToList();
        if (readings.Count == 0)
        {
            return [];
        }

        // What is deeper at the foot may be a rail around a thick panel, or a stop around a plain leaf. Both are kept.
        var others = readings[^1].Where(bay => bay.Thickness >= ThinnestPlainLeaf
            && !readings[0].Exists(first => Math.Abs(first.Gap.Size - bay.Gap.Size) < Body.Tolerance));
        return [.. readings[0], .. others];
    }

    private List<Bay> BaysIn(List<DoorCut> cuts)
    {
        var found = Probes.Select(share => BayAt(double.Lerp(Bounds.Min.X, Bounds.Max.X, share), cuts)).OfType<Bay>();
        List<Bay> bays = [];
        foreach (var bay in found.OrderByDescending(bay => bay.Gap.Size))
        {
            if (!bays.Exists(wider => wider.Gap.Holds(bay.Gap.Middle)))
            {
                bays.Add(bay);
            }
        }

        return bays;
    }
}
