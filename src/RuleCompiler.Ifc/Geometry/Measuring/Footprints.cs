using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Clipper2Lib;

namespace RuleCompiler.Ifc.Geometry;

internal static class Footprints
{
    /// <summary>
    /// The library counts in whole steps, but crosses edges in doubles. Where those no longer tell steps apart, it loops forever.
    /// </summary>
    private const double MostSteps = 1e10;

    private const int DirectionDigits = 9;

    private static readonly ConditionalWeakTable<PackedMesh, ConcurrentDictionary<Vector3D, double>> Known = [];

    /// <summary>The area of a shape's shadow on the ground.</summary>
    public static double AreaOf(Shape shape) => (shape.Prototype is { } prototype ? AreaOf(prototype) : null) ?? Measure(shape);

    /// <summary>
    /// Thousands of chairs or sleepers share a mesh and differ by a turn about the vertical, which leaves a shadow's area as it
    /// is. So each mesh is measured once for each direction of it that is upright.
    /// </summary>
    private static double? AreaOf(Prototype prototype)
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
            return stretched.Dot(up) * Known.GetOrCreateValue(mesh).GetOrAdd(key, direction => Measure(Upright(direction)));
        }
        catch (ShapeException)
        {
            // Only its placement brings the mesh into range.
            return null;
        }
    }

    private static double Rounded(double part) => Math.Round(part, DirectionDigits);

    private static double Measure(Shape shape)
    {
        var facets = Array.FindAll(Body.FacetsOf(shape), facet => Math.Abs(facet.AreaVector.Z) > 1e-10);
        return (shape.Solids.Length == 1 ? AreaOfPrism(facets, shape.Bounds) : null) ?? AreaOfUnion(facets, shape.Bounds);
    }

    /// <summary>Most rooms, walls and slabs are upright prisms, whose top is their footprint.</summary>
    private static double? AreaOfPrism(Facet[] facets, Box bounds)
    {
        const double Level = 1e-7;
        var (top, bottom) = (0.0, 0.0);
        foreach (var facet in facets)
        {
            var (isTop, isBottom) = (facet.Bounds.Min.Z > bounds.Max.Z - Level, facet.Bounds.Max.Z < bounds.Min.Z + Level);
            if (isTop == isBottom)
            {
                return null;
            }

            (isTop ? ref top : ref bottom) += Math.Abs(facet.AreaVector.Z);
        }

        return Math.Abs(top - bottom) < Level ? top : null;
    }

    private static double AreaOfUnion(Facet[] facets, Box bounds)
    {
        var origin = bounds.Min;

        // A power of ten, so that round measures stay exact.
        var stepsPerMetre = Math.Pow(10, Math.Floor(Math.Log10(MostSteps / Math.Max(1, origin.DistanceTo(bounds.Max)))));
        return Clipper.Area(Shadows.Of(facets, At)) / (stepsPerMetre * stepsPerMetre);

        Point64 At(Vector3D point) => new((point.X - origin.X) * stepsPerMetre, (point.Y - origin.Y) * stepsPerMetre);
    }
}
