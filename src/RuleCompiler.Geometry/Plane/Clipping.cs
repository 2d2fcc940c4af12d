using Clipper2Lib;

namespace RuleCompiler.Geometry.Plane;

/// <summary>
/// The library's booleans, with one engine for each thread. A check makes a million small ones, and an engine that is kept
/// reuses its vertices.
/// </summary>
internal static class Clipping
{
    /// <summary>An engine that has held more vertices is let go, with its memory.</summary>
    private const int MostVerticesKept = 10_000;

    [ThreadStatic]
    private static Clipper64? _idle;

    public static Paths64 Union(Paths64 paths) => Combine(ClipType.Union, paths, []);

    public static Paths64 Combine(ClipType operation, Paths64 subject, Paths64 clip, FillRule rule = FillRule.NonZero)
    {
        var engine = _idle ?? new();
        _idle = null;
        engine.AddSubject(subject);
        engine.AddClip(clip);
        Paths64 solution = [];
        engine.Execute(operation, rule, solution);
        engine.Clear();
        _idle = VerticesOf(subject) + VerticesOf(clip) <= MostVerticesKept ? engine : null;
        return solution;
    }

    public static IEnumerable<PolyPath64> Children(this PolyPath64 node) => Enumerable.Range(0, node.Count).Select(i => node[i]);

    public static int VerticesOf(Paths64 paths)
    {
        var count = 0;
        foreach (var path in paths)
        {
            count += path.Count;
        }

        return count;
    }
}
