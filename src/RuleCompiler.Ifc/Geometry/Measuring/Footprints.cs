using Clipper2Lib;

namespace RuleCompiler.Ifc.Geometry;

internal static class Footprints
{
    /// <summary>
    /// The library counts in whole steps, but crosses edges in doubles. Where those no longer tell steps apart, it loops forever.
    /// </summary>
    private const double MostSteps = 1e10;

    private const int Batch = 32;

    /// <summary>The area of a shape's shadow on the ground.</summary>
    public static double AreaOf(Shape shape)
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
        return Clipper.Area(Union(facets)) / (stepsPerMetre * stepsPerMetre);

        // By halves, so that edges inside the outline drop out early instead of all being crossed with each other.
        Paths64 Union(ArraySegment<Facet> part) => part.Count <= Batch
            ? Clipper.Union([.. part.Select(Anticlockwise)], FillRule.NonZero)
            : Clipper.Union(Union(part[..(part.Count / 2)]), Union(part[(part.Count / 2)..]), FillRule.NonZero);

        Path64 Anticlockwise(Facet f) => f.AreaVector.Z > 0 ? [At(f.A), At(f.B), At(f.C)] : [At(f.A), At(f.C), At(f.B)];

        Point64 At(Vector3D point) => new((point.X - origin.X) * stepsPerMetre, (point.Y - origin.Y) * stepsPerMetre);
    }
}
