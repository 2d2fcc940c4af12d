using RuleCompiler.Geometry.Routes;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>
/// Searches one network for some targets. A cautious search takes only what is certain, and bounds a distance from above.
/// A hopeful one takes all that might be there, and bounds it from below.
/// </summary>
internal sealed class RouteSearch(RouteNetwork network, IReadOnlyList<ModelElement> targets, bool isHopeful, bool isStepFree)
{
    /// <summary>Stands for the target of a route that ends where something without a shape may lead anywhere.</summary>
    public const int Unexplored = -1;

    /// <summary>A walled-off part of a room that is smaller than this share of it is a duct or a cupboard.</summary>
    private const double Cupboard = 0.15;

    public IReadOnlyList<ModelElement> Targets => targets;

    /// <summary>From everywhere to the nearest target.</summary>
    public DistanceField ToNearest()
    {
        var unexplored = isHopeful ? network.Unexplored.SelectMany(each => Everywhere(each.Cell, Unexplored)) : [];
        return new(network.Network, Enumerable.Range(0, targets.Count).SelectMany(GoalsOf).Concat(unexplored), IsOpen);
    }

    /// <summary>To each target by itself, without going through another.</summary>
    public Func<int, DistanceField> ToEach()
    {
        var all = targets.Select(target => target.Instance).ToHashSet();
        bool IsBarred(Link link) =>
            (((RouteWay)link.Way).Element is { } element && element.IsA("Door") && all.Contains(element.Instance))
            || (link.To.Cell is { } cell && all.Contains(network.FloorOf(cell).Floor.Owner.Instance));

        return target => new(network.Network, GoalsOf(target), link => IsOpen(link) && !IsBarred(link));
    }

    /// <summary>The route from the worst point of a room, or from any other element; null if there is none.</summary>
    public Leg? From(ModelElement subject, DistanceField field)
    {
        if (!subject.IsA("Space"))
        {
            return network.ApproachesTo(subject).Select(approach => From(approach, field)).OfType<Leg>().MinBy(leg => leg.Metres);
        }

        var cell = network.CellOf(subject)!;
        var free = network.FloorOf(cell).Free.Intersect(cell.Inner);
        var routes =
            free.Pieces().Select(piece => (piece.Area, Route: WorstPoint.Of(piece, point => field.From(cell, point)))).ToList();
        var isCutOff = routes.Exists(piece => piece.Route is null && piece.Area > Cupboard * free.Area);
        return isCutOff ? null : routes.Select(piece => piece.Route).OfType<Leg>().MaxBy(route => route.Metres);
    }

    private static Leg? From(Approach approach, DistanceField field) =>
        field.From(approach.At.Cell!, approach.At.Position) is { } route
            ? route with { Metres = route.Metres + approach.Metres }
            : null;

    private bool IsOpen(Link link)
    {
        var way = (RouteWay)link.Way;
        var isCertain = way.Uncertainty is null && (link.To.Cell is not { } cell || network.FloorOf(cell).Uncertainty is null);
        return (isHopeful || isCertain) && !(isStepFree ? way.HasSteps : way.IsLift);
    }

    private IEnumerable<Goal> GoalsOf(int target)
    {
        if (targets[target].IsA("Space"))
        {
            return network.CellOf(targets[target]) is { } cell ? Everywhere(cell, target) : [];
        }

        return network.ApproachesTo(targets[target])
            .Where(approach => isHopeful || network.FloorOf(approach.At.Cell!).Uncertainty is null)
            .Select(approach => new Goal(approach.At, approach.Metres, target));
    }

    /// <summary>A room is reached at its edge, a little past the middle of the threshold.</summary>
    private IEnumerable<Goal> Everywhere(Cell cell, int target)
    {
        var floor = network.FloorOf(cell).Floor.Figure;
        return network.Network.WaypointsOf(cell).Select(waypoint =>
            new Goal(waypoint, (floor.NearestTo(waypoint.Position) - (waypoint.Position with { Z = 0 })).Length(), target));
    }
}
