using RuleCompiler.Geometry.Decks;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>How far level, free floor goes on at the foot and the head of a ramp.</summary>
internal sealed class EndLandings(Surroundings surroundings)
{
    /// <summary>Metres beyond which a landing is only known to be longer.</summary>
    private const double Longest = 6;

    /// <summary>Metres at each side that are left to handrails and kerbs.</summary>
    private const double Margin = 0.1;

    /// <summary>Metres of height within which a floor carries on from the ramp.</summary>
    private const double Lip = 0.05;

    /// <summary>Rise per metre that a landing may have to shed water.</summary>
    private const double Fall = 0.026;

    /// <summary>Metres over a landing between which something is in the way.</summary>
    private const double Lowest = 0.1, Highest = 2 - Body.Tolerance;

    private static readonly string[] Floors = ["Slab", "Covering", "Pavement", "Site", "GeographicElement", .. Ramps.Classes];

    private static readonly string[] Standing =
    [
        "Wall", "CurtainWall", "Column", "Door", "Railing", "FurnishingElement", "FlowTerminal", "Beam", "Slab", "Roof",
        "Covering", "DuctSegment", "Stair", "StairFlight",
    ];

    public FactAlgorithm Algorithm => new("shape.endLandingLength", Ramps.Classes, Measure);

    private Measured Measure(ModelElement element)
    {
        var found = Ramps.In(surroundings).Of(element);
        if (found.Ramp is not { } ramp)
        {
            return Measured.Unknown(found.Failure!);
        }

        var lowest = ramp.Flights[0];
        var highest = ramp.Flights[^1];
        var foot = Beyond(element, new(lowest.CentreLine[1], lowest.Bottom), lowest.Narrowest.Length, "foot");
        var head = Beyond(element, new(highest.CentreLine[^2], highest.Top), highest.Narrowest.Length, "head");
        var shorter = foot.Number!.Value.Least <= head.Number!.Value.Least ? foot : head;
        return Measured.Of(Estimate.Min(foot.Number.Value, head.Number.Value), shorter.Note, shorter.Evidence);
    }

    private Measured Beyond(ModelElement ramp, Stretch arrival, double width, string end)
    {
        var half = Math.Max((width / 2) - Margin, Margin);
        var zone = new Zone(arrival.To, arrival.Direction, new(new(Deck.Joint, -half, Lowest), new(Longest, half, Highest)));
        if (LevelRun(ramp, zone, half) is not { } level)
        {
            return Measured.Of(Estimate.Between(0, double.PositiveInfinity), $"no level floor is modelled at its {end}");
        }

        double FreeOf(params string[] classes) =>
            zone.PartsOf(surroundings.Near(ramp.Model, zone.Bounds, classes).Select(surroundings.BodyOf))
                .Select(part => part.Bounds.Min.X).Append(Math.Min(level, Longest)).Min();

        var length = FreeOf(Standing);
        var most = length < Longest ? length : double.PositiveInfinity;
        var line = new Evidence("width", [arrival.To, zone.ToWorld(new(length, 0, 0))]);
        if (surroundings.ShapelessNear(ramp.Model, zone.Bounds, Standing).FirstOrDefault() is { } shapeless)
        {
            return Measured.Of(Estimate.Between(0, most), $"{shapeless.Label} has no shape", line);
        }

        var least = Math.Min(length, FreeOf("BuildingElementProxy"));
        var note = $"the floor at its {end} is level and free for {StepMeasures.Millimetres(length)}";
        return Measured.Of(Estimate.Between(least, most), least < length ? $"{note}, but a proxy may be in the way" : note, line);
    }

    /// <summary>The least run of level floor along the middle and the sides of a zone; null if its middle has none.</summary>
    private double? LevelRun(ModelElement ramp, Zone zone, double half)
    {
        var around = Boxes.Grown(zone.Bounds, 2 * Lowest);
        var facets = surroundings.Near(ramp.Model, around, Floors)
            .SelectMany(each => surroundings.BodyOf(each).FacetsNear(around, 0));
        var floor = new Deck(Pane.Among(facets, Fall).FindAll(pane => Math.Abs(pane.Onto(zone.Origin).Z - zone.Origin.Z) <= Lip));
        double? RunAt(double offset) =>
            (floor.Span(zone.ToWorld(new(0, offset, 0)), zone.Forward, 2 * Deck.Joint)?.To - zone.Origin)?.Dot(zone.Forward);

        return RunAt(0) is { } middle ? Math.Max(0, Math.Min(middle, Math.Min(RunAt(-half) ?? 0, RunAt(half) ?? 0))) : null;
    }
}
