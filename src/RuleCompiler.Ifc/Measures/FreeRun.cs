using RuleCompiler.Geometry.Fitting;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Ifc.Measures;

/// <summary>How far the free floor goes along a lane.</summary>
/// <param name="Metres">Without an upper bound if nothing ends it.</param>
/// <param name="Note">What ends it.</param>
/// <param name="Lines">The evidence.</param>
internal sealed record FreeRun(Estimate Metres, string Note, IReadOnlyList<Evidence> Lines)
{
    /// <summary>Metres from its end within which an obstacle is what ends it.</summary>
    private const double Touch = 0.005;

    public Measured Measured => Measured.Of(Metres, Note, Lines);

    public static FreeRun Along(Lane lane, FreeFloor free, double height)
    {
        var left = free.Left();
        if (lane.EndOn(left.Least) is not { } end)
        {
            return new(Estimate.Between(Lane.Length, double.PositiveInfinity), "nothing is in the way", []);
        }

        var least = lane.DistanceTo(end);
        var most = lane.EndOn(left.Most) is { } farthest ? lane.DistanceTo(farthest) : double.PositiveInfinity;
        var obstacle = free.Near(end, Touch).FirstOrDefault();
        var note = obstacle?.Doubt ?? $"the free floor ends at {obstacle?.Element.Label ?? "the side of the room"}";
        Vector3D[] line = [(end - (lane.Direction * least)) with { Z = height }, end with { Z = height }];
        return new(Estimate.Between(Math.Max(0, Math.Min(least, most)), Math.Max(0, most)), note, [new("width", line)]);
    }

    public static FreeRun Shorter(FreeRun one, FreeRun other) =>
        (one.Metres.Least <= other.Metres.Least ? one : other) with { Metres = Estimate.Min(one.Metres, other.Metres) };

    public static FreeRun Longer(FreeRun one, FreeRun other) =>
        (one.Metres.Least > other.Metres.Least ? one : other) with { Metres = Estimate.Max(one.Metres, other.Metres) };

    /// <summary>The range over some runs, of which it is not known which is meant.</summary>
    public static FreeRun AnyOf(IReadOnlyList<FreeRun> runs, string doubt)
    {
        var shortest = runs.Aggregate(Shorter);
        var most = runs.Max(run => run.Metres.Most);
        return most <= shortest.Metres.Most + Rectangle.Slack
            ? shortest
            : new(Estimate.Between(shortest.Metres.Least, most), doubt, [.. runs.SelectMany(run => run.Lines)]);
    }

    /// <summary>With only its upper bound, if there is a cause.</summary>
    public FreeRun Doubted(string? cause) =>
        cause is null ? this : this with { Metres = Estimate.Between(0, Metres.Most), Note = cause };
}
