using Clipper2Lib;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Measuring;

internal static class Shadows
{
    /// <summary>The outline of what some facets cover when seen from above.</summary>
    /// <param name="facets">Facing any way.</param>
    /// <param name="place">Puts a point on the library's grid of whole numbers.</param>
    public static Paths64 Of(IEnumerable<Facet> facets, Func<Vector3D, Point64> place)
    {
        var mosaic = new Mosaic();
        foreach (var facet in facets)
        {
            mosaic.Add([place(facet.A), place(facet.B), place(facet.C)]);
        }

        return mosaic.Union();
    }
}
