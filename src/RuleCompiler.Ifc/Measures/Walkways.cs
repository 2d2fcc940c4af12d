using RuleCompiler.Geometry.Decks;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Railings;
using RuleCompiler.Geometry.Stairs;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>What a railing needs to know of a stair or a ramp, or why that is unknown.</summary>
/// <param name="Pitch">The surface through its nosings, or that of the ramp, with its landings.</param>
/// <param name="Flights">The sides of each flight.</param>
/// <param name="Failure">Why there are no flights.</param>
internal sealed record Walkway(List<Facet> Pitch, List<Flanks> Flights, string? Failure = null);

/// <summary>Sees stairs and ramps alike.</summary>
internal sealed class Walkways(Surroundings surroundings)
{
    public static string[] Classes { get; } = ["Stair", "StairFlight", .. Ramps.Classes];

    public Walkway Of(ModelElement element) => Ramps.Classes.Any(element.IsA) ? OfRamp(element) : OfStair(element);

    private Walkway OfStair(ModelElement element)
    {
        var found = Staircases.In(surroundings).Of(element);
        return found.Staircase is { } stair
            ? new(Headroom.PitchOf(stair, margin: 0.05), [.. stair.Flights.Select(flight => new Flanks(SectionsOf(flight)))])
            : new([], [], found.Failure);
    }

    /// <summary>Between nosings, as a railing may start and end at one, and close enough to judge a short flight.</summary>
    private static List<Stretch> SectionsOf(Flight flight)
    {
        double[] shares = [0.125, 0.375, 0.625, 0.875];
        var nosings = flight.Steps.Select(step => step.Nosing).ToList();
        IEnumerable<Stretch> Between(Nosing lower, Nosing upper) => shares.Select(share =>
            new Stretch(new Stretch(lower.Left, upper.Left).At(share), new Stretch(lower.Right, upper.Right).At(share)));

        return nosings is [var only]
            ? [new(only.Left, only.Right)]
            : [.. nosings.Zip(nosings.Skip(1), Between).SelectMany(sections => sections)];
    }

    private Walkway OfRamp(ModelElement element)
    {
        var found = Ramps.In(surroundings).Of(element);
        return found.Ramp is { } ramp
            ? new([.. ramp.Surface], ramp.Flights.ConvertAll(flight => new Flanks(flight.Sections)))
            : new([], [], found.Failure);
    }
}
