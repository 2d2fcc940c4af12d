using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Routes;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>Measures how far it is to the nearest target, and says by which way.</summary>
internal sealed class TravelDistances
{
    private const int MostPlacesNamed = 5;

    private readonly RaisedDoors _raisedDoors;
    private readonly RouteNetwork _network;
    private readonly Targets _targets;
    private readonly RouteSearch _cautious;
    private readonly RouteSearch _hopeful;
    private readonly DistanceField _certain;
    private readonly DistanceField _possible;
    private readonly Dictionary<Cell, string> _unexplored = [];

    public TravelDistances(Surroundings surroundings, RouteNetwork network, Targets targets, bool isStepFree)
    {
        _raisedDoors = new(surroundings, network);
        _network = network;
        _targets = targets;
        _cautious = new(network, targets.Certain, isHopeful: false, isStepFree);
        _hopeful = new(network, targets.All, isHopeful: true, isStepFree);
        if (network.IsCertain && targets.Possible.Count == 0)
        {
            _certain = _possible = _cautious.ToNearest();
        }
        else
        {
            (_certain, _possible) = Workers.Both(_cautious.ToNearest, _hopeful.ToNearest);
        }

        foreach (var (cell, cause) in network.Unexplored)
        {
            _unexplored.TryAdd(cell, cause);
        }
    }

    public static Evidence[] EvidenceOf(Leg route) =>
        [new("route", [.. route.Onward().Select(leg => leg.At.Position).ToList().WithoutRepeats(0.005)]),
            new("start", [route.At.Position])];

    /// <param name="subject">It stands on some floor.</param>
    /// <param name="lostTarget">Why some target could be anywhere; null if none could.</param>
    public Measured Of(ModelElement subject, string? lostTarget)
    {
        if (_targets.IsCertain(subject))
        {
            return Measured.Of(0, $"it is a {_targets.Wording} itself");
        }

        var route = _cautious.From(subject, _certain);
        var most = route?.Metres ?? double.PositiveInfinity;
        var note = route is null ? DescribeNoRoute(subject) : Describe(subject, route, _cautious);
        Evidence[] evidence = route is null ? [] : EvidenceOf(route);
        if ((lostTarget ?? WhyItMayBeThere(subject)) is { } cause)
        {
            return Measured.Of(Estimate.Between(0, most), $"{note}, but {cause}", evidence);
        }

        // The search for the worst point stops within a centimetre or two of it.
        bool IsNoShorter(Leg? other) => other?.Metres > most - 0.02;
        var isStillWorst = subject.IsA("Space") && route?.At is { Cell: { } cell } worst
            && IsNoShorter(_possible.From(cell, worst.Position));
        if (_possible == _certain || isStillWorst || _hopeful.From(subject, _possible) is not { } shorter || IsNoShorter(shorter))
        {
            return Measured.Of(most, note, evidence);
        }

        var lead = route is null ? "no certain route is known" : note;
        return Measured.Of(
            Estimate.Between(shorter.Metres, most), $"{lead}; a shorter one may exist, but {WhyUncertain(shorter)}",
            route is null ? EvidenceOf(shorter) : evidence);
    }

    private string DescribeNoRoute(ModelElement subject)
    {
        var note = $"no route leads to any {_targets.Wording}";
        return _raisedDoors.Around(subject) is { } door ? $"{note}, and {door}" : note;
    }

    private string? WhyItMayBeThere(ModelElement subject)
    {
        if (_targets.IsPossible(subject))
        {
            return $"it may be a {_targets.Wording} itself";
        }

        var cells = subject.IsA("Space")
            ? [_network.CellOf(subject)]
            : _network.ApproachesTo(subject).Select(each => each.At.Cell);
        return cells.Select(cell => _unexplored.GetValueOrDefault(cell!)).FirstOrDefault(cause => cause is not null);
    }

    private string WhyUncertain(Leg route)
    {
        var onTheWay = route.Onward().Select(leg =>
            (leg.Way as RouteWay)?.Uncertainty ?? (leg.At.Cell is { } cell ? _network.FloorOf(cell).Uncertainty : null));
        if (onTheWay.FirstOrDefault(cause => cause is not null) is { } first)
        {
            return first;
        }

        return route.Goal.Target == RouteSearch.Unexplored
            ? _unexplored[route.Goal.At.Cell!]
            : $"it is not known whether {_hopeful.Targets[route.Goal.Target].Label} is a {_targets.Wording}";
    }

    private string Describe(ModelElement subject, Leg route, RouteSearch search)
    {
        var target = search.Targets[route.Goal.Target];
        var places = route.Onward().Select(PlaceOf).OfType<ModelElement>().Where(place => place != subject && place != target)
            .Distinct().Select(place => place.Label).ToList();
        if (places.Count > MostPlacesNamed)
        {
            places = [.. places.Take(MostPlacesNamed - 1), $"{places.Count - MostPlacesNamed + 1} more"];
        }

        var by = places.Count == 0 ? "" : $", by {Prose.List(places, "and")}";
        return $"{Prose.Number(route.Metres, 3)} m to the nearest {_targets.Wording} ({target.Label}){by}";
    }

    /// <summary>Rooms, stairs, ramps and lifts tell the way. Doors would only lengthen the list.</summary>
    private ModelElement? PlaceOf(Leg leg)
    {
        if (leg.At.Cell is { } cell)
        {
            return _network.FloorOf(cell).Floor is { IsRoom: true } floor ? floor.Owner : null;
        }

        return (leg.Way as RouteWay)?.Element;
    }
}
