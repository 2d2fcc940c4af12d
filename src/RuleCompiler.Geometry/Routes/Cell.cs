using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Routes;

/// <summary>A piece of floor on which one walks straight between any two points that see each other.</summary>
internal sealed class Cell
{
    /// <summary>Metres by which routes keep off walls, so that no line of sight runs exactly along one.</summary>
    private const double Clearance = 0.001;

    private readonly (Vector3D From, Vector3D To)[] _edges;
    private readonly BoxTree _tree;
    private readonly Func<Vector3D, double> _heightAt;

    public Cell(Figure figure, Func<Vector3D, double> heightAt)
    {
        _edges = [.. figure.Edges];
        _tree = new(Array.ConvertAll(_edges, edge => Boxes.Around(edge.From, edge.To)));
        _heightAt = heightAt;
        Inner = figure.Grown(-Clearance);
    }

    /// <summary>Where the points of routes lie.</summary>
    public Figure Inner { get; }

    /// <summary>The corners that jut into it. A taut line bends nowhere else.</summary>
    public IEnumerable<Vector3D> Corners =>
        from loop in Inner.Loops
        from i in Enumerable.Range(0, loop.Length)
        let corner = loop[(i + 1) % loop.Length]
        where (corner - loop[i]).Cross(loop[(i + 2) % loop.Length] - corner).Z < 0
        select Lift(corner);

    public Vector3D Lift(Vector3D point) => point with { Z = _heightAt(point) };

    public bool Sees(Vector3D eye, Vector3D point) => !_tree.Any(
        Boxes.Around(eye with { Z = 0 }, point with { Z = 0 }), (Edges: _edges, eye, point),
        static (sight, i) => Cross(sight.eye, sight.point, sight.Edges[i].From, sight.Edges[i].To));

    private static bool Cross(Vector3D from, Vector3D to, Vector3D start, Vector3D end)
    {
        var sight = to - from;
        var edge = end - start;
        return (Turn(sight, start - from) > 0) != (Turn(sight, end - from) > 0)
            && (Turn(edge, from - start) > 0) != (Turn(edge, to - start) > 0);
    }

    private static double Turn(Vector3D a, Vector3D b) => (a.X * b.Y) - (a.Y * b.X);
}
