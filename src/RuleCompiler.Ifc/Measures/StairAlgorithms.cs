using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Stairs;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>The facts about stairs and their flights.</summary>
internal sealed class StairAlgorithms(Surroundings surroundings)
{
    private static readonly string[] Classes = ["Stair", "StairFlight"];

    private readonly Staircases _stairs = Staircases.In(surroundings);

    public IEnumerable<FactAlgorithm> All()
    {
        var stated = new StatedSteps(_stairs);
        var headroom = new StairHeadroom(surroundings);
        return
        [
            OfSteps("riser", StepMeasures.Riser),
            OfSteps("tread", StepMeasures.Tread),
            OfSteps("greatestRiser", StepMeasures.GreatestRiser),
            OfSteps("leastRiser", StepMeasures.LeastRiser),
            OfSteps("leastTread", StepMeasures.LeastTread),
            OfSteps("riserCount", StepMeasures.RiserCount),
            OfSteps("flightRiserCount", StepMeasures.FlightRiserCount),
            OfSteps("flightRise", StepMeasures.FlightRise),
            OfSteps("flightWidth", StepMeasures.FlightWidth),
            OfSteps("slope", StepMeasures.Slope),
            OfSteps("landingCount", StepMeasures.LandingCount),
            OfSteps("landingLength", StepMeasures.LandingLength),
            OfSteps("landingWidth", StepMeasures.LandingWidth),
            OfSteps("openRisers", StepMeasures.OpenRisers),
            OfSteps("riserGap", RiserOpenings.Gap),
            OfSteps("treadOverlap", RiserOpenings.Overlap),
            new("shape.headroom", Classes, element => IfUnderstood(element, stair => headroom.Of(element, stair))),
            new("shape.boxWidth", Classes, NarrowestBox),
            new("flights.riser", ["Stair"], stated.Riser) { NeedsOwnShape = false },
            new("flights.tread", ["Stair"], stated.Tread) { NeedsOwnShape = false },
            new("flights.riserCount", ["Stair"], stated.RiserCount) { NeedsOwnShape = false },
        ];
    }

    private FactAlgorithm OfSteps(string name, Func<Staircase, Measured> measure) =>
        new($"shape.{name}", Classes, element => IfUnderstood(element, measure));

    private Measured IfUnderstood(ModelElement element, Func<Staircase, Measured> measure)
    {
        var result = _stairs.Of(element);
        return result.Staircase is { } stair ? measure(stair) : Measured.Unknown(result.Failure!);
    }

    /// <summary>The shorter side of what is drawn as a plain box. For a stair, that of its narrowest flight.</summary>
    private Measured NarrowestBox(ModelElement element)
    {
        var flights = _stairs.PiecesOf(element).Where(piece => piece == element || piece.IsA("StairFlight")).ToList();
        var widths = flights.ConvertAll(flight => SideOfBox(flight) ?? IfUnderstood(flight, StepMeasures.FlightWidth).Number);
        return flights.Exists(flight => SideOfBox(flight) is not null) && !widths.Contains(null)
            ? Measured.Of(widths.OfType<Estimate>().Aggregate(Estimate.Min), "it is drawn as a plain box")
            : new();
    }

    private Estimate? SideOfBox(ModelElement element) => BoxWidth.Of(surroundings.ShapeOf(element));
}
