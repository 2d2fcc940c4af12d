using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Stairs;
using StairStep = RuleCompiler.Geometry.Stairs.Step;

namespace RuleCompiler.Ifc.Measures;

/// <summary>What is measured on the steps of a stair or flight, each with the step that decides it.</summary>
internal static class StepMeasures
{
    private const string NoRise = "the floors that its steps lie between are not in the model";
    private const string NoTread = "it has no tread between two nosings";

    /// <summary>Steps that differ by less are alike, so that a note names the first of them.</summary>
    private const int Decimals = 4;

    public static Measured Riser(Staircase stair) => Staircase.Typical(stair.Steps.Select(step => step.Rise)) is { } rise
        ? Measured.Of(rise, $"its typical step rises {Millimetres(rise)}", new Evidence("pitch", stair.PitchLine))
        : Measured.Unknown(NoRise);

    public static Measured Tread(Staircase stair) => Staircase.Typical(stair.Steps.Select(step => step.Going)) is { } going
        ? Measured.Of(going, $"its typical tread is {Millimetres(going)} deep", new Evidence("pitch", stair.PitchLine))
        : Measured.Unknown(NoTread);

    public static Measured GreatestRiser(Staircase stair) =>
        ExtremeRise(stair, Least(stair.Steps, step => -step.Rise), rise => Estimate.Between(rise, double.PositiveInfinity));

    public static Measured LeastRiser(Staircase stair) =>
        ExtremeRise(stair, Least(stair.Steps, step => step.Rise), rise => Estimate.Between(0, rise));

    public static Measured LeastTread(Staircase stair)
    {
        if (Least(stair.Steps, step => step.Going) is not { Going: { } going } shortest)
        {
            return Measured.Unknown(NoTread);
        }

        var across = Line("step", shortest.Nosing.Middle, shortest.Nosing.Middle + shortest.Travel);
        return Measured.Of(going, $"{Name(shortest, "tread")} is {Millimetres(going)} deep", NosingOf(shortest), across);
    }

    public static Measured RiserCount(Staircase stair) =>
        Measured.Of(stair.Ascent.Count, $"it has {stair.Ascent.Count} rises", [.. stair.Ascent.Select(NosingOf)]);

    public static Measured FlightRiserCount(Staircase stair)
    {
        var flight = stair.Flights.MaxBy(each => each.Steps.Count)!;
        var count = flight.Steps.Count;
        return Measured.Of(count, $"{Name(flight)} has {count} rises", [.. flight.Steps.Select(NosingOf)]);
    }

    public static Measured FlightRise(Staircase stair)
    {
        static double KnownRise(Flight flight) => flight.Steps.Sum(step => step.Rise ?? 0);

        var highest = stair.Flights.MaxBy(KnownRise)!;
        var most = stair.Flights.Max(flight => flight.Steps.Sum(step => step.Rise ?? Runs.GreatestRise));
        var note = $"{Name(highest)} rises {Millimetres(KnownRise(highest))}{Unmeasured(stair)}";
        return Measured.Of(Estimate.Between(KnownRise(highest), most), note, new Evidence("pitch", highest.PitchLine));
    }

    public static Measured Slope(Staircase stair)
    {
        static double? SlopeOf(StairStep step) =>
            step is { Going: { } going, Next: { } next } ? Math.Atan2(next.Middle.Z - step.Nosing.Middle.Z, going) : null;

        if (Least(stair.Steps, step => -SlopeOf(step)) is not { Next: { } ahead } steepest)
        {
            return Measured.Unknown(NoTread);
        }

        var pitch = Line("pitch", steepest.Nosing.Middle, ahead.Middle);
        return Measured.Of(SlopeOf(steepest)!.Value, $"it is steepest over {Name(steepest, "tread")}", pitch);
    }

    public static Measured FlightWidth(Staircase stair)
    {
        (Vector3D From, Vector3D To)? BreadthOf(StairStep step) =>
            Treads.Breadth(step, stair.Bodies) is { } line ? stair.Unwalled(line) : null;

        if (Least(stair.Steps, step => LengthOf(BreadthOf(step))) is not { } narrowest)
        {
            return Measured.Unknown(NoTread);
        }

        var (from, to) = BreadthOf(narrowest)!.Value;
        var width = from.DistanceTo(to);

        // Facets stand for curves only at the ends of winders.
        var deviation = stair.Bodies.Select(body => body.Deviation).Aggregate(Deviation.Max);
        var stray = narrowest.IsWinder ? deviation * 2 : Deviation.None;
        var note = $"{Name(narrowest, "tread")} is {Millimetres(width)} wide";
        return Measured.Of(new Estimate(width, width - stray.Excess, width + stray.Shortfall), note, Line("width", from, to));
    }

    public static Measured LandingLength(Staircase stair) => LeastLanding(stair, landing => landing.Depths, "long");

    public static Measured LandingWidth(Staircase stair) => LeastLanding(stair, landing => landing.Breadths, "wide");

    public static Measured LandingCount(Staircase stair) =>
        Measured.Of(stair.Landings.Count(), null, [.. stair.Landings.Select(OutlineOf)]);

    /// <summary>The lowest and highest rises of a flight may be closed by a floor, so they do not count.</summary>
    public static Measured OpenRisers(Staircase stair)
    {
        bool IsOpen(StairStep step) => step is { Surface: not null, Rise: { } rise } && Treads.IsOpen(step, rise, stair.Bodies);

        return stair.Flights.SelectMany(flight => flight.Steps.Skip(1)).FirstOrDefault(IsOpen) is { } open
            ? Measured.Of(true, $"{Name(open, "step")} is open", NosingOf(open))
            : Measured.Of(false, "its risers are closed");
    }

    public static string Millimetres(double metres) => FormattableString.Invariant($"{metres * 1000:0} mm");

    public static Evidence Line(string kind, Vector3D from, Vector3D to) => new(kind, [from, to]);

    public static string Name(StairStep step, string noun)
    {
        var suffix = (step.Number % 100, step.Number % 10) switch
        {
            (11 or 12 or 13, _) => "th",
            (_, 1) => "st",
            (_, 2) => "nd",
            (_, 3) => "rd",
            _ => "th",
        };
        return $"the {step.Number}{suffix} {noun}";
    }

    private static string Name(Flight flight) => $"the flight from {Name(flight.Steps[0], "step")}";

    private static Measured ExtremeRise(Staircase stair, StairStep? step, Func<double, Estimate> atBest)
    {
        if (step is not { Rise: { } rise })
        {
            return Measured.Unknown(NoRise);
        }

        var unmeasured = stair.WhyOneMoreRise is { } cause ? $", and {cause}" : Unmeasured(stair);
        var value = unmeasured.Length == 0 ? Estimate.Exactly(rise) : atBest(rise);
        var upright = Line("height", step.Nosing.Middle - new Vector3D(0, 0, rise), step.Nosing.Middle);
        return Measured.Of(value, $"{Name(step, "step")} rises {Millimetres(rise)}{unmeasured}", NosingOf(step), upright);
    }

    private static string Unmeasured(Staircase stair) => stair.Steps.FirstOrDefault(step => step.Rise is null) is { } step
        ? $", and no floor is found at {Name(step, "step")}"
        : "";

    private static Measured LeastLanding(
        Staircase stair, Func<Landing, IEnumerable<(Vector3D From, Vector3D To)>> linesOf, string adjective)
    {
        var lines =
            stair.Landings.SelectMany(linesOf, (landing, line) => (Landing: landing, Line: stair.Unwalled(line))).ToList();
        if (lines.Count == 0)
        {
            return Measured.Unknown("it has no landing");
        }

        var (least, (from, to)) = lines.MinBy(each => LengthOf(each.Line));
        var note = $"the landing at {Name(least.Step, "step")} is {Millimetres(from.DistanceTo(to))} {adjective}";
        return Measured.Of(from.DistanceTo(to), note, Line("width", from, to), OutlineOf(least));
    }

    private static StairStep? Least(IEnumerable<StairStep> steps, Func<StairStep, double?> valueOf) => steps
        .Select(step => (Step: step, Value: valueOf(step))).Where(each => each.Value is not null)
        .OrderBy(each => Math.Round(each.Value!.Value, Decimals)).Select(each => each.Step).FirstOrDefault();

    private static double? LengthOf((Vector3D From, Vector3D To)? line) => line?.From.DistanceTo(line.Value.To);

    private static Evidence NosingOf(StairStep step) => Line("step", step.Nosing.Left, step.Nosing.Right);

    private static Evidence OutlineOf(Landing landing) =>
        new("landing", [.. landing.Surface.Outline, landing.Surface.Outline[0]]);
}
