using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Routes;

/// <summary>A piece of floor on which one walks straight between any two points that see each other.</summary>
internal sealed class Cell
{
    /// <summary>Metres by which routes keep off walls, so that no line of sight runs exactly along one.</summary>
    private const double Clearance = 0.001;

    private readonly EdgeIndex _edges;
    private readonly Func<Vector3D, double> _heightAt;

    public Cell(Figure figure, Func<Vector3D, double> heightAt)
    {
        _edges = new(figure);
        _heightAt = heightAt;
        Inner = figure.Grown(-Clearance);
        IsLevel = !Inner.Loops.SelectMany(loop => loop).Select(heightAt).Distinct().Skip(1).Any();
    }

    /// <summary>Where the points of routes lie.</summary>
    public Figure Inner { get; }

    public bool IsLevel { get; }

    /// <summary>The corners that jut into it. A taut line bends nowhere else.</summary>
    public IEnumerable<Corner> Corners =>
        from loop in Inner.Loops
        from i in Enumerable.Range(0, loop.Length)
        let corner = loop[(i + 1) % loop.Length]
        where (corner - loop[i]).Cross(loop[(i + 2) % loop.Length] - corner).Z < 0
        select new Corner(corner, loop[i], loop[(i + 2) % loop.Length]);

    public Vector3D Lift(Vector3D point) => point with { Z = _heightAt(point) };

    public bool Sees(Vector3D eye, Vector3D point) => !_edges.IsCrossedBy(eye, point);
}
