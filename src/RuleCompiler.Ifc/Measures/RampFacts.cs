using RuleCompiler.Geometry.Decks;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Ramps;
using RuleCompiler.Ifc.Elements;
using static System.FormattableString;

namespace RuleCompiler.Ifc.Measures;

/// <summary>The measures of ramps and their flights.</summary>
internal sealed class RampFacts(Surroundings surroundings)
{
    private readonly Ramps _ramps = Ramps.In(surroundings);

    public IEnumerable<FactAlgorithm> All =>
    [
        Fact("slope", (ramp, stray) => Steepest(ramp, stray, flight => flight.Slope, "climbs")),
        Fact("crossSlope", (ramp, stray) => Steepest(ramp, stray, flight => flight.CrossSlope, "falls sideways by")),
        Fact("flightWidth", Width),
        Fact("flightRise", Rise),
        Fact("landingLength", (ramp, stray) => LeastLanding(ramp, stray, landing => landing.Length, "long")),
        Fact("landingWidth", (ramp, stray) => LeastLanding(ramp, stray, landing => landing.Width, "wide")),
        Fact("landingCount", (ramp, _) => Measured.Of(ramp.Landings.Count)),
        new("shape.boxWidth", Ramps.Classes, WidthOfBoxes),
    ];

    /// <summary>For a ramp whose flights are all plain boxes, that of the narrowest.</summary>
    private Measured WidthOfBoxes(ModelElement element)
    {
        var flights = _ramps.PartsOf(element).Where(part => Ramps.Classes.Any(part.IsA));
        var widths = flights.Select(flight => BoxWidth.Of(surroundings.ShapeOf(flight))).ToList();
        return widths.Count == 0 || widths.Contains(null)
            ? new()
            : Measured.Of(widths.OfType<Estimate>().Aggregate(Estimate.Min), "it is drawn as a plain box");
    }

    private FactAlgorithm Fact(string name, Func<Ramp, double, Measured> measure) =>
        new($"shape.{name}", Ramps.Classes, element => IfUnderstood(element, measure));

    private Measured IfUnderstood(ModelElement element, Func<Ramp, double, Measured> measure)
    {
        var found = _ramps.Of(element);
        return found.Ramp is { } ramp ? measure(ramp, _ramps.StrayOf(element)) : Measured.Unknown(found.Failure!);
    }

    private static Measured Steepest(Ramp ramp, double stray, Func<RampFlight, Incline> inclineOf, string verb)
    {
        var flight = ramp.Flights.MaxBy(each => inclineOf(each).Ratio)!;
        var incline = inclineOf(flight);

        // A chord is shorter than its arc by less than this share, for any curve that one can walk round.
        var slack = incline.Ratio * stray;
        var least = Math.Max(0, incline.Ratio - slack - incline.Faceting);
        var angle = new Estimate(Math.Atan(incline.Ratio), Math.Atan(least), Math.Atan(incline.Ratio + slack));
        var note = incline.Ratio < 1e-4 ? null : Invariant($"{NameOf(flight, ramp)} {verb} 1 in {1 / incline.Ratio:0.#}");
        return Measured.Of(angle, note, Line("slope", incline.Where));
    }

    private static Measured Width(Ramp ramp, double stray)
    {
        var flight = ramp.Flights.MinBy(each => each.Narrowest.Length)!;
        var line = flight.Narrowest;
        var note = $"{NameOf(flight, ramp)} is {Millimetres(line.Length)} wide at its narrowest";
        return Measured.Of(Within(line.Length, 2 * stray), note, Line("width", line));
    }

    private static Measured Rise(Ramp ramp, double stray)
    {
        var flight = ramp.Flights.MaxBy(each => each.Rise)!;
        var plumb = new Stretch(flight.Top with { Z = flight.Bottom.Z }, flight.Top);
        var note = $"{NameOf(flight, ramp)} rises {Millimetres(flight.Rise)}";
        return Measured.Of(Within(flight.Rise, stray), note, Line("height", plumb));
    }

    private static Measured LeastLanding(Ramp ramp, double stray, Func<RampLanding, Stretch> lineOf, string adjective)
    {
        if (ramp.Landings.MinBy(each => lineOf(each).Length) is not { } landing)
        {
            return Measured.Unknown("its shape has no landing between two flights");
        }

        var line = lineOf(landing);
        var note = Invariant($"landing {ramp.Landings.IndexOf(landing) + 1} is {Millimetres(line.Length)} {adjective}");
        return Measured.Of(Within(line.Length, 2 * stray), note, Line("width", line));
    }

    private static string NameOf(RampFlight flight, Ramp ramp) =>
        ramp.Flights.Count == 1 ? "it" : Invariant($"flight {ramp.Flights.IndexOf(flight) + 1} of {ramp.Flights.Count}");

    private static string Millimetres(double metres) => Invariant($"{metres * 1000:0} mm");

    private static Estimate Within(double value, double margin) => new(value, Math.Max(0, value - margin), value + margin);

    private static Evidence Line(string kind, Stretch line) => new(kind, [line.From, line.To]);
}
