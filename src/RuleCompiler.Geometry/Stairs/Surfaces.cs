using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Simplify;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Primitives;
using Area = NetTopologySuite.Geometries.Geometry;

namespace RuleCompiler.Geometry.Stairs;

/// <summary>Finds what can be stood on in a mesh. Exports wind faces either way, so an underside is known by its cover.</summary>
internal static class Surfaces
{
    /// <summary>What lies this closely under another level face is its underside, or is hidden by a nosing.</summary>
    private const double CoverHeight = 0.5;

    /// <summary>The cosine of 2.5°, which allows for a fall that sheds water.</summary>
    private const double Level = 0.999;

    /// <summary>Half of the widest joint, or gap between slats, within one tread.</summary>
    private const double HalfJoint = 0.008;

    /// <summary>Half of the least breadth of a tread. The tops of stringers, risers and handrails are narrower.</summary>
    private const double HalfBreadth = 0.04;

    private const double LeastArea = 0.03;
    private const double Straightness = 0.0002;

    private static readonly BufferParameters Mitred = new() { JoinStyle = JoinStyle.Mitre, MitreLimit = 20 };

    /// <summary>From the lowest up.</summary>
    public static List<Surface> Of(IReadOnlyList<Body> bodies)
    {
        var faces = Levels(bodies).SelectMany(Faces).ToList();
        var lift = new Vector3D(0, 0, 0.02);
        return
        [
            .. faces.SelectMany(face => Uncovered(face, faces))
                .Where(surface => !bodies.Any(body => body.Contains(surface.Inside + lift))),
        ];
    }

    public static bool IsLevel(Facet facet) => facet.Normal is { } normal && Math.Abs(normal.Z) > Level;

    public static IEnumerable<Polygon> Shrunk(Area area, double margin) => Pieces(area.Buffer(-margin, Mitred));

    public static Area Common(Area a, Area b) => OverlayNGRobust.Overlay(a, b, SpatialFunction.Intersection);

    private static List<List<Facet>> Levels(IReadOnlyList<Body> bodies)
    {
        List<List<Facet>> levels = [];
        var top = double.NegativeInfinity;
        foreach (var facet in bodies.SelectMany(body => body.Facets).Where(IsLevel).OrderBy(facet => facet.Bounds.Min.Z))
        {
            if (facet.Bounds.Min.Z > top + Body.Tolerance)
            {
                levels.Add([]);
            }

            levels[^1].Add(facet);
            top = Math.Max(top, facet.Bounds.Max.Z);
        }

        return levels;
    }

    private static IEnumerable<Surface> Faces(List<Facet> level)
    {
        var triangles = new MultiPolygon([.. level.Select(facet => Surface.PlanOf(facet.A, facet.B, facet.C))]);
        if (triangles.Area < LeastArea)
        {
            return [];
        }

        var height = level.MaxBy(facet => Math.Abs(facet.AreaVector.Z)).Bounds.Max.Z;
        var grown = OverlayNGRobust.Union((Area)triangles).Buffer(HalfJoint, Mitred);
        return Shrunk(grown, HalfJoint).Where(IsBroad).Select(piece => new Surface(piece, height));
    }

    private static IEnumerable<Surface> Uncovered(Surface face, List<Surface> faces)
    {
        Area free = face.Plan;
        foreach (var cover in faces.Where(other => other.Height > face.Height && other.Height <= face.Height + CoverHeight))
        {
            free = new MultiPolygon([.. Pieces(OverlayNGRobust.Overlay(free, cover.Plan, SpatialFunction.Difference))]);
        }

        // Faces that end flush leave slivers, which shrinking and growing takes away.
        return Shrunk(free, Body.Tolerance).Where(IsBroad)
            .SelectMany(piece => Pieces(new Polygon(piece.Shell).Buffer(Body.Tolerance, Mitred)))
            .SelectMany(piece => Pieces(DouglasPeuckerSimplifier.Simplify(piece, Straightness)))
            .Select(piece => new Surface(piece, face.Height));
    }

    private static bool IsBroad(Polygon piece) => piece.Area >= LeastArea && Shrunk(piece, HalfBreadth).Any();

    private static IEnumerable<Polygon> Pieces(Area area) =>
        PolygonExtracter.GetPolygons(area).Cast<Polygon>().Where(piece => !piece.IsEmpty);
}
