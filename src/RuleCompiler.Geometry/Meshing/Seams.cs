using RuleCompiler.Geometry.Primitives;
using Edge = (int From, int To);

namespace RuleCompiler.Geometry.Meshing;

/// <summary>Is the same for the facets of one operand that lie in one plane and face one way.</summary>
internal readonly record struct FaceKey(int Operand, Vector3D Normal, double Offset)
{
    private const int Digits = 7;

    public static FaceKey Of(int operand, Vector3D point, Vector3D normal, double tolerance) => new(
        operand,
        new(Math.Round(normal.X, Digits), Math.Round(normal.Y, Digits), Math.Round(normal.Z, Digits)),
        Math.Round(point.Dot(normal) / tolerance));
}

/// <summary>A convex part of a face.</summary>
internal sealed record FacePiece(FaceKey Face, List<Vector3D> Corners);

/// <summary>Sews the pieces that a cut leaves into whole faces with shared corners, which take far fewer triangles.</summary>
internal sealed class Seams
{
    private readonly MeshingJob _job;
    private readonly double _tolerance;
    private readonly List<Vector3D> _points = [];
    private readonly BoxTree _tree;

    /// <summary>For each point, the first one that is as good as at the same place.</summary>
    private readonly int[] _welds;
    private readonly List<List<Edge>> _outlines;

    public Seams(MeshingJob job, List<FacePiece> pieces, double tolerance)
    {
        _job = job;
        _tolerance = tolerance;
        _points.AddRange(pieces.SelectMany(piece => piece.Corners).Distinct());
        job.Spend(_points.Count);
        _tree = new([.. _points.Select(point => new Box(point, point))]);
        _welds = Welds();

        var numbers = _points.Index().ToDictionary(point => point.Item, point => _welds[point.Index]);
        var faces = pieces.GroupBy(piece => piece.Face)
            .Select(face => Uncancelled(face.SelectMany(piece => EdgesOf(piece.Corners.ConvertAll(corner => numbers[corner])))))
            .ToList();
        var unpaired = Unpaired(faces);
        _outlines = faces.ConvertAll(face =>
            Uncancelled(face.SelectMany(edge => unpaired.Contains(Undirected(edge)) ? Divided(edge) : [edge])));
    }

    public bool IsClosed => Unpaired(_outlines).Count == 0;

    public Mesh ToMesh()
    {
        var neighbours = _outlines.SelectMany(edges => edges).Select(Undirected).Distinct()
            .SelectMany(edge => (Edge[])[edge, (edge.To, edge.From)]).ToLookup(edge => edge.From, edge => edge.To);
        var mesh = new Mesh(_job);
        var vertices = neighbours.Where(point => !IsMidway(point.Key, [.. point]))
            .ToDictionary(point => point.Key, point => mesh.Add(_points[point.Key]));
        foreach (var outline in _outlines)
        {
            var loops = Loops(outline)
                .Select(loop => loop.Where(vertices.ContainsKey).Select(point => vertices[point]).ToArray());
            mesh.AddFace([.. loops.Where(loop => loop.Length >= 3)]);
        }

        mesh.EndSolid();
        return mesh;
    }

    private static Edge Undirected(Edge edge) => (Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To));

    private static IEnumerable<Edge> EdgesOf(List<int> loop) => loop.Select((from, i) => (from, loop[(i + 1) % loop.Count]));

    private static HashSet<Edge> Unpaired(List<List<Edge>> faces) =>
        [.. faces.SelectMany(edges => edges).CountBy(Undirected).Where(edge => edge.Value % 2 == 1).Select(edge => edge.Key)];

    /// <summary>Drops the edges between two pieces of a face, which run both ways.</summary>
    private static List<Edge> Uncancelled(IEnumerable<Edge> edges) =>
    [
        .. edges.AggregateBy(Undirected, 0, (balance, edge) => balance + Math.Sign(edge.To - edge.From))
            .SelectMany(net => Enumerable.Repeat(net.Value > 0 ? net.Key : (net.Key.To, net.Key.From), Math.Abs(net.Value))),
    ];

    /// <summary>Where an outline touches itself, it becomes two loops.</summary>
    private static List<List<int>> Loops(List<Edge> outline)
    {
        var onward = outline.GroupBy(edge => edge.From, edge => edge.To).ToDictionary(from => from.Key, to => new Stack<int>(to));
        List<List<int>> loops = [];
        foreach (var start in onward.Keys)
        {
            List<int> trail = [start];
            HashSet<int> onTrail = [start];
            while (onward[trail[^1]].TryPop(out var next))
            {
                if (onTrail.Add(next))
                {
                    trail.Add(next);
                    continue;
                }

                var first = trail.LastIndexOf(next);
                loops.Add(trail[first..]);
                onTrail.ExceptWith(trail[(first + 1)..]);
                trail.RemoveRange(first + 1, trail.Count - first - 1);
            }
        }

        return loops;
    }

    private int[] Welds()
    {
        var welds = new int[_points.Count];
        for (var i = 0; i < welds.Length; i++)
        {
            var first = _tree.Near(new(_points[i], _points[i]), _tolerance).DefaultIfEmpty(i).Min();
            welds[i] = first < i ? welds[first] : i;
        }

        return welds;
    }

    /// <summary>An edge, broken at the corners of other pieces that lie on it.</summary>
    private IEnumerable<Edge> Divided(Edge edge)
    {
        var (from, to) = Undirected(edge);
        var near = _tree.Near(Boxes.Around(_points[from], _points[to]), _tolerance);
        _job.Spend(1 + (near.Count / 16));
        var along = _points[to] - _points[from];
        var between = near.Where(point => _welds[point] == point && IsOn(point, from, to, _tolerance))
            .OrderBy(point => (_points[point] - _points[from]).Dot(along));
        List<int> stops = [from, .. between, to];
        return stops.Zip(stops.Skip(1), (one, next) => from == edge.From ? (one, next) : (next, one));
    }

    /// <summary>Whether a point only divides a straight edge between two faces.</summary>
    private bool IsMidway(int point, int[] neighbours) =>
        neighbours is [var from, var to] && IsOn(point, from, to, _tolerance / 10);

    private bool IsOn(int point, int from, int to, double tolerance)
    {
        var along = _points[to] - _points[from];
        var offset = _points[point] - _points[from];
        var share = offset.Dot(along) / along.Dot(along);
        return point != from && point != to && share is > 0 and < 1 && offset.DistanceTo(along * share) <= tolerance;
    }
}
