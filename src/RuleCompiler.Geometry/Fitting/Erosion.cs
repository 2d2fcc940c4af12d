using Clipper2Lib;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Fitting;

/// <summary>
/// Finds where the centre of a circle can be on a floor. It works a hundred times finer than a <see cref="Figure"/>, because
/// the answer is a mere thread when the circle only just fits. For one thread.
/// </summary>
internal sealed class Erosion
{
    private const double StepsPerMetre = 1e7;

    private readonly Vector3D _origin;
    private readonly IndexedFacetDistance _edges;
    private Paths64 _outline;

    /// <param name="floor">It must not be empty.</param>
    public Erosion(Figure floor)
    {
        _origin = floor.Loops[0][0];
        _outline = [.. floor.Loops.Select(loop => new Path64(loop.Select(ToSteps)))];
        _edges = new(new MultiLineString([.. floor.Loops.Select(loop => LineOf([.. loop, loop[0]]))]));
    }

    public static LineString LineOf(IEnumerable<Vector3D> points) => new([.. points.Select(at => new Coordinate(at.X, at.Y))]);

    public static Vector3D PointOf(Coordinate at) => new(at.X, at.Y, 0);

    public Vector3D NearestEdgeTo(Vector3D point) => PointOf(_edges.NearestPoints(new Point(point.X, point.Y))[0]);

    public double ClearanceAt(Vector3D point) => _edges.Distance(new Point(point.X, point.Y));

    /// <summary>The regions within each of which a circle can move freely.</summary>
    /// <param name="radius">In metres.</param>
    /// <param name="tolerance">Metres by which a region may be too large where it rounds a corner.</param>
    public IEnumerable<Polygon> Centres(double radius, double tolerance)
    {
        var offset = new ClipperOffset(arcTolerance: tolerance * StepsPerMetre);
        offset.AddPaths(_outline, JoinType.Round, EndType.Polygon);
        var tree = new PolyTree64();
        offset.Execute(-radius * StepsPerMetre, tree);

        // A round outline that is shrunk past its centre can turn inside out, and leave a region that is none.
        return RegionsIn(tree).Where(region => ClearanceAt(PointOf(region.Coordinate)) > (radius * 0.999) - (2 * tolerance));
    }

    /// <summary>Forgets the floor that is farther than some metres from all of some regions.</summary>
    public void KeepAround(IEnumerable<Polygon> regions, double metres)
    {
        var rings = regions.SelectMany(region => region.Holes.Prepend(region.Shell));
        Paths64 paths = [.. rings.Select(ring => new Path64(ring.Coordinates.Skip(1).Select(PointOf).Select(ToSteps)))];
        var kept = Clipper.InflatePaths(paths, metres * StepsPerMetre, JoinType.Miter, EndType.Polygon);
        _outline = Clipper.Intersect(_outline, kept, FillRule.NonZero);
    }

    private static IEnumerable<PolyPath64> ChildrenOf(PolyPath64 node) => Enumerable.Range(0, node.Count).Select(i => node[i]);

    private IEnumerable<Polygon> RegionsIn(PolyPath64 node) => ChildrenOf(node).SelectMany(outline =>
        ChildrenOf(outline).SelectMany(RegionsIn).Prepend(new Polygon(RingOf(outline), [.. ChildrenOf(outline).Select(RingOf)])));

    private LinearRing RingOf(PolyPath64 node) => new([.. node.Polygon!.Append(node.Polygon![0]).Select(ToMetres)]);

    private Point64 ToSteps(Vector3D point) => new((point.X - _origin.X) * StepsPerMetre, (point.Y - _origin.Y) * StepsPerMetre);

    private Coordinate ToMetres(Point64 point) =>
        new(_origin.X + (point.X / StepsPerMetre), _origin.Y + (point.Y / StepsPerMetre));
}
