using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Shapes;

/// <summary>Triangulates a face on the map of its surface, then halves the edges that stray from the surface.</summary>
internal sealed class CurvedFace(MeshingJob job, Mesh mesh, StepInstance source)
{
    /// <summary>The middle of a triangle strays up to this much more than the middles of its edges.</summary>
    private const double Inside = 4.0 / 3;

    private readonly Surface _surface = Surface.Read(job, source);
    private readonly Dictionary<Vector3D, int> _vertices = [];

    /// <summary>The edges that the face shares with others, which it must not halve alone.</summary>
    private readonly HashSet<(int, int)> _border = [];

    private double _stray;

    /// <summary>How far its facets may be from the map of the surface.</summary>
    public double Stray => Inside * _stray;

    /// <summary>False if the loops enclose nothing on the map.</summary>
    public bool TryAdd(List<int[]> loops, bool isSameSense)
    {
        job.Approximations |= Approximations.Faceted;
        var flat = loops.Where(loop => loop.Length > 1).Select(loop => Unrolled(loop, isSameSense)).ToList();
        var outlines = flat.FindAll(loop => loop.Turn == default).ConvertAll(loop => loop.Corners);
        switch (flat.FindAll(loop => loop.Turn != default))
        {
            case [] when outlines.Count > 0:
                break;
            case [var one, var other]:
                outlines.Add(Band(one, other));
                break;
            default:
                return false;
        }

        var outer = outlines.MaxBy(loop => Math.Abs(Points(loop).SignedArea()))!;
        var corners = Triangulation.Of(job, outlines.ConvertAll(loop => Register(loop, Middle(outer))), isDelaunay: true);
        var firstIndex = mesh.Triangles.Count;
        for (var i = 0; i < corners.Count; i += 3)
        {
            AddTriangle(corners[i], corners[i + 1], corners[i + 2], halvings: 0);
        }

        if (Points(outer).SignedArea() < 0)
        {
            mesh.TurnOver(firstIndex);
        }

        return true;
    }

    private static List<Vector3D> Points(List<Corner> loop) => loop.ConvertAll(corner => corner.Flat);

    private static Vector3D Middle(List<Corner> loop)
    {
        var (min, max) = Box.Around([.. Points(loop)]);
        return (min + max) * 0.5;
    }

    /// <summary>The whole periods that come nearest to an offset on the map.</summary>
    private Vector3D Periods(Vector3D offset)
    {
        return new(Whole(offset.X, _surface.Period.X), Whole(offset.Y, _surface.Period.Y), 0);

        static double Whole(double length, double period) => period > 0 ? Math.Round(length / period) * period : 0;
    }

    /// <summary>A loop on the map without jumps at the seam, and how far from its start it ends if it goes right round.</summary>
    private (List<Corner> Corners, Vector3D Turn) Unrolled(int[] loop, bool isSameSense)
    {
        job.Spend(loop.Length);
        var flat = loop.Select(vertex => new Corner(vertex, _surface.Flatten(mesh.Vertices[vertex]))).ToList();

        // A loop that touches a pole is begun after it, and closes along the line that the pole is on the map.
        var start = flat.FindLastIndex(corner => corner.IsPole) + 1;
        flat = [.. flat[start..], .. flat[..start]];
        List<Corner> corners = flat[0].IsPole ? throw ShapeFaults.Unsupported(source) : [flat[0]];
        for (var i = 1; i < flat.Count; i++)
        {
            var corner = flat[i];
            var last = corners[^1].Flat;
            if (corner.IsPole)
            {
                var isLow = corner.Flat.Y < last.Y;
                var next = i + 1 == flat.Count ? corners[0].Flat.X : Past(last.X, flat[i + 1].Flat.X, isLow == isSameSense);
                corners.AddRange(corner.At(last.X), corner.At(next));
            }
            else
            {
                corners.Add(corner.Moved(Periods(last - corner.Flat)));
            }
        }

        return (corners, Periods(corners[^1].Flat - corners[0].Flat));
    }

    /// <summary>
    /// Where a meridian next comes on the map, to the right or to the left. The face is on the left of its loop.
    /// </summary>
    private double Past(double from, double meridian, bool isRightward)
    {
        var period = isRightward ? _surface.Period.X : -_surface.Period.X;
        return meridian + (period * Math.Ceiling(((from - meridian) / period) + 1e-6));
    }

    /// <summary>The outline of the face between two loops that go right round, cut open where the first begins.</summary>
    private List<Corner> Band((List<Corner> Corners, Vector3D Turn) one, (List<Corner> Corners, Vector3D Turn) other)
    {
        var end = one.Corners[0].Moved(one.Turn);
        List<Corner> back = one.Turn.Dot(other.Turn) < 0 ? other.Corners : [.. Enumerable.Reverse(other.Corners)];
        var start = back.IndexOf(back.MinBy(corner => (corner.Flat + Periods(end.Flat - corner.Flat)).DistanceTo(end.Flat)));
        var shift = Periods(end.Flat - back[start].Flat);
        return
        [
            .. one.Corners, end, .. back[start..].Select(corner => corner.Moved(shift)),
            .. back[..(start + 1)].Select(corner => corner.Moved(shift - one.Turn)),
        ];
    }

    private Vector3D[] Register(List<Corner> loop, Vector3D near)
    {
        var shift = Periods(near - Middle(loop));
        for (int i = 0, previous = loop.Count - 1; i < loop.Count; previous = i++)
        {
            _vertices[loop[i].Flat + shift] = loop[i].Vertex;
            _border.Add((loop[i].Vertex, loop[previous].Vertex));
            _border.Add((loop[previous].Vertex, loop[i].Vertex));
        }

        return [.. loop.Select(corner => corner.Flat + shift)];
    }

    /// <summary>Whether an edge is halved depends on that edge alone, so the triangles on both sides of it agree.</summary>
    private void AddTriangle(Vector3D a, Vector3D b, Vector3D c, int halvings)
    {
        var ab = Halved(a, b, halvings);
        var bc = Halved(b, c, halvings);
        var ca = Halved(c, a, halvings);
        ReadOnlySpan<Vector3D> parts = (ab, bc, ca) switch
        {
            ({ } p, { } q, { } r) => [a, p, r, p, b, q, q, c, r, p, q, r],
            ({ } p, { } q, null) => [p, b, q, a, p, q, a, q, c],
            (null, { } q, { } r) => [q, c, r, b, q, r, b, r, a],
            ({ } p, null, { } r) => [r, a, p, c, r, p, c, p, b],
            ({ } p, null, null) => [a, p, c, p, b, c],
            (null, { } q, null) => [b, q, a, q, c, a],
            (null, null, { } r) => [c, r, b, r, a, b],
            _ => [],
        };
        if (parts.IsEmpty)
        {
            mesh.AddTriangle(VertexAt(a), VertexAt(b), VertexAt(c));
        }

        for (var i = 0; i < parts.Length; i += 3)
        {
            AddTriangle(parts[i], parts[i + 1], parts[i + 2], halvings + 1);
        }
    }

    private Vector3D? Halved(Vector3D a, Vector3D b, int halvings)
    {
        var from = VertexAt(a);
        var to = VertexAt(b);
        var middle = (a + b) * 0.5;
        if (_border.Contains((from, to)) || (mesh.Vertices[to] - mesh.Vertices[from]).Normalized is not { } direction)
        {
            return null;
        }

        var stray = (_surface.Lift(middle) - mesh.Vertices[from]).Cross(direction).DistanceTo(default);
        if (stray > job.FaceDeflection && halvings < job.MaxHalvings)
        {
            return middle;
        }

        _stray = Math.Max(_stray, stray);
        return null;
    }

    private int VertexAt(Vector3D flat) =>
        _vertices.TryGetValue(flat, out var index) ? index : _vertices[flat] = mesh.Add(_surface.Lift(flat));

    private readonly record struct Corner(int Vertex, Vector3D Flat)
    {
        public bool IsPole => double.IsNaN(Flat.X);

        public Corner At(double x) => this with { Flat = Flat with { X = x } };

        public Corner Moved(Vector3D shift) => this with { Flat = Flat + shift };
    }
}
