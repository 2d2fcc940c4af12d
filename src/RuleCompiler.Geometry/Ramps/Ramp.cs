using RuleCompiler.Geometry.Decks;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Ramps;

/// <summary>A ramp, or why the shape is not understood as one, as a clause such as "its top is level".</summary>
internal readonly record struct RampResult(Ramp? Ramp, string? Failure);

/// <summary>The flights of a ramp from bottom to top, of which there is at least one, and the landings between them.</summary>
internal sealed record Ramp(List<RampFlight> Flights, List<RampLanding> Landings)
{
    /// <summary>Rise per metre above which a face is a side or a chamfer.</summary>
    private const double Steepest = 0.85;

    /// <summary>Rise per metre that a landing may have to shed water.</summary>
    private const double Fall = 0.021;

    /// <summary>Metres under another face within which nobody walks.</summary>
    private const double Crawl = 1.5;

    /// <summary>The triangles that one walks on.</summary>
    public IEnumerable<Facet> Surface => Panes.Select(pane => pane.Facet);

    public IEnumerable<Pane> Panes =>
        Flights.SelectMany(flight => flight.Surface.Panes).Concat(Landings.SelectMany(landing => landing.Surface.Panes));

    /// <summary>The way along its middle, from bottom to top.</summary>
    public List<Vector3D> CentreLine => field ??= Flights
        .SelectMany(flight => flight.CentreLine.Concat(Landings.Find(landing => landing.Way[0] == flight.Top)?.Way ?? []))
        .ToList().WithoutRepeats(1e-6);

    /// <summary>Finds the ramp in triangles of any winding, from any number of bodies.</summary>
    public static RampResult Find(IReadOnlyList<Facet> facets)
    {
        var all = new Deck(Pane.Among(facets, Steepest));
        var tops = all.Panes.FindAll(pane => !IsHidden(pane, all));
        var level = LevelLimit(tops);
        var slopes = new Deck(tops.FindAll(pane => pane.Gradient.Length() > level))
            .Pieces((a, b) => a.Gradient.Dot(b.Gradient) > 0).FindAll(piece => !FlightSurvey.IsSlender(piece));
        if (slopes.Count == 0)
        {
            return new(null, "its shape has no sloping surface to walk on");
        }

        var kerbs = new Kerbs(facets);
        var flights = slopes.Select(piece => FlightSurvey.Of(piece, kerbs)).OfType<RampFlight>()
            .OrderBy(flight => flight.Bottom.Z).ToList();
        if (flights.Count < slopes.Count)
        {
            return new(null, "its sloping surface has no two sides that show the direction of travel");
        }

        var levels = new Deck(tops.FindAll(pane => pane.Gradient.Length() <= level)).Pieces((_, _) => true);
        var landings = levels.Select(piece => LandingOn(piece, flights, kerbs)).OfType<RampLanding>();
        return new(new(flights, [.. landings.OrderBy(landing => landing.Way[0].Z)]), null);
    }

    /// <summary>An underside, or a top that lies under a finish. A rail or a kerb hides only a part of a pane.</summary>
    private static bool IsHidden(Pane pane, Deck all)
    {
        var facet = pane.Facet;
        var nearCorners = Enumerable.Range(0, 3).Select(i => (facet[i] * 0.83) + (facet[i + 1] * 0.1) + (facet[i + 2] * 0.07));
        return nearCorners.Append((facet.A * 0.31) + (facet.B * 0.33) + (facet.C * 0.36)).All(point =>
        {
            var above = all.Over(point).Select(other => other.Onto(point).Z - point.Z).Where(gap => gap > 1e-5).ToList();
            return above.Count % 2 == 1 || above.Exists(gap => gap < Crawl);
        });
    }

    /// <summary>A landing's fall is told from a slope only where the ramp is clearly steeper.</summary>
    private static double LevelLimit(List<Pane> tops)
    {
        var steepArea = tops.Where(pane => pane.Gradient.Length() > 1.5 * Fall).Sum(pane => pane.Area);
        return steepArea > 0.2 * tops.Sum(pane => pane.Area) ? Fall : 0.002;
    }

    private static RampLanding? LandingOn(Deck level, List<RampFlight> flights, Kerbs kerbs)
    {
        var ends = flights.Select(flight => new Stretch(flight.CentreLine[^2], flight.Top))
            .Concat(flights.Select(flight => new Stretch(flight.CentreLine[1], flight.Bottom)))
            .Where(end => level.At(end.To + (end.Direction * Deck.Joint)).Any()).ToList();
        if (ends.Count < 2)
        {
            return null;
        }

        var runs = ends.ConvertAll(end => new Stretch(end.To, level.Span(end.To, end.Direction, 2 * Deck.Joint)?.To ?? end.To));
        var free = runs.ConvertAll(kerbs.FreePartOf);
        var across = free.Select(run => level.Span(run.Middle, run.Right, 0)).OfType<Stretch>().Select(kerbs.FreePartOf).ToList();
        return across.Count == 0
            ? null
            : new(level, free.MinBy(run => run.Length), across.MinBy(width => width.Length), WayOver(runs[0], runs[^1]));
    }

    private static List<Vector3D> WayOver(Stretch fromBelow, Stretch fromAbove) =>
        [fromBelow.From, fromBelow.Middle, fromAbove.Middle, fromAbove.From];
}
