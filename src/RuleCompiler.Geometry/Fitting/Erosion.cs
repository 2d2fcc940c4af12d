using Clipper2Lib;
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
    private readonly EdgeIndex _edges;
    private Paths64 _outline;

    /// <param name="floor">It must not be empty.</param>
    public Erosion(Figure floor)
    {
        _origin = floor.Loops[0][0];
        _outline = [.. floor.Loops.Select(loop => new Path64(loop.Select(ToSteps)))];
        _edges = new(floor);
    }

    public int CornerCount => Clipping.VerticesOf(_outline);

    public Vector3D NearestEdgeTo(Vector3D point) => _edges.NearestTo(point);

    public double ClearanceAt(Vector3D point) => (NearestEdgeTo(point) - point).Length();

    /// <summary>The regions within each of which a circle can move freely.</summary>
    /// <param name="radius">In metres.</param>
    /// <param name="tolerance">Metres by which a region may be too large where it rounds a corner.</param>
    public IEnumerable<Centres> CentresFor(double radius, double tolerance)
    {
        var offset = new ClipperOffset(arcTolerance: tolerance * StepsPerMetre);
        offset.AddPaths(_outline, JoinType.Round, EndType.Polygon);
        var tree = new PolyTree64();
        offset.Execute(-radius * StepsPerMetre, tree);

        // A round outline that is shrunk past its centre can turn inside out, and leave a region that is none.
        return RegionsIn(tree).Where(region => ClearanceAt(region.Corner) > (radius * 0.999) - (2 * tolerance));
    }

    /// <summary>Forgets the floor that is farther than some metres from all of some regions.</summary>
    public void KeepAround(IEnumerable<Centres> regions, double metres)
    {
        Paths64 paths = [.. regions.SelectMany(region => region.Loops).Select(loop => new Path64(loop.Select(ToSteps)))];
        var kept = Clipper.InflatePaths(paths, metres * StepsPerMetre, JoinType.Miter, EndType.Polygon);
        _outline = Clipping.Combine(ClipType.Intersection, _outline, kept);
    }

    private IEnumerable<Centres> RegionsIn(PolyPath64 node) => node.Children().SelectMany(outline =>
        outline.Children().SelectMany(RegionsIn).Prepend(new([LoopOf(outline), .. outline.Children().Select(LoopOf)])));

    private Vector3D[] LoopOf(PolyPath64 node) => [.. node.Polygon!.Select(ToMetres)];

    private Point64 ToSteps(Vector3D point) => new((point.X - _origin.X) * StepsPerMetre, (point.Y - _origin.Y) * StepsPerMetre);

    private Vector3D ToMetres(Point64 point) =>
        new(_origin.X + (point.X / StepsPerMetre), _origin.Y + (point.Y / StepsPerMetre), 0);
}
