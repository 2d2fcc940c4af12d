using RuleCompiler.Geometry.Fillings;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;
using static System.FormattableString;

namespace RuleCompiler.Ifc.Measures;

/// <summary>The free width of a door with one leaf open: from its shape, else from its lining, else as a range.</summary>
internal static class ClearOpenings
{
    /// <summary>Metres that a lining which is not shown may take, on both sides together.</summary>
    private const double WidestLinings = 2 * DoorLayout.WidestLining;

    /// <summary>Metres of a leaf whose thickness is not shown.</summary>
    private const double ThickestLeaf = 0.08;

    /// <summary>A thinner leaf may be only the pane of one, whose stiles were taken for jambs.</summary>
    private const double ThinnestLeaf = 0.02;

    /// <summary>The most that the wider of two leaves takes of their opening.</summary>
    private const double GreatestShare = 0.8;

    public static FactAlgorithm Algorithm(Surroundings surroundings) =>
        new("shape.clearOpening", ["Door"], door => Measure(door, surroundings)) { NeedsOwnShape = false };

    private static Measured Measure(ModelElement element, Surroundings surroundings)
    {
        var door = new DoorDescription(element);
        if (door.Motion == DoorMotion.Revolves)
        {
            return Measured.Unknown("it revolves, so no leaf of it stands open");
        }

        var mesh = surroundings.ShapeOf(element);
        var shape = mesh is null ? null : DoorShape.Of(mesh);
        if (shape is { Bays.Count: > 0 } && double.IsFinite(mesh!.Deviation.Excess))
        {
            return FromShape(shape, door);
        }

        return ((double?[])[door.Width, shape?.Width]).Min() is { } width
            ? FromWidth(width, door)
            : Measured.Unknown("it has neither an upright shape nor an overall width");
    }

    private static Measured FromShape(DoorShape shape, DoorDescription door)
    {
        var widest = shape.Bays[0];
        var passages = shape.Bays.Where(bay => bay == widest || bay.Gap.Size >= DoorLayout.NarrowestPassage).ToList();
        var widths = passages.ConvertAll(bay => Through(bay, shape, door));
        var width = Estimate.Between(widths.Min(each => each.Least), widths.Max(each => each.Most));
        var note = Invariant($"its jambs are {widest.Gap.Size * 1000:0} mm apart");
        if (widest.Thickness >= ThinnestLeaf)
        {
            note += Invariant($" and its leaf is {widest.Thickness * 1000:0} mm thick");
        }

        if (!width.IsExact)
        {
            note += ", but its shape does not show just what opens";
        }

        var start = new Vector3D(widest.Gap.Low, widest.Jambs.Middle, shape.Bounds.Min.Z);
        var end = start with { X = widest.Gap.High };
        return Measured.Of(width.AtLeast(0), note, new Evidence("width", [shape.Axes.Place(start), shape.Axes.Place(end)]));
    }

    private static Estimate Through(Bay bay, DoorShape shape, DoorDescription door)
    {
        // Casings may stand back from the edges of the wall, which then are the jambs.
        var gap = Math.Min(bay.Gap.Size, door.Width > 0.8 * bay.Gap.Size ? door.Width.Value : bay.Gap.Size);
        var opened = WidestLeaf(bay, gap, door, isOnlyBay: gap > 0.6 * shape.Width);
        if (bay.Thickness >= ThinnestLeaf)
        {
            return opened + -TakenBy(Estimate.Exactly(bay.Thickness), door.Motion);
        }

        var stiles = Estimate.Between(0, Math.Min(shape.Width - gap, WidestLinings));
        return opened + stiles + -TakenBy(Estimate.Between(bay.Thickness, ThickestLeaf), door.Motion);
    }

    private static Estimate WidestLeaf(Bay bay, double gap, DoorDescription door, bool isOnlyBay)
    {
        if (bay.Joints.Count == 0 || (door.Panels == 1 && gap <= DoorDescription.WidestSingle))
        {
            // A bay beside others may hold one of the door's two leaves, or both.
            var beside = Estimate.Between(gap > DoorDescription.WidestSingle && door.Panels != 1 ? gap / 2 : gap, gap);
            return isOnlyBay ? ShareOf(Estimate.Exactly(gap), door) : beside;
        }

        // Stiles and rebates make joints on both sides of where the leaves meet.
        const double TwoStiles = 0.35;
        var joints = new Stretch(bay.Joints[0], bay.Joints[^1]);
        if (joints.Size > TwoStiles)
        {
            return Estimate.Between(gap / (bay.Joints.Count + 1), gap);
        }

        var leaf = Math.Max(joints.Middle - bay.Gap.Low, bay.Gap.High - joints.Middle);
        var least = door.HasFixedPanel ? bay.Gap.Size - leaf : leaf;
        var mayBeSingle = door.Panels == 1 || (door.Panels is null && gap <= DoorDescription.WidestSingle);
        return Estimate.Between(least, mayBeSingle ? gap : leaf);
    }

    private static Measured FromWidth(double width, DoorDescription door)
    {
        var linings = door.Lining is { } lining ? Estimate.Exactly(2 * lining) : Estimate.Between(0, WidestLinings);
        var leaf = door.Leaf is { } depth ? Estimate.Exactly(depth) : Estimate.Between(0, ThickestLeaf);
        var clear = ShareOf(-linings + width, door) + -TakenBy(leaf, door.Motion);
        var note = door.Lining is null
            ? Invariant($"it is {width * 1000:0} mm wide overall, and does not show its lining")
            : Invariant($"it is {width * 1000:0} mm wide overall, with a stated lining of {door.Lining * 1000:0} mm");
        return Measured.Of(clear.AtLeast(0), note);
    }

    /// <summary>What one leaf takes of the way between the jambs, by what the door states.</summary>
    private static Estimate ShareOf(Estimate gap, DoorDescription door) => door switch
    {
        { Panels: 1 } => gap,
        { WidestShare: { } share } => gap * share,
        { HasFixedPanel: true } => Estimate.Between(gap.Least * (1 - GreatestShare), gap.Most * GreatestShare),
        { Panels: 2 } => Estimate.Between(gap.Least / 2, gap.Most * GreatestShare),
        _ => gap.Most <= DoorDescription.WidestSingle ? gap : Estimate.Between(gap.Least / 2, gap.Most),
    };

    /// <summary>What an open leaf leaves standing in the way. A folded one is a stack of two to four.</summary>
    private static Estimate TakenBy(Estimate leaf, DoorMotion motion) => motion switch
    {
        DoorMotion.Slides or DoorMotion.Rises => Estimate.Exactly(0),
        DoorMotion.Folds => Estimate.Between(2 * leaf.Least, 4 * leaf.Most),
        _ => leaf,
    };
}
