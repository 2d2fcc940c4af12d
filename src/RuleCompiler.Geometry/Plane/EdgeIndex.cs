using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Plane;

/// <summary>The edges of a figure, searched by their place. All is in plan.</summary>
internal sealed class EdgeIndex
{
    private readonly (Vector3D From, Vector3D To)[] _edges;
    private readonly BoxTree _tree;

    public EdgeIndex(Figure figure)
    {
        _edges = [.. figure.Edges];
        _tree = new(Array.ConvertAll(_edges, edge => Boxes.Around(edge.From, edge.To)));
    }

    public bool IsCrossedBy(Vector3D from, Vector3D to)
    {
        // Most long lines are stopped by a jamb at either end, before the many edges that they run along.
        const double Near = 1.5;
        var length = (to - from).Length();
        var step = (to - from) * (Near / length);
        bool IsCrossedBetween(Vector3D start, Vector3D end) =>
            _tree.Any(new Sightline(_edges, from, to, Boxes.Around(start, end)));

        return (length > 8 * Near && (IsCrossedBetween(from, from + step) || IsCrossedBetween(to - step, to)))
            || IsCrossedBetween(from, to);
    }

    /// <summary>The point of the edges that is nearest to one at height zero. There must be an edge.</summary>
    public Vector3D NearestTo(Vector3D point)
    {
        var search = new Nearest(_edges, point);
        _tree.Visit(ref search);
        return search.Point;
    }

    /// <summary>Whether a point at height zero is in the figure, or within a margin of it.</summary>
    public bool Covers(Vector3D point, double margin)
    {
        if (_tree.Any(new Touch(_edges, point, margin)))
        {
            return true;
        }

        var ray = new Eastward(_edges, point);
        _tree.Visit(ref ray);
        return ray.IsInside;
    }

    private static double Turn(Vector3D a, Vector3D b) => (a.X * b.Y) - (a.Y * b.X);

    private struct Nearest((Vector3D From, Vector3D To)[] edges, Vector3D point) : IBoxSearch
    {
        private double _least = double.PositiveInfinity;

        public Vector3D Point { get; private set; }

        public readonly bool Reaches(in Box box) => Boxes.GapInPlan(box, new(point, point)) < _least;

        public bool Finds(int item)
        {
            var onEdge = Segments.NearestOn(edges[item].From, edges[item].To, point);
            if ((onEdge - point).Length() is var distance && distance < _least)
            {
                Point = onEdge;
                _least = distance;
            }

            return false;
        }
    }

    private readonly struct Touch((Vector3D From, Vector3D To)[] edges, Vector3D point, double margin) : IBoxSearch
    {
        public bool Reaches(in Box box) => Boxes.Meet(box, new(point, point), margin);

        public bool Finds(int item) => (Segments.NearestOn(edges[item].From, edges[item].To, point) - point).Length() <= margin;
    }

    private struct Eastward((Vector3D From, Vector3D To)[] edges, Vector3D point) : IBoxSearch
    {
        public bool IsInside { get; private set; }

        public readonly bool Reaches(in Box box) => box.Max.X >= point.X && box.Min.Y <= point.Y && box.Max.Y >= point.Y;

        public bool Finds(int item)
        {
            IsInside ^= LoopSearches.PassesEastOf(point, edges[item].From, edges[item].To);
            return false;
        }
    }

    private readonly struct Sightline((Vector3D From, Vector3D To)[] edges, Vector3D eye, Vector3D point, Box part) : IBoxSearch
    {
        private readonly Box _bounds = new(part.Min with { Z = 0 }, part.Max with { Z = 0 });
        private readonly Vector3D _sight = point - eye;

        /// <summary>A long, slanting line misses most boxes that its own box meets.</summary>
        public bool Reaches(in Box box)
        {
            const double Rounding = 1e-6;
            var size = box.Max - box.Min;
            return Boxes.Meet(_bounds, box, 0) && 2 * Math.Abs(Turn(_sight, Boxes.Middle(box) - eye))
                <= (Math.Abs(_sight.X) * (size.Y + Rounding)) + (Math.Abs(_sight.Y) * (size.X + Rounding));
        }

        public bool Finds(int item)
        {
            var (start, end) = edges[item];
            return (Turn(_sight, start - eye) > 0) != (Turn(_sight, end - eye) > 0)
                && (Turn(end - start, eye - start) > 0) != (Turn(end - start, point - start) > 0);
        }
    }
}
