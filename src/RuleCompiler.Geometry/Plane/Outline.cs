using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Plane;

internal static class Outline
{
    /// <summary>The corners of the least convex figure around some points, in plan. It may be a line or a point.</summary>
    public static List<Vector3D> Of(IEnumerable<Vector3D> points)
    {
        var corners = points.Select(point => new Coordinate(point.X, point.Y));
        var hull = new ConvexHull(corners, GeometryFactory.Default).GetConvexHull();
        return [.. hull.Coordinates.Select(corner => new Vector3D(corner.X, corner.Y, 0)).Distinct()];
    }
}
