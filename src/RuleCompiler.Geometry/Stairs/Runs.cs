namespace RuleCompiler.Geometry.Stairs;

/// <summary>Puts surfaces in the order in which they are climbed.</summary>
internal static class Runs
{
    /// <summary>A lower one is a threshold, or the edge of a floor finish.</summary>
    public const double LeastRise = 0.025;

    public const double GreatestRise = 0.45;

    /// <summary>
    /// The longest way up, then the longest of what is left, and so on: a stair may fork, or leave its landing to a slab.
    /// </summary>
    /// <param name="surfaces">From the lowest up.</param>
    public static List<List<Step>> Among(List<Surface> surfaces)
    {
        List<List<Step>> runs = [];
        List<Surface> left = [.. surfaces];
        while (Longest(left) is { Below: not null } top)
        {
            List<Climb> climbs = [];
            for (var climb = top; climb is not null; climb = climb.Below)
            {
                climbs.Insert(0, climb);
                left.Remove(climb.Surface);
            }

            runs.Add(StepsOf(climbs));
        }

        return runs;
    }

    private static List<Step> StepsOf(List<Climb> climbs)
    {
        List<Step> steps =
        [
            .. climbs.Skip(1).Select(climb =>
                new Step(climb.Nosing!, climb.Surface) { Rise = climb.Surface.Height - climb.Below!.Surface.Height }),
        ];
        if (Nosing.Opposite(climbs[0].Surface, steps[0].Nosing) is { } first)
        {
            steps.Insert(0, new(first, climbs[0].Surface));
        }

        return steps;
    }

    private static Climb? Longest(List<Surface> surfaces)
    {
        List<Climb> climbs = [];
        foreach (var surface in surfaces)
        {
            var ways =
                from below in climbs
                let rise = surface.Height - below.Surface.Height
                where rise is >= LeastRise and <= GreatestRise
                let nosing = Nosing.Between(below.Surface, surface)
                where nosing is not null
                select new Climb(surface, below, nosing, below.Score + nosing.Length - (rise / 2));
            climbs.Add(ways.MaxBy(way => way.Score) ?? new(surface, null, null, 0));
        }

        return climbs.MaxBy(climb => climb.Score);
    }

    /// <summary>The best way onto a surface. Long nosings count for it, and high rises against it.</summary>
    private sealed record Climb(Surface Surface, Climb? Below, Nosing? Nosing, double Score);
}
