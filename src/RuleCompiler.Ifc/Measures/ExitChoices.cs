using System.Collections.Concurrent;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Routes;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>Which exits each room can reach without going through another, and how far it is until their routes part.</summary>
internal sealed class ExitChoices
{
    /// <summary>Metres within which two exits are one, as the leaves of a wide entrance are.</summary>
    private const double SideBySide = 1;

    private readonly Surroundings _surroundings;
    private readonly RouteNetwork _network;
    private readonly ILookup<Cell, Exit> _exits;
    private readonly ConcurrentDictionary<Cell, List<ModelElement>> _reached = new();

    public ExitChoices(Surroundings surroundings, RouteNetwork network, RouteSearch search)
    {
        _surroundings = surroundings;
        _network = network;
        var fieldOf = search.ToEach();
        var exits =
            surroundings.InParallel([.. Enumerable.Range(0, search.Targets.Count)], i => new Exit(search.Targets[i], fieldOf(i)));
        _exits = exits.SelectMany(exit => exit.Field.ReachedCells, (exit, cell) => (exit, cell))
            .ToLookup(each => each.cell, each => each.exit);
    }

    /// <summary>The separate exits that some rooms can reach between them.</summary>
    public List<ModelElement> ExitsOf(IEnumerable<Cell> rooms)
    {
        var reached = rooms.SelectMany(cell => _reached.GetOrAdd(cell, ReachedFrom)).Distinct();
        List<List<ModelElement>> groups = [];
        foreach (var exit in reached)
        {
            var beside = groups.FindAll(group => group.Exists(other => AreSideBySide(exit, other)));
            groups = [.. groups.Except(beside), [.. beside.SelectMany(group => group), exit]];
        }

        return groups.ConvertAll(group => group[0]);
    }

    /// <summary>The longest way from a corner of a room before there is a choice of exits; null if it has no exit.</summary>
    public (double Metres, Leg Route)? DeadEndOf(Cell room)
    {
        var corners = _network.FloorOf(room).Free.Intersect(room.Inner).Loops.SelectMany(loop => loop);
        var deadEnds =
            corners.Select(corner => RoutesFrom(room, corner)).Where(routes => routes.Count > 0).Select(DeadEnd).ToList();
        return deadEnds.Count == 0 ? null : deadEnds.MaxBy(deadEnd => deadEnd.Metres);
    }

    /// <summary>The shortest way from an element until there is a choice of exits; null if it has no exit.</summary>
    public (double Metres, Leg Route)? DeadEndOf(IEnumerable<Approach> approaches)
    {
        var deadEnds = approaches.Select(approach => RoutesFrom(approach.At.Cell!, approach.At.Position))
            .Where(routes => routes.Count > 0).Select(DeadEnd).ToList();
        return deadEnds.Count == 0 ? null : deadEnds.MinBy(deadEnd => deadEnd.Metres);
    }

    /// <summary>Cuts a dead end short at the first room from which a way through other rooms gets past its end.</summary>
    public (double Metres, Leg Route)? WithDetours((double Metres, Leg Route)? deadEnd)
    {
        const double WellPast = 2;
        const double WithinDoorway = 1;
        if (deadEnd is not var (metres, route))
        {
            return null;
        }

        var routes = RoutesFrom(route.At.Cell!, route.At.Position);
        var others = routes.FindAll(other => other.Exit != routes[0].Exit
            && !AreSideBySide(routes[0].Exit.Element, other.Exit.Element));
        bool IsPastEnd(Waypoint point) => others.Exists(other =>
            other.Exit.Field.From(point.Cell!, point.Position)?.Metres < other.Route.Metres - metres - WellPast);

        var legs = route.Onward().Where(leg => leg.At.Cell is not null).ToList();
        var seen = legs.Select(leg => leg.At.Cell!).ToHashSet();
        var entries = legs.DistinctBy(leg => leg.At.Cell)
            .Where(leg => route.Metres - leg.Metres < metres + WithinDoorway).SkipLast(1);
        var fork = others.Count == 0 ? null : entries.FirstOrDefault(leg => WaysOutOf(leg.At.Cell!, seen).Any(IsPastEnd));
        return fork is null ? deadEnd : (route.Metres - fork.Metres, route);
    }

    /// <summary>The far sides of a room's doorways, and of those of the rooms beyond that are not seen yet.</summary>
    private IEnumerable<Waypoint> WaysOutOf(Cell start, HashSet<Cell> seen)
    {
        Queue<Cell> open = new([start]);
        while (open.TryDequeue(out var cell))
        {
            var beyond = _network.Network.WaypointsOf(cell).SelectMany(point => point.Links).Select(link => link.To)
                .Where(point => point.Cell is { } next && _network.FloorOf(next).Floor.IsRoom);
            foreach (var point in beyond)
            {
                yield return point;
                if (seen.Add(point.Cell!))
                {
                    open.Enqueue(point.Cell!);
                }
            }
        }
    }

    private List<ModelElement> ReachedFrom(Cell cell) => RoutesFrom(cell, MiddleOf(cell)).ConvertAll(each => each.Exit.Element);

    private Vector3D MiddleOf(Cell cell) => _network.FloorOf(cell).Free.Pieces().MaxBy(piece => piece.Area)!.InnerPoint();

    private bool AreSideBySide(ModelElement one, ModelElement other) =>
        one.IsA("Door") && other.IsA("Door") && Boxes.Gap(_surroundings.WhereIs(one), _surroundings.WhereIs(other)) < SideBySide
        && Math.Abs(_surroundings.WhereIs(one).Min.Z - _surroundings.WhereIs(other).Min.Z) < SideBySide;

    /// <summary>Nearest first.</summary>
    private List<(Exit Exit, Leg Route)> RoutesFrom(Cell cell, Vector3D point) =>
    [
        .. from exit in _exits[cell]
           let route = exit.Field.From(cell, point)
           where route is not null
           orderby route.Metres
           select (exit, route),
    ];

    /// <summary>Two routes from one point share half of what they are together longer than the way between their ends.</summary>
    private (double Metres, Leg Route) DeadEnd(List<(Exit Exit, Leg Route)> routes)
    {
        var (nearest, route) = routes[0];
        var arrival =
            route.Onward().Last(leg => leg.At.Cell is { } cell && _network.FloorOf(cell).Floor.Owner != nearest.Element);
        var walked = route.Metres - arrival.Metres;
        var shared =
            from other in routes.Skip(1)
            where !AreSideBySide(nearest.Element, other.Exit.Element)
            let between = other.Exit.Field.From(arrival.At.Cell!, arrival.At.Position)
            where between is not null
            select Math.Max(0, (walked + other.Route.Metres - between.Metres) / 2);
        return (shared.Append(route.Metres).Min(), route);
    }

    private sealed record Exit(ModelElement Element, DistanceField Field);
}
