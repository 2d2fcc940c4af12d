using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Stairs;

/// <summary>Finds the first rise of a run of steps, from the floor, and the last, onto the floor above.</summary>
internal sealed class RunEnds(IReadOnlyList<Body> bodies, Floors floors)
{
    /// <summary>Rises that differ by less are the same.</summary>
    private const double Even = 0.005;

    /// <summary>The thickest floor finish that a model may leave out between a slab and the level of its storey.</summary>
    private const double ThickestFinish = 0.2;

    private const double Stride = 0.02;

    // The steps of a second arm start from a landing of the stair itself.
    private readonly Floors _withOwn = floors with { Bodies = [.. floors.Bodies, .. floors.Stairs, .. bodies] };
    private readonly Floors _withOutdoors = floors with { Bodies = [.. floors.Bodies, .. floors.Outdoors] };

    public List<Step> Complete(List<Step> run)
    {
        var typical = Staircase.Typical(run.Select(step => step.Rise)) ?? 0;
        List<Step> steps = [run[0] with { Rise = run[0].Rise ?? FirstRise(run[0].Nosing, typical) }, .. run.Skip(1)];
        if (steps[0].Rise < Runs.LeastRise)
        {
            // It is flush with the floor.
            steps.RemoveAt(0);
        }

        if (LastStep(steps[^1], typical) is { } last)
        {
            steps.Add(last);
        }

        if (IsFinishAt(steps[^1].Nosing.Middle.Z, steps[0].Rise - typical))
        {
            // The floor at its foot may lack the finish that the one at its head has.
            steps[0] = steps[0] with { Rise = null };
        }

        return steps;
    }

    /// <summary>The two rises of a lone tread, whose direction only the floors show; null without them.</summary>
    public List<Step>? Around(Surface tread)
    {
        var ways =
            from nosing in Nosing.AllAround(tread)
            let rise = tread.Height - FloorBefore(nosing)
            where rise >= Runs.LeastRise
            let first = new Step(nosing, tread) { Rise = rise }
            let last = LastStep(first, rise.Value)
            where last is { Rise: not null }
            select new List<Step> { first, last };
        return ways.MaxBy(way => way[0].Nosing.Length);
    }

    private double? FloorBefore(Nosing nosing) => _withOwn.TopAt(
        nosing.Middle - (nosing.Forward * 0.1), nosing.Middle.Z - Runs.GreatestRise, nosing.Middle.Z + Runs.LeastRise);

    private double? FirstRise(Nosing nosing, double typical)
    {
        var top = nosing.Middle.Z;
        if (FloorBefore(nosing) is { } found)
        {
            return top - Finished(found, top - typical);
        }

        // Without a floor, the stair's own base must be at a storey's level or one even step down.
        var bottom = bodies.Min(body => body.Bounds.Min.Z);
        var standsOnBase = Math.Abs(top - typical - bottom) <= Even || StoreyNear(bottom) is not null;
        return standsOnBase && top - bottom <= Runs.GreatestRise ? top - bottom : top - StoreyNear(top - typical);
    }

    private Step? LastStep(Step top, double typical)
    {
        var nosing = top.Nosing;
        var height = nosing.Middle.Z;
        var depth = top.Travel.DistanceTo(default);
        double? FloorAt(double distance) => _withOutdoors.TopAt(
            nosing.Middle + (nosing.Forward * distance), height - Runs.LeastRise, height + Runs.GreatestRise);
        bool IsHigher(double distance) => FloorAt(distance) >= height + Runs.LeastRise;
        Step Arrival(double distance, double rise) =>
            new(nosing.Moved((nosing.Forward * distance) + new Vector3D(0, 0, rise)), null) { Rise = rise };

        for (var distance = Stride; distance <= depth + Nosing.WidestGap; distance += Stride)
        {
            if (IsHigher(distance))
            {
                var edge = Edge(distance - Stride, distance, IsHigher);
                var floor = Math.Max(FloorAt(distance)!.Value, FloorAt(distance + Nosing.WidestGap) ?? height);
                var rise = Finished(floor, height + typical) - height;
                return edge < Stride ? null : Arrival(edge, rise);
            }
        }

        if (!HasRiserBehind(nosing, depth))
        {
            return null;
        }

        return StoreyNear(height + typical) is { } level
            ? Arrival(depth, level - height)
            : Arrival(depth, typical) with { Rise = null };
    }

    /// <summary>Whether a riser stands at the back of the last tread. A balustrade there would be higher.</summary>
    private bool HasRiserBehind(Nosing nosing, double depth)
    {
        bool IsBarredAt(double height)
        {
            var from = nosing.Middle + new Vector3D(0, 0, height);
            return bodies.Any(body => body.IsHitBy(from, from + (nosing.Forward * (depth + 0.05))));
        }

        return IsBarredAt(0.06) && !IsBarredAt(Runs.GreatestRise);
    }

    /// <summary>A storey's level counts for a bare slab just below it, if the stair was evidently drawn to that level.</summary>
    private double Finished(double floor, double even) =>
        StoreyNear(even) is { } level && level - floor is > 0 and <= ThickestFinish ? level : floor;

    /// <summary>Whether a floor lies so far above the level of its storey, which then is that of the bare slab.</summary>
    private bool IsFinishAt(double floor, double? thickness) =>
        thickness is > Runs.LeastRise and <= ThickestFinish && StoreyNear(floor - thickness.Value) is not null;

    private double? StoreyNear(double height) =>
        floors.Storeys.Where(level => Math.Abs(level - height) <= Even).Min(level => (double?)level);

    private static double Edge(double before, double beyond, Func<double, bool> isBeyond)
    {
        while (beyond - before > 1e-7)
        {
            var middle = (before + beyond) / 2;
            if (isBeyond(middle))
            {
                beyond = middle;
            }
            else
            {
                before = middle;
            }
        }

        return beyond;
    }
}
