using System.Runtime.InteropServices;
using Clipper2Lib;

namespace RuleCompiler.Ifc.Geometry;

internal static class Shadows
{
    /// <summary>The outline of what some facets cover when seen from above.</summary>
    /// <param name="facets">Facing any way.</param>
    /// <param name="place">Puts a point on the library's grid of whole numbers.</param>
    public static Paths64 Of(IEnumerable<Facet> facets, Func<Vector3D, Point64> place)
    {
        // Once all triangles run one way round, an edge between two neighbours is walked in both directions and adds nothing.
        // Leaving those out spares the library all but the silhouette.
        Dictionary<Corner, List<Corner>> edges = [];
        foreach (var facet in facets)
        {
            var (a, b, c) = (Corner.At(place(facet.A)), Corner.At(place(facet.B)), Corner.At(place(facet.C)));
            var turn = ((Int128)(b.X - a.X) * (c.Y - a.Y)) - ((Int128)(b.Y - a.Y) * (c.X - a.X));
            if (turn != 0)
            {
                (b, c) = turn > 0 ? (b, c) : (c, b);
                Add(edges, a, b);
                Add(edges, b, c);
                Add(edges, c, a);
            }
        }

        return Clipper.Union(Loops(edges), FillRule.NonZero);
    }

    private static void Add(Dictionary<Corner, List<Corner>> edges, Corner from, Corner to)
    {
        if (!edges.TryGetValue(to, out var back) || !back.Remove(from))
        {
            (CollectionsMarshal.GetValueRefOrAddDefault(edges, from, out _) ??= []).Add(to);
        }
    }

    // As many edges leave each corner as reach it, so a walk can only end where it began.
    private static Paths64 Loops(Dictionary<Corner, List<Corner>> edges)
    {
        Paths64 loops = [];
        foreach (var start in edges.Keys)
        {
            Path64 loop = [];
            for (var at = start; edges[at] is [.., var next] onward; at = next)
            {
                onward.RemoveAt(onward.Count - 1);
                loop.Add(new(at.X, at.Y));
            }

            if (loop.Count > 0)
            {
                loops.Add(loop);
            }
        }

        return loops;
    }

    private readonly record struct Corner(long X, long Y)
    {
        public static Corner At(Point64 point) => new(point.X, point.Y);
    }
}
