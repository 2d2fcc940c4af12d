namespace RuleCompiler.Authoring.Examples;

/// <summary>Finds the place where an outline goes wrong, so that an error can point at it.</summary>
internal static class Outlines
{
    /// <summary>The first corner whose side meets an earlier side, folds back or has no length; null if none does.</summary>
    public static int? FirstFault(List<Corner> corners)
    {
        Corner At(int index) => corners[index % corners.Count];

        for (var side = 0; side < corners.Count; side++)
        {
            var from = At(side);
            var to = At(side + 1);
            var foldsBack = LiesOn(At(side + 2), from, to) || LiesOn(from, to, At(side + 2));
            var firstApart = side == corners.Count - 1 ? 1 : 0;
            var earlier = Enumerable.Range(firstApart, Math.Max(0, side - 1 - firstApart));
            if (foldsBack || earlier.Any(other => Meet(from, to, At(other), At(other + 1))))
            {
                return side;
            }
        }

        return null;
    }

    private static bool Meet(Corner a, Corner b, Corner c, Corner d) =>
        (Turn(a, b, c) * Turn(a, b, d) < 0 && Turn(c, d, a) * Turn(c, d, b) < 0)
        || LiesOn(a, c, d) || LiesOn(b, c, d) || LiesOn(c, a, b) || LiesOn(d, a, b);

    private static bool LiesOn(Corner point, Corner from, Corner to) => Math.Abs(Turn(from, to, point)) < 1e-9
        && ((point.X - from.X) * (point.X - to.X)) + ((point.Y - from.Y) * (point.Y - to.Y)) <= 0;

    private static double Turn(Corner a, Corner b, Corner c) => ((b.X - a.X) * (c.Y - a.Y)) - ((b.Y - a.Y) * (c.X - a.X));
}
