using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Measuring;

internal enum BarKind
{
    /// <summary>A beam or a member.</summary>
    Lying,

    /// <summary>A column or a pile.</summary>
    Standing,

    /// <summary>A pipe, duct or cable.</summary>
    Conduit,

    /// <summary>One bar or tendon, or a set of like ones.</summary>
    Reinforcement,
}

/// <summary>The length along an axis, and the larger side of the section.</summary>
internal sealed record BarSize(Estimate Length, Estimate Width)
{
    /// <summary>Why these are wide ranges, if they are.</summary>
    public string? Remark { get; init; }
}

/// <summary>Measures a bar or a pipe along its axis.</summary>
/// <param name="shape">Its body.</param>
/// <param name="kind">What it is.</param>
/// <param name="statedAxis">The axis that the model gives beside the body, if it does.</param>
internal sealed class Bars(Shape shape, BarKind kind, Lazy<Spine?> statedAxis)
{
    /// <summary>The cosine from which two directions are the same.</summary>
    private const double Parallel = 0.995;

    /// <summary>Sides in this ratio or nearer are alike.</summary>
    private const double Alike = 0.98;

    /// <summary>A face that is this many times longer than wide is the side of a bar, and not its section.</summary>
    private const double Slender = 4;

    /// <summary>A face that is less oblong than this is likely to be a section.</summary>
    private const double Squat = 2.1;

    private Slices Slices => field ??= new(shape);

    public BarSize Measure()
    {
        var runs = shape.Form.Runs;
        var size = runs is [{ Axis.IsStraight: true } only] ? OfStraight(only) : Chains.Measure(runs, kind);
        return size ?? OfMesh();
    }

    private static bool AreAlike(double one, double other) => Math.Min(one, other) > Alike * Math.Max(one, other);

    /// <summary>Null if the solid is extruded across the bar.</summary>
    private BarSize? OfStraight(Run run)
    {
        var axis = run.PlacedAxis;
        if (axis.Direction is not { } direction)
        {
            return null;
        }

        var section = Sections.Of(run);
        var length = run.IsAltered ? shape.Reach.Across(direction) : axis.Length;
        var (one, other) = section.SidesOf(run.IsAltered ? shape.Reach : section.Reach);
        var width = Estimate.Max(one, other);
        var thickness = Estimate.Min(one, other);
        return run.IsProfile || IsAxis(direction, length.Most, width.Most, thickness.Most) ? new(length, width) : null;
    }

    /// <summary>Whether a prism runs along the direction in which it is extruded.</summary>
    private bool IsAxis(Vector3D direction, double length, double width, double thickness)
    {
        if (Alike * length > width)
        {
            return true;
        }

        if (statedAxis.Value?.Direction is { } stated)
        {
            return Math.Abs(stated.Dot(direction)) > Parallel;
        }

        var isUpright = Math.Abs(direction.Z) > Parallel;
        if (AreAlike(thickness, width) || (kind == BarKind.Standing && isUpright))
        {
            return true;
        }

        // Many bars are their plans, raised, and a square is likelier to be the section than a side is.
        var hasSquareSide = AreAlike(length, width) || AreAlike(length, thickness);
        return !hasSquareSide && kind switch
        {
            BarKind.Conduit when isUpright => width < Squat * thickness && length < thickness,
            BarKind.Conduit => width < Slender * thickness,
            BarKind.Lying => !isUpright && width < Squat * thickness,
            _ => false,
        };
    }

    private BarSize OfMesh()
    {
        var box = Extents.AxesOf(shape);
        var sides = ((Vector3D[])[box.X, box.Y, box.Z]).Select(axis => new Side(axis, shape.Reach.Across(axis)))
            .OrderByDescending(side => side.Size.Most).ToList();
        var mostOffCentre = kind is BarKind.Conduit or BarKind.Reinforcement ? 1.3 : 2.5;
        if (Slices.SectionIfBent(sides.ConvertAll(side => side.Axis), mostOffCentre) is { } section)
        {
            return OfBentMesh(sides[0].Size, sides[1].Size, section);
        }

        var along = AxisAmong(sides);
        return new(along.Size, sides.Where(side => side != along).Select(side => side.Size).Aggregate(Estimate.Max));
    }

    /// <summary>The side of a straight bar's box that it runs along, of three that are longest first.</summary>
    private Side AxisAmong(List<Side> sides)
    {
        var longest = sides[0].Size.Most;
        var middle = sides[1].Size.Most;
        var shortest = sides[2].Size.Most;
        if (statedAxis.Value?.Direction is { } stated
            && sides.Find(side => Math.Abs(side.Axis.Dot(stated)) > Parallel) is { } asStated)
        {
            return asStated;
        }

        if (longest >= Slender * middle)
        {
            return sides[0];
        }

        if (kind == BarKind.Conduit && sides.FindAll(side => Slices.IsPrism(side.Axis)) is [var tube]
            && IsAxis(tube.Axis, tube.Size.Most, longest, tube == sides[1] ? shortest : middle))
        {
            return tube;
        }

        // Two long sides that are alike are the section of a stub, such as a short piece of a wide pipe.
        return AreAlike(middle, longest) ? sides[2] : sides[0];
    }

    private BarSize OfBentMesh(Estimate longest, Estimate middle, double section)
    {
        if (statedAxis.Value is { Points.Count: > 2 } axis && Slices.WidthAround(axis) is { } width)
        {
            return new(axis.Length, width);
        }

        // Its axis spans the box, but for half a section at each end.
        var length = Estimate.Between(Math.Max(0, longest.Least - section), double.PositiveInfinity);
        return new(length, Estimate.Between(0, middle.Most))
        {
            Remark = "it is bent and has no axis to measure along",
        };
    }

    private sealed record Side(Vector3D Axis, Estimate Size);
}
