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
    public IEnumerable<Corner> Corners =>
        from loop in Inner.Loops
        from i in Enumerable.Range(0, loop.Length)
        let corner = loop[(i + 1) % loop.Length]
        where (corner - loop[i]).Cross(loop[(i + 2) % loop.Length] - corner).Z < 0
        select new Corner(corner, loop[i], loop[(i + 2) % loop.Length]);

    public Vector3D Lift(Vector3D point) => point with { Z = _heightAt(point) };

    public bool Sees(Vector3D eye, Vector3D point) => !_tree.Any(new Sightline(_edges, eye, point));

    private static bool Cross(Vector3D from, Vector3D to, Vector3D start, Vector3D end)
    {
        var sight = to - from;
        var edge = end - start;
        return (Turn(sight, start - from) > 0) != (Turn(sight, end - from) > 0)
            && (Turn(edge, from - start) > 0) != (Turn(edge, to - start) > 0);
    }

    private static double Turn(Vector3D a, Vector3D b) => (a.X * b.Y) - (a.Y * b.X);

    private readonly struct Sightline((Vector3D From, Vector3D To)[] edges, Vector3D eye, Vector3D point) : IBoxSearch
    {
        private readonly Box _bounds = Boxes.Around(eye with { Z = 0 }, point with { Z = 0 });

        /// <summary>A long, slanting line misses most boxes that its own box meets.</summary>
        public bool Reaches(in Box box)
        {
            const double Rounding = 1e-6;
            var sight = point - eye;
            var size = box.Max - box.Min;
            return Boxes.Meet(_bounds, box, 0) && 2 * Math.Abs(Turn(sight, Boxes.Middle(box) - eye))
                <= (Math.Abs(sight.X) * (size.Y + Rounding)) + (Math.Abs(sight.Y) * (size.X + Rounding));
        }

        public bool Finds(int item) => Cross(eye, point, edges[item].From, edges[item].To);
    }
}
