using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Railings;
using RuleCompiler.Geometry.Ramps;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>How high the edges of a ramp are guarded, where one could fall farther than some height.</summary>
internal sealed class GuardHeights(Surroundings surroundings)
{
    /// <summary>Metres along an edge within which the highest guard counts, as a rail may stop short or turn down.</summary>
    private const double Lapse = 0.2;

    private const double Slice = 0.0005;

    public IEnumerable<FactAlgorithm> Algorithms =>
    [
        new("shape.guardHeight", Ramps.Classes, (ramp, drop) => Measure(ramp, drop[0], isOfLandings: false)),
        new("shape.landingGuardHeight", Ramps.Classes, (ramp, drop) => Measure(ramp, drop[0], isOfLandings: true)),
    ];

    private static bool IsOnLanding(Ramp ramp, Brink brink) =>
        ramp.Landings.Exists(landing => landing.Surface.At(brink.At - (brink.Outward * 0.001)).Any());

    private static double HeightAt(Brink brink, List<Body> guards)
    {
        var extent = new Box(new(-TopRail.Reach, -Slice, 0), new(TopRail.Reach, Slice, TopRail.Tallest));
        var zone = new Zone(brink.At, brink.Outward, extent);

        // Eaves over the edge guard nothing.
        var standing = guards.Select(guard => zone.PartsOf([guard]).Select(part => part.Bounds).ToList())
            .Where(parts => parts.Exists(part => part.Min.Z < Brink.HighestGuard));
        return standing.SelectMany(parts => parts).Select(part => part.Max.Z).Append(0).Max();
    }

    private Measured Measure(ModelElement element, double drop, bool isOfLandings)
    {
        var found = Ramps.In(surroundings).Of(element);
        if (found.Ramp is not { } ramp)
        {
            return Measured.Unknown(found.Failure!);
        }

        var bounds = surroundings.BodyOf(element).Bounds;
        var around = Boxes.Grown(bounds, TopRail.Tallest);
        var ground = UnguardedDrops.GroundBelow(surroundings, element, around);
        var guards = surroundings.Near(element.Model, around, UnguardedDrops.Guards).Append(element)
            .Select(surroundings.BodyOf).ToList();
        var edges = Brink.Around(new([.. ramp.Panes])).Where(brink => IsOnLanding(ramp, brink) == isOfLandings)
            .Select(brink => new Edge(brink.At, HeightAt(brink, guards), brink.At.Z - brink.LandingOn(ground)?.Z)).ToList();
        Measured LeastOver(Func<Edge, bool> counts) => Least(edges.Where(counts), edges);

        var certain = LeastOver(edge => edge.Fall > drop);
        if (surroundings.ShapelessNear(element.Model, around, "Railing", "Wall", "Slab").FirstOrDefault() is { } shapeless)
        {
            return certain.Or(Measured.Of(double.PositiveInfinity), $"{shapeless.Label} has no shape");
        }

        // Where no ground is modelled, a ramp is taken to stand on it only at its foot.
        var possible = LeastOver(edge => edge.Fall > drop || (edge.Fall is null && edge.At.Z > bounds.Min.Z + Lapse));
        return certain.Or(possible, "no floor or terrain is modelled below one of its edges");
    }

    private static Measured Least(IEnumerable<Edge> counted, List<Edge> all)
    {
        double Around(Edge edge) => all.Where(other => other.At.DistanceTo(edge.At) <= Lapse).Max(other => other.Guard);

        if (counted.MinBy(Around) is not { } lowest)
        {
            return Measured.Of(double.PositiveInfinity, "it has no edge with such a drop");
        }

        var height = Around(lowest);
        var note = $"an edge with such a drop is guarded to {StepMeasures.Millimetres(height)}";
        return Measured.Of(height, note, new Evidence("height", [lowest.At, lowest.At + new Vector3D(0, 0, height)]));
    }

    private sealed record Edge(Vector3D At, double Guard, double? Fall);
}
