using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Clipper2Lib;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Measuring;

internal static class Footprints
{
    /// <summary>
    /// The library counts in whole steps, but crosses edges in doubles. Where those no longer tell steps apart, it loops forever.
    /// </summary>
    private const double MostSteps = 1e10;

    private const int DirectionDigits = 9;

    private static readonly ConditionalWeakTable<PackedMesh, ConcurrentDictionary<Vector3D, Shadow>> Known = [];

    /// <summary>The area of the shadow that a shape's triangles cast on the ground.</summary>
    public static double AreaOf(Shape shape) => ShadowOf(shape).Area;

    /// <summary>The area of the true shape's shadow.</summary>
    public static Estimate Of(Shape shape)
    {
        if (shape.Deviation == Deviation.None)
        {
            return Estimate.Exactly(AreaOf(shape));
        }

        if (OfUprightExtrusion(shape) is { } ofProfile)
        {
            return ofProfile;
        }

        var (area, outline) = ShadowOf(shape);
        var margin = shape.Deviation * outline;
        return IsRectangle(shape, area)
            ? Estimate.Exactly(area)
            : new(area, double.IsFinite(margin.Excess) ? Math.Max(0, area - margin.Excess) : 0, area + margin.Shortfall);
    }

    private static Estimate? OfUprightExtrusion(Shape shape)
    {
        if (shape.Form.Runs is not [{ Axis.IsStraight: true, IsAltered: false, Section: [var region] } run]
            || run.PlacedAxis.Direction is not { } direction || Math.Abs(direction.Z) < 1 - 1e-12)
        {
            return null;
        }

        var start = run.Frame.Place(run.Start);
        return region.Area * Math.Abs(start.X.Cross(start.Y).Z);
    }

    /// <summary>Whether the shadow fills the true shape's rectangle, as that of a drilled wall or a vault does.</summary>
    private static bool IsRectangle(Shape shape, double area) =>
        !shape.IsDetailed && Extents.InPlan(shape) is ({ IsExact: true } along, { IsExact: true } across)
        && Math.Abs((along.Most * across.Most) - area) <= Estimate.Noise * (along.Most + across.Most);

    private static Shadow ShadowOf(Shape shape) =>
        (shape.Prototype is { } prototype ? ShadowOf(prototype) : null) ?? Measure(shape);

    /// <summary>
    /// Thousands of chairs or sleepers share a mesh and differ by a turn about the vertical, which leaves a shadow's area as it
    /// is. So each mesh is measured once for each direction of it that is upright.
    /// </summary>
    private static Shadow? ShadowOf(Prototype prototype)
    {
        var (mesh, placement, metresPerUnit) = prototype;
        var rows = placement.Transposed();
        var stretched = rows.X.Cross(rows.Y);
        if (stretched.Normalized is not { } up)
        {
            return null;
        }

        Shape Upright(Vector3D direction) =>
            mesh.ToShape(Frame.FromAxes(default, direction, null).Transposed(), Frame.Identity, metresPerUnit, null);

        var key = new Vector3D(Rounded(up.X), Rounded(up.Y), Rounded(up.Z));
        try
        {
            var shadow = Known.GetOrCreateValue(mesh).GetOrAdd(key, direction => Measure(Upright(direction)));
            return new(shadow.Area * stretched.Dot(up), shadow.Outline * placement.Stretch());
        }
        catch (ShapeException)
        {
            // Only its placement brings the mesh into range.
            return null;
        }
    }

    private static double Rounded(double part) => Math.Round(part, DirectionDigits);

    private static Shadow Measure(Shape shape)
    {
        var facets = Array.FindAll(Body.FacetsOf(shape), facet => Math.Abs(facet.AreaVector.Z) > 1e-10);
        return (shape.Solids.Length == 1 ? OfPrism(shape, facets) : null) ?? OfUnion(facets, shape.Bounds);
    }

    /// <summary>Most rooms, walls and slabs are upright prisms, whose top is their footprint.</summary>
    private static Shadow? OfPrism(Shape shape, Facet[] facets)
    {
        const double Level = 1e-7;
        var bounds = shape.Bounds;
        var top = 0.0;
        var bottom = 0.0;
        foreach (var facet in facets)
        {
            var isTop = facet.Bounds.Min.Z > bounds.Max.Z - Level;
            var isBottom = facet.Bounds.Max.Z < bounds.Min.Z + Level;
            if (isTop == isBottom)
            {
                return null;
            }

            (isTop ? ref top : ref bottom) += Math.Abs(facet.AreaVector.Z);
        }

        var sides = Body.FacetsOf(shape).Sum(facet => (facet.AreaVector with { Z = 0 }).Length());
        return Math.Abs(top - bottom) < Level ? new(top, sides / Math.Max(Level, bounds.Max.Z - bounds.Min.Z)) : null;
    }

    private static Shadow OfUnion(Facet[] facets, Box bounds)
    {
        var origin = bounds.Min;

        // A power of ten, so that round measures stay exact.
        var stepsPerMetre = Math.Pow(10, Math.Floor(Math.Log10(MostSteps / Math.Max(1, origin.DistanceTo(bounds.Max)))));
        var loops = Shadows.Of(facets, At);
        var outline = loops.Sum(loop => loop.Select((from, i) => Between(from, loop[(i + 1) % loop.Count])).Sum());
        return new(Clipper.Area(loops) / (stepsPerMetre * stepsPerMetre), outline / stepsPerMetre);

        static double Between(Point64 from, Point64 to) => double.Hypot(to.X - from.X, to.Y - from.Y);

        Point64 At(Vector3D point) => new((point.X - origin.X) * stepsPerMetre, (point.Y - origin.Y) * stepsPerMetre);
    }

    /// <summary>The area of a shadow, and the length of its outline.</summary>
    private readonly record struct Shadow(double Area, double Outline);
}
