using System.Runtime.InteropServices;
using Clipper2Lib;

namespace RuleCompiler.Geometry.Plane;

/// <summary>
/// Joins many small polygons, such as the facets of a mesh. Neighbours run along their shared edge in opposite ways, so it
/// cancels out, and the library is left with little more than the outline.
/// </summary>
internal sealed class Mosaic
{
    /// <summary>Edges that the library crosses with each other in one go. More are split, and joined by halves.</summary>
    private const int FewEdges = 128;

    private const int MostTilesTried = 1024;

    private readonly Dictionary<(long X, long Y), int> _numbers = [];
    private readonly List<Point64> _points = [];

    /// <summary>The corners of all tiles, each anticlockwise, and where each tile's begin.</summary>
    private readonly List<int> _corners = [];
    private readonly List<int> _starts = [0];

    /// <summary>Adds a polygon that runs either way. One without area is left out.</summary>
    public void Add(ReadOnlySpan<Point64> tile)
    {
        var turn = Math.Sign(TwiceTheArea(tile));
        if (turn == 0)
        {
            return;
        }

        for (var i = 0; i < tile.Length; i++)
        {
            _corners.Add(NumberOf(tile[turn > 0 ? i : tile.Length - 1 - i]));
        }

        _starts.Add(_corners.Count);
    }

    /// <summary>All that the tiles cover.</summary>
    public Paths64 Union() => _starts.Count == 1 ? [] : Union(0, _starts.Count - 1);

    private static double TwiceTheArea(ReadOnlySpan<Point64> tile)
    {
        var sum = 0.0;
        for (var i = 2; i < tile.Length; i++)
        {
            sum += Turns.At(tile[0], tile[i - 1], tile[i]);
        }

        return sum;
    }

    private static long Edge(int from, int to) => ((long)from << 32) | (uint)to;

    private static int From(long edge) => (int)(edge >> 32);

    private static int To(long edge) => (int)edge;

    private int NumberOf(Point64 point)
    {
        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(_numbers, (point.X, point.Y), out var isKnown);
        if (!isKnown)
        {
            number = _points.Count;
            _points.Add(point);
        }

        return number;
    }

    private Paths64 Union(int first, int count)
    {
        if (count <= MostTilesTried && Border(first, count) is var border && (border.Count <= FewEdges || count == 1))
        {
            var loops = Loops(border);
            return loops is [var only] && Turns.IsConvex(only) ? loops : Clipping.Union(loops);
        }

        var half = count / 2;
        return Clipping.Combine(ClipType.Union, Union(first, half), Union(first + half, count - half));
    }

    /// <summary>The edges of some tiles that do not cancel out, in the order of their starts.</summary>
    private List<long> Border(int first, int count)
    {
        var balances = Balances(first, count);

        // A solid's top and bottom both have its outline. Half of each keeps what is covered.
        var divisor = balances.TrueForAll(each => each.Times % 2 == 0) ? 2 : 1;
        List<long> border = [];
        foreach (var (edge, times) in balances)
        {
            for (var i = 0; i < Math.Abs(times) / divisor; i++)
            {
                border.Add(times > 0 ? edge : Edge(To(edge), From(edge)));
            }
        }

        border.Sort();
        return border;
    }

    /// <summary>How much more often each edge is run along from its lower number to its higher than back.</summary>
    private List<(long Edge, int Times)> Balances(int first, int count)
    {
        var runs = new long[_starts[first + count] - _starts[first]];
        var next = 0;
        for (var tile = first; tile < first + count; tile++)
        {
            for (int i = _starts[tile], from = _corners[_starts[tile + 1] - 1]; i < _starts[tile + 1]; from = _corners[i++])
            {
                var to = _corners[i];
                runs[next++] = from < to ? (Edge(from, to) * 2) + 1 : Edge(to, from) * 2;
            }
        }

        Array.Sort(runs);
        List<(long Edge, int Times)> balances = [];
        for (var i = 0; i < runs.Length;)
        {
            var edge = runs[i] / 2;
            var times = 0;
            for (; i < runs.Length && runs[i] / 2 == edge; i++)
            {
                times += runs[i] % 2 == 1 ? 1 : -1;
            }

            if (times != 0 && From(edge) != To(edge))
            {
                balances.Add((edge, times));
            }
        }

        return balances;
    }

    /// <summary>As many edges leave each corner as arrive, and the loops cover the same whichever is followed.</summary>
    private Paths64 Loops(List<long> border)
    {
        Paths64 loops = [];
        var isTaken = new bool[border.Count];
        for (var start = 0; start < border.Count; start++)
        {
            if (isTaken[start])
            {
                continue;
            }

            Path64 loop = [];
            for (var edge = start; edge >= 0; edge = To(border[edge]) == From(border[start]) ? -1 : Leaving(To(border[edge])))
            {
                isTaken[edge] = true;
                loop.Add(_points[From(border[edge])]);
            }

            loops.Add(loop);
        }

        return loops;

        int Leaving(int corner)
        {
            // No edge ends at -1, so the search stops just before those that leave the corner.
            var firstLeaving = ~border.BinarySearch(Edge(corner, 0) - 1);
            return Array.IndexOf(isTaken, false, firstLeaving);
        }
    }
}
