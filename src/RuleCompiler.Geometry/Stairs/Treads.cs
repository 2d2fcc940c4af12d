using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Stairs;

/// <summary>What is measured on one step against the body of its stair.</summary>
internal static class Treads
{
    private const double Lift = 0.02;

    /// <summary>How far behind its nosing a riser may stand.</summary>
    private const double DeepestRiser = 0.15;

    /// <summary>A tread that is deeper by more at one side than at the other is a winder.</summary>
    private const double Taper = 0.03;

    private static readonly double[] Quarters = [0.25, 0.5, 0.75];

    /// <summary>The shortest line across a tread, between its ends or the stringers that it is let into.</summary>
    public static (Vector3D From, Vector3D To)? Breadth(Step step, IReadOnlyList<Body> bodies)
    {
        if (step.IsLanding || step.Surface is not { } surface || step.Travel.Normalized is not { } travel)
        {
            return null;
        }

        // The top winder of a spiral has no next nosing that shows which way is across.
        var sides = Quarters.Select(share => surface.Reach(step.Nosing.At(share), step.Nosing.Forward)).ToList();
        if (!step.IsWinder && Math.Abs(sides[0] - sides[2]) > Taper)
        {
            return null;
        }

        Vector3D End(Vector3D from, Vector3D direction)
        {
            var reach = direction * surface.Reach(from, direction);
            var above = from + new Vector3D(0, 0, Lift);
            return from + (reach * (bodies.Min(body => body.FirstHit(above, above + reach)) ?? 1));
        }

        (Vector3D From, Vector3D To) LineAt(double share)
        {
            var point = step.Nosing.Middle + (step.Travel * share);
            var blend = (step.Nosing.Across * (1 - share)) + ((step.Next ?? step.Nosing).Across * share);
            var across = blend.Normalized ?? step.Nosing.Across;
            var left = End(point, across * -1);
            var line = End(point, across) - left;

            // Treads that lie askew are longer than their flight is wide.
            return (left, left + (step.IsWinder ? line : line - (travel * line.Dot(travel))));
        }

        // A line through a winder runs out at the nosing before it reaches the narrow end, unless it is the middle one.
        return step.IsWinder ? LineAt(0.5) : Quarters.Select(LineAt).MinBy(line => line.From.DistanceTo(line.To));
    }

    /// <summary>Whether one can see through under a nosing. A stringer in the middle does not close the rise.</summary>
    public static bool IsOpen(Step step, double rise, IReadOnlyList<Body> bodies)
    {
        var nosing = step.Nosing;
        bool IsClear(double share, double drop)
        {
            var point = nosing.At(share) - new Vector3D(0, 0, drop);
            var from = point - (nosing.Forward * DeepestRiser);
            return !bodies.Any(body => body.IsHitBy(from, point + (nosing.Forward * DeepestRiser)));
        }

        var drops = Enumerable.Range(1, (int)(rise / Lift)).Select(i => (i - 0.37) * Lift).Where(drop => drop < rise - 0.01);
        return drops.Any(drop => Quarters.Any(share => IsClear(share, drop)));
    }
}
