using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Stairs;

/// <summary>Understands bodies as a stair: level surfaces, put in order, tied to the floors and told from landings.</summary>
internal static class StepFinder
{
    /// <summary>In degrees. No winder turns as far.</summary>
    private const double LandingTurn = 70;

    private const double LongestGoing = 1;
    private const double ShortestLanding = 0.5;

    /// <summary>How many typical goings a straight landing is long at least.</summary>
    private const double LandingGoings = 1.75;

    /// <summary>Null if they have no two steps that follow each other.</summary>
    public static Staircase? Find(IReadOnlyList<Body> bodies, Floors floors)
    {
        var ends = new RunEnds(bodies, floors);
        var surfaces = Surfaces.Of(bodies);
        var runs = Runs.Among(surfaces).OrderBy(run => run[0].Nosing.Middle.Z).Select(ends.Complete);
        List<Step> steps = [.. surfaces is [var lone] ? Linked(ends.Around(lone) ?? []) : runs.SelectMany(Linked)];
        var typical = Staircase.Typical(steps.Select(step => step.Going)) ?? 0;
        return steps.Count == 0
            ? null
            : new([.. steps.Select((step, i) => step with { Number = i + 1, IsLanding = IsLanding(step, typical) })], bodies);
    }

    private static IEnumerable<Step> Linked(List<Step> run) =>
        run.Select((step, i) => step with { Next = run.ElementAtOrDefault(i + 1)?.Nosing });

    private static bool IsLanding(Step step, double typicalGoing)
    {
        var length = step.Travel.DistanceTo(default);
        var isLong = length > Math.Max(ShortestLanding, LandingGoings * typicalGoing);
        var mayBeKite = step.Turn > 15;
        return step.Turn > LandingTurn || length > LongestGoing || (isLong && !mayBeKite);
    }
}
