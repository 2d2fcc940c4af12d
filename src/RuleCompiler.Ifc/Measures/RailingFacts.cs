using RuleCompiler.Geometry.Decks;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Railings;
using RuleCompiler.Ifc.Elements;
using static System.FormattableString;

namespace RuleCompiler.Ifc.Measures;

/// <summary>How high railings are, and which sides of flights they run along.</summary>
internal sealed class RailingFacts(Surroundings surroundings)
{
    /// <summary>Rise per metre up to which a slab or a finish is a floor.</summary>
    private const double SteepestFloor = 0.3;

    private static readonly string[] Floors = ["Slab", "Covering", "Roof"];

    private readonly Walkways _walkways = new(surroundings);

    public IEnumerable<FactAlgorithm> All =>
    [
        new("shape.railingHeight", ["Railing"], Height),
        new("shape.barGap", ["Railing"], BarGap),
        new("shape.railingSide", ["Railing"], Side),
        new("shape.railedSides", Walkways.Classes, RailedSides),
    ];

    private Measured Height(ModelElement railing)
    {
        var body = surroundings.BodyOf(railing);
        var around = Around(body);
        var walkways = surroundings.Near(railing.Model, around, Walkways.Classes).ToList();
        var unclear = walkways.Find(each => _walkways.Of(each).Failure is not null && IsBeside(each, body));
        if (unclear is not null)
        {
            return Measured.Unknown($"the pitch of {unclear.Label} beside it is not understood");
        }

        var floors = surroundings.Near(railing.Model, around, Floors).Where(each => !IsCoping(each))
            .SelectMany(each => surroundings.BodyOf(each).FacetsNear(around, 0));
        var pitches = walkways.SelectMany(each => _walkways.Of(each).Pitch);
        var underfoot = new Deck([.. Pane.Among(floors, SteepestFloor), .. Pane.Among(pitches, double.MaxValue)]);
        var steepest = SteepestRailOn(walkways.SelectMany(each => _walkways.Of(each).Flights));
        if (new TopRail(body.Facets, steepest).LeastHeightOver(underfoot) is not { } plumb)
        {
            return Measured.Unknown("no floor, stair or ramp runs along it");
        }

        // A rail that slopes is higher by more than its facets stray.
        var stray = body.Deviation * 2;
        var height = new Estimate(plumb.Rise, plumb.Rise - stray.Excess, plumb.Rise + stray.Shortfall);
        var note = Invariant($"its top is {plumb.Rise * 1000:0} mm above the floor or pitch line where it is lowest");
        return Measured.Of(height.AtLeast(0), note, new Evidence("height", [plumb.From, plumb.To]));
    }

    private Measured BarGap(ModelElement railing)
    {
        var body = surroundings.BodyOf(railing);
        if (Infill.WidestGap(body) is not var (from, to))
        {
            return Measured.Unknown("it slopes, or has no bars or panels along its length");
        }

        var width = from.DistanceTo(to);
        var stray = body.Deviation * 2;
        var gap = Estimate.Between(width - stray.Shortfall, width + stray.Excess).AtLeast(0);
        return Measured.Of(gap, Invariant($"its widest gap is {width * 1000:0} mm"), new Evidence("width", [from, to]));
    }

    private Measured Side(ModelElement railing)
    {
        var body = surroundings.BodyOf(railing);
        var flights = surroundings.Near(railing.Model, Around(body), Walkways.Classes)
            .SelectMany(each => _walkways.Of(each).Flights).ToList();
        var rails = RailsOf([body], flights);
        return flights.SelectMany(flight => flight.RailedBy(rails)).Distinct().ToList() switch
        {
            [] => Measured.Unknown("it runs along no flight that is understood"),
            [var only] => Measured.OfText(NameOf(only)),
            _ => Measured.OfText("both"),
        };
    }

    private Measured RailedSides(ModelElement element)
    {
        var walkway = _walkways.Of(element);
        if (walkway.Flights.Count == 0)
        {
            return Measured.Unknown(walkway.Failure ?? "it has no flight");
        }

        var around = walkway.Flights.Select(flight => flight.Bounds).Aggregate((a, b) => Boxes.Around(a, b));
        var railings = surroundings.Near(element.Model, around, "Railing");
        var rails = RailsOf(railings.Append(element).Select(surroundings.BodyOf), walkway.Flights);
        var sides = walkway.Flights.ConvertAll(flight => flight.RailedBy(rails));
        var fewest = sides.MinBy(each => each.Count)!;
        var flight = sides.Count == 1 ? "it" : Invariant($"flight {sides.IndexOf(fewest) + 1} of {sides.Count}");
        var note = fewest switch
        {
            [] => $"{flight} has no railing",
            [var only] => $"{flight} has a railing only on the {NameOf(only)}, going up",
            _ => null,
        };
        return note is not null && surroundings.ShapelessNear(element.Model, around, "Railing").FirstOrDefault() is { } shapeless
            ? Measured.Of(Estimate.Between(fewest.Count, 2), $"{shapeless.Label} has no shape")
            : Measured.Of(fewest.Count, note);
    }

    /// <summary>A narrow slab or covering on top of a wall, which is no floor.</summary>
    private bool IsCoping(ModelElement element)
    {
        const double Widest = 0.5;
        const double Thickest = 0.15;
        var body = surroundings.GrossBodyOf(element);
        if (body.Bounds.Max.Z - body.Bounds.Min.Z > Thickest || Figure.Of(body.Facets) is not { IsEmpty: false } plan
            || !plan.Grown(-Widest / 2).IsEmpty)
        {
            return false;
        }

        var below = plan.InnerPoint() with { Z = body.Bounds.Min.Z - (Thickest / 2) };
        return surroundings.Near(element.Model, new(below, below), "Wall")
            .Any(wall => surroundings.BodyOf(wall).Contains(below));
    }

    private bool IsBeside(ModelElement walkway, Body railing) =>
        Boxes.Meet(surroundings.ShapeOf(walkway)!.Bounds, Boxes.Grown(railing.Bounds, TopRail.Reach), 0)
        && surroundings.ShapeOf(walkway)!.Bounds.Min.Z < railing.Bounds.Max.Z;

    private static Box Around(Body railing)
    {
        var grown = Boxes.Grown(railing.Bounds, TopRail.Reach);
        return grown with { Min = grown.Min with { Z = railing.Bounds.Min.Z - TopRail.Tallest } };
    }

    private static Deck RailsOf(IEnumerable<Body> bodies, List<Flanks> flights) =>
        new(Pane.Among(bodies.SelectMany(body => body.Facets), SteepestRailOn(flights)));

    private static double SteepestRailOn(IEnumerable<Flanks> flights) =>
        flights.Select(flight => flight.SteepestRail).Append(TopRail.Steepest).Max();

    private static string NameOf(Flank flank) => flank == Flank.Left ? "left" : "right";
}
