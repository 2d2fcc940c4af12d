using RuleCompiler.Geometry.Decks;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Railings;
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
    public static string[] Classes { get; } = [.. Ramps.Classes];

    public Walkway Of(ModelElement element) => OfRamp(element);

    private Walkway OfRamp(ModelElement element)
    {
        var found = Ramps.In(surroundings).Of(element);
        return found.Ramp is { } ramp
            ? new([.. ramp.Surface], ramp.Flights.ConvertAll(flight => new Flanks(flight.Sections)))
            : new([], [], found.Failure);
    }
}
