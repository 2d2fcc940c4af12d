using RuleCompiler.Geometry.Decks;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Ramps;

/// <summary>Measures a sloping piece of surface by cutting across it. Its sides tell the direction of travel.</summary>
internal sealed class FlightSurvey
{
    /// <summary>Metres. What is nowhere as wide is the top of a kerb or a rail.</summary>
    private const double Walkable = 0.35;

    private const double Spacing = 0.25;

    private readonly Deck _deck;
    private readonly List<Stretch> _leftSides = [];
    private readonly List<Stretch> _rightSides = [];

    private FlightSurvey(Deck deck)
    {
        _deck = deck;
        foreach (var pane in deck.Panes.Where(pane => !pane.IsSliver))
        {
            var uphill = pane.Gradient.Normalized ?? default;
            foreach (var edge in pane.Edges.Where(edge => !deck.Beyond(edge).Any()))
            {
                var alignment = edge.Direction.Dot(uphill);
                if (alignment > Math.Sqrt(0.5))
                {
                    _rightSides.Add(edge);
                }
                else if (alignment < -Math.Sqrt(0.5))
                {
                    _leftSides.Add(new(edge.To, edge.From));
                }
            }
        }
    }

    private IEnumerable<Stretch> Sides => _leftSides.Concat(_rightSides);

    /// <summary>Whether a piece is too slender to walk on, whichever way it slopes.</summary>
    public static bool IsSlender(Deck deck) => deck.Panes.OrderByDescending(pane => pane.Area).Take(20).All(pane =>
        deck.Span(pane.Centre, Stretch.RightOf(pane.Gradient.Normalized ?? default), 0) is not { Length: >= Walkable });

    /// <summary>The flight, or null if the piece has no two sides to walk between.</summary>
    public static RampFlight? Of(Deck deck, Kerbs kerbs) => new FlightSurvey(deck).Measure(kerbs);

    private RampFlight? Measure(Kerbs kerbs)
    {
        if (_leftSides.Count == 0 || _rightSides.Count == 0)
        {
            return null;
        }

        var sections = SectionsAt(Sides.SelectMany(side => side.Stations(Spacing))).OrderBy(line => line.Middle.Z).ToList();
        if (sections.Count == 0)
        {
            return null;
        }

        var free = sections.Concat(SectionsAt(kerbs.FeetOn(_deck))).Select(kerbs.FreePartOf);
        var centreLine = CentreLine(sections);
        var slope = _deck.Panes.Where(pane => !pane.IsSliver).Select(SlopeOf).MaxBy(each => each.Ratio);
        var crossSlope = sections.SelectMany(CrossSlopesOf).MaxBy(each => each.Ratio);
        crossSlope = crossSlope with { Faceting = Math.Min(crossSlope.Ratio, slope.Ratio * SharpestKink(sections)) };
        return centreLine.Count < 2 ? null : new(_deck, centreLine, sections, free.MinBy(line => line.Length), slope, crossSlope);
    }

    /// <summary>The sine of the greatest turn from one section to the next.</summary>
    private static double SharpestKink(List<Stretch> sections) => sections
        .Zip(sections.Skip(1), (lower, upper) => Math.Abs(lower.Direction.Cross(upper.Direction).Z)).DefaultIfEmpty().Max();

    /// <summary>Straight uphill where the sides allow it, and otherwise along the side that is nearer to that.</summary>
    private Vector3D TravelAt(Vector3D point, Pane pane)
    {
        var uphill = pane.Gradient.Normalized ?? default;
        var left = _leftSides.MinBy(side => side.DistanceTo(point)).Direction;
        var right = _rightSides.MinBy(side => side.DistanceTo(point)).Direction;
        if (left.Cross(uphill).Z * right.Cross(uphill).Z < 0)
        {
            return uphill;
        }

        return left.Dot(uphill) > right.Dot(uphill) ? left : right;
    }

    private Vector3D TravelAt(Vector3D point) => TravelAt(point, PaneAt(point));

    private Pane PaneAt(Vector3D point) => _deck.At(point).FirstOrDefault(pane => !pane.IsSliver)
        ?? _deck.Panes.Where(pane => !pane.IsSliver).MinBy(pane => pane.Facet.DistanceTo(point))!;

    /// <summary>The cuts from side to side. One that leaves by a skewed end says nothing of the width.</summary>
    private List<Stretch> SectionsAt(IEnumerable<Vector3D> points) =>
    [
        .. points.Select(point => _deck.Span(point, Stretch.RightOf(TravelAt(point)), Walkable)).OfType<Stretch>()
            .Where(cut => _leftSides.Exists(side => side.DistanceTo(cut.From) < Deck.Joint))
            .Where(cut => _rightSides.Exists(side => side.DistanceTo(cut.To) < Deck.Joint)),
    ];

    private Incline SlopeOf(Pane pane)
    {
        var travel = TravelAt(pane.Centre, pane);
        return new(pane.Gradient.Dot(travel), pane.Along(pane.Centre, travel) ?? default);
    }

    private IEnumerable<Incline> CrossSlopesOf(Stretch section)
    {
        var crown = PaneAt(section.Middle).Onto(section.Middle);
        Stretch[] halves = [new(crown, section.From), new(crown, section.To)];
        return halves.Select(half => new Incline(Math.Abs(half.To.Z - half.From.Z) / half.Length, half));
    }

    private List<Vector3D> CentreLine(List<Stretch> sections)
    {
        var middles = sections.ConvertAll(section => section.Middle);
        var bottom = _deck.Span(middles[0], TravelAt(middles[0]), Deck.Joint)?.From ?? middles[0];
        var top = _deck.Span(middles[^1], TravelAt(middles[^1]), Deck.Joint)?.To ?? middles[^1];
        var inner = middles.Where(middle => middle.DistanceTo(bottom) > Spacing / 2 && middle.DistanceTo(top) > Spacing / 2);

        List<Vector3D> line = [bottom];
        foreach (var point in inner.ToList().WithoutRepeats(Spacing / 2).Append(top))
        {
            if (line.Count > 1 && new Stretch(line[^2], point).DistanceTo(line[^1]) < 1e-4)
            {
                line.RemoveAt(line.Count - 1);
            }

            line.Add(point);
        }

        return line.WithoutRepeats(1e-6);
    }
}
