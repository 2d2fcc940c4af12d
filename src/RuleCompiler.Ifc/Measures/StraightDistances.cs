using RuleCompiler.Geometry.Fitting;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Routes;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>How far the worst point of a room is, in a straight line, from the nearest target at its own floor.</summary>
internal sealed class StraightDistances(RouteNetwork network, Targets targets)
{
    private readonly ILookup<Cell, Goal> _certain = GoalsOf(network, targets.Certain);
    private readonly ILookup<Cell, Goal> _possible = GoalsOf(network, targets.Possible);

    /// <param name="subject">Any element.</param>
    /// <param name="lostTarget">Why some target could be anywhere; null if none could.</param>
    public Measured Of(ModelElement subject, string? lostTarget)
    {
        if (!subject.IsA("Space") || network.CellOf(subject) is not { } cell || network.FloorOf(cell).Free.IsEmpty)
        {
            return Measured.Unknown("it is no room with a floor");
        }

        var certain = Measure(cell, [.. _certain[cell]]);
        if (lostTarget is not null)
        {
            return certain.Or(Measured.Of(0), lostTarget);
        }

        return _possible[cell].FirstOrDefault() is { } doubtful
            ? certain.Or(
                Measure(cell, [.. _certain[cell], .. _possible[cell]]),
                $"it is not known whether {doubtful.Target.Label} is a {targets.Wording}")
            : certain;
    }

    private static ILookup<Cell, Goal> GoalsOf(RouteNetwork network, IEnumerable<ModelElement> elements) =>
        elements.SelectMany(network.ApproachesTo, (element, approach) => new Goal(element, approach))
            .ToLookup(goal => goal.Approach.At.Cell!);

    private Measured Measure(Cell cell, List<Goal> goals)
    {
        if (goals.Count == 0)
        {
            return Measured.Of(double.PositiveInfinity, $"it has no {targets.Wording}");
        }

        var worst = FarthestPoint.Of(network.FloorOf(cell).Free, point => goals.Min(goal => goal.DistanceFrom(point)));
        var nearest = goals.MinBy(goal => goal.DistanceFrom(worst))!;
        return Measured.Of(
            nearest.DistanceFrom(worst), $"from its worst point to {nearest.Target.Label}",
            new Evidence("route", [cell.Lift(worst), nearest.Approach.At.Position]), new Evidence("start", [cell.Lift(worst)]));
    }

    private sealed record Goal(ModelElement Target, Approach Approach)
    {
        public double DistanceFrom(Vector3D point) => ((Approach.At.Position - point) with { Z = 0 }).Length() + Approach.Metres;
    }
}
