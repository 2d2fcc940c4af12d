using Clipper2Lib;

namespace RuleCompiler.Geometry.Plane;

/// <summary>What the turns between corners tell of polygons, which often spares the library's sweep.</summary>
internal static class Turns
{
    /// <summary>Positive if the way through three points turns left.</summary>
    public static double At(Point64 a, Point64 b, Point64 c) =>
        ((double)(b.X - a.X) * (c.Y - a.Y)) - ((double)(b.Y - a.Y) * (c.X - a.X));

    /// <summary>Whether it goes round once, anticlockwise, and never turns right or back.</summary>
    public static bool IsConvex(Path64 loop)
    {
        var lowPoints = 0;
        for (var i = 0; i < loop.Count; i++)
        {
            var before = loop[(i + loop.Count - 1) % loop.Count];
            var after = loop[(i + 1) % loop.Count];
            var turn = At(before, loop[i], after);
            if (turn < 0 || (turn == 0 && IsBefore(before, loop[i]) != IsBefore(loop[i], after)))
            {
                return false;
            }

            lowPoints += IsBefore(loop[i], before) && IsBefore(loop[i], after) ? 1 : 0;
        }

        return loop.Count >= 3 && lowPoints == 1;
    }

    /// <summary>Whether an edge of one crosses an edge of the other; null if none does, but some may touch.</summary>
    public static bool? Cross(Paths64 one, Paths64 other, Rect64 extentOfOther)
    {
        bool? crosses = false;
        foreach (var loop in one)
        {
            for (int i = 0, previous = loop.Count - 1; i < loop.Count; previous = i++)
            {
                var extent = ExtentOf(loop[previous], loop[i]);
                crosses |= extent.Intersects(extentOfOther) ? Cross(loop[previous], loop[i], extent, other) : false;
                if (crosses == true)
                {
                    return true;
                }
            }
        }

        return crosses;
    }

    private static bool? Cross(Point64 from, Point64 to, Rect64 extent, Paths64 other)
    {
        bool? crosses = false;
        foreach (var loop in other)
        {
            for (int i = 0, previous = loop.Count - 1; i < loop.Count; previous = i++)
            {
                if (extent.Intersects(ExtentOf(loop[previous], loop[i])))
                {
                    crosses |= Cross(from, to, loop[previous], loop[i]);
                }
            }
        }

        return crosses;
    }

    private static bool? Cross(Point64 from, Point64 to, Point64 start, Point64 end)
    {
        var theirs = SideOf(start, from, to) * SideOf(end, from, to);
        var own = SideOf(from, start, end) * SideOf(to, start, end);
        if (theirs > 0 || own > 0)
        {
            return false;
        }

        return theirs < 0 && own < 0 ? true : null;
    }

    /// <summary>1 or -1. It is 0 within two steps of the line, since the library rounds such slivers away.</summary>
    private static int SideOf(Point64 point, Point64 from, Point64 to)
    {
        var turn = At(from, to, point);
        return Math.Abs(turn) > 2.0 * (Math.Abs(to.X - from.X) + Math.Abs(to.Y - from.Y)) ? Math.Sign(turn) : 0;
    }

    private static Rect64 ExtentOf(Point64 a, Point64 b) =>
        new(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Max(a.X, b.X), Math.Max(a.Y, b.Y));

    private static bool IsBefore(Point64 a, Point64 b) => a.X < b.X || (a.X == b.X && a.Y < b.Y);
}
