using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Triangulate.Polygon;
using RuleCompiler.Geometry.Primitives;
using Area = NetTopologySuite.Geometries.Geometry;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>Triangulates what is inside an odd number of loops in the XY plane, with NetTopologySuite.</summary>
internal static class Triangulation
{
    /// <summary>Clipping ears looks at pairs of corners, and this many pairs take about as long as one step of a job.</summary>
    private const int PairsPerStep = 1000;

    /// <summary>What the library takes to mend a loop, for each place where two edges cross.</summary>
    private const int StepsPerCrossing = 1000;

    /// <summary>The corners of each triangle, anticlockwise. Loops that cross add corners of their own.</summary>
    /// <param name="job">Pays for the work beforehand, since the library cannot be stopped.</param>
    /// <param name="loops">Outlines and holes, in any order and direction.</param>
    /// <param name="isDelaunay">Whether to avoid long triangles, which would cut through a curved face.</param>
    public static List<Vector3D> Of(MeshingJob job, List<Vector3D[]> loops, bool isDelaunay = false)
    {
        long count = loops.Sum(loop => loop.Length);
        job.Spend(count + (count * count / PairsPerStep));
        try
        {
            var area = Enclosed(job, loops);
            var triangles = isDelaunay
                ? new ConstrainedDelaunayTriangulator(area).GetTriangles()
                : new PolygonTriangulator(area).GetTriangles();
            List<Vector3D> corners = new(3 * triangles.Count);
            foreach (var triangle in triangles)
            {
                // The library winds all its triangles clockwise, which a sliver's own area is too noisy to show.
                corners.AddRange(At(triangle.GetCoordinate(2)), At(triangle.GetCoordinate(1)), At(triangle.GetCoordinate(0)));
            }

            return corners;
        }
        catch (Exception error) when (error is not (OutOfMemoryException or ShapeException))
        {
            // The library has no one type for its refusals: some are a plain Exception.
            throw new ShapeException("one of its faces cannot be triangulated");
        }

        static Vector3D At(Coordinate point) => new(point.X, point.Y, 0);
    }

    private static Area Enclosed(MeshingJob job, List<Vector3D[]> loops)
    {
        var rings = loops.Where(loop => loop.Length >= 3)
            .Select(loop => new LinearRing([.. loop.Append(loop[0]).Select(point => new Coordinate(point.X, point.Y))]))
            .OrderByDescending(ring => ring.EnvelopeInternal.Area)
            .ToArray();
        var polygon = new Polygon(rings.FirstOrDefault(), [.. rings.Skip(1)]);
        if (polygon.IsValid)
        {
            return polygon;
        }

        PayForCrossings(job, loops);
        return rings.Select(ring => GeometryFixer.Fix(new Polygon(ring)))
            .Aggregate((a, b) => OverlayNGRobust.Overlay(a, b, OverlayNG.SYMDIFFERENCE));
    }

    /// <summary>A scribble of a thousand corners can cross itself a hundred thousand times.</summary>
    private static void PayForCrossings(MeshingJob job, List<Vector3D[]> loops)
    {
        var edges = loops.SelectMany(loop => loop.Select((from, i) => (From: from, To: loop[(i + 1) % loop.Length]))).ToArray();

        // Each loop is overlaid on all the others.
        job.Spend((long)loops.Count * edges.Length);
        var tree = new BoxTree(Array.ConvertAll(edges, edge => Boxes.Around(edge.From, edge.To)));
        foreach (var edge in edges)
        {
            var near = tree.Near(Boxes.Around(edge.From, edge.To), 0);
            var crossings = near.Count(other => Parts(edge, edges[other]) && Parts(edges[other], edge));
            job.Spend(near.Count + ((long)crossings * StepsPerCrossing / 2));
        }

        static bool Parts((Vector3D From, Vector3D To) line, (Vector3D From, Vector3D To) ends) =>
            (line.To - line.From).Cross(ends.From - line.From).Z * (line.To - line.From).Cross(ends.To - line.From).Z < 0;
    }
}
