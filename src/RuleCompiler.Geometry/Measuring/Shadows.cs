using Clipper2Lib;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Measuring;

internal static class Shadows
{
    private const int Batch = 32;

    /// <summary>The outline of what some facets cover when seen from above.</summary>
    /// <param name="facets">Facing any way.</param>
    /// <param name="place">Puts a point on the library's grid of whole numbers.</param>
    public static Paths64 Of(IEnumerable<Facet> facets, Func<Vector3D, Point64> place) => Union(facets
        .Select(facet => new Path64 { place(facet.A), place(facet.B), place(facet.C) })
        .Where(triangle => Clipper.Area(triangle) != 0)
        .Select(triangle => Clipper.IsPositive(triangle) ? triangle : Clipper.ReversePath(triangle))
        .ToArray());

    // By halves, so that edges inside the outline drop out early instead of all being crossed with each other.
    private static Paths64 Union(ArraySegment<Path64> paths) => paths.Count <= Batch
        ? Clipper.Union([.. paths], FillRule.NonZero)
        : Clipper.Union(Union(paths[..(paths.Count / 2)]), Union(paths[(paths.Count / 2)..]), FillRule.NonZero);
}
