using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Routes;

/// <summary>Where routes end.</summary>
/// <param name="At">A point of a cell, which need not be one of the network's.</param>
/// <param name="Metres">What is left from there to the target.</param>
/// <param name="Target">A number that tells which target it is.</param>
internal sealed record Goal(Waypoint At, double Metres, int Target);

/// <summary>A point of a route, and all the rest of it.</summary>
/// <param name="At">The point.</param>
/// <param name="Metres">From here to the end.</param>
/// <param name="Next">Null at the end.</param>
/// <param name="Way">What leads to the next point, unless that is in sight.</param>
/// <param name="Goal">The end.</param>
internal sealed record Leg(Waypoint At, double Metres, Leg? Next, Way? Way, Goal Goal)
{
    public IEnumerable<Leg> Onward()
    {
        for (var leg = this; leg is not null; leg = leg.Next)
        {
            yield return leg;
        }
    }
}

/// <summary>The shortest route from everywhere to the nearest of some goals, found in one search back from them all.</summary>
internal sealed class DistanceField
{
    private readonly Network _network;
    private readonly Dictionary<Waypoint, Leg> _best = [];
    private readonly PriorityQueue<Leg, double> _open = new();

    /// <summary>For each cell, the legs that a route from within it can head for.</summary>
    private readonly Dictionary<Cell, List<Leg>> _outlets = [];

    /// <param name="network">The network.</param>
    /// <param name="goals">The goals.</param>
    /// <param name="isOpen">Whether a link may be taken.</param>
    public DistanceField(Network network, IEnumerable<Goal> goals, Func<Link, bool> isOpen)
    {
        _network = network;
        foreach (var goal in goals.Where(goal => IsBetter(goal.At, goal.Metres)))
        {
            Offer(new(goal.At, goal.Metres, null, null, goal));
        }

        while (_open.TryDequeue(out var leg, out _))
        {
            if (ReferenceEquals(_best[leg.At], leg))
            {
                Spread(leg, isOpen);
            }
        }
    }

    public IEnumerable<Cell> ReachedCells => _outlets.Keys;

    /// <summary>Null if no route leads from this point of a cell.</summary>
    public Leg? From(Cell cell, Vector3D point)
    {
        point = cell.Lift(point);
        var outlets = _outlets.GetValueOrDefault(cell, []);
        var totals = new double[outlets.Count];
        var order = new int[outlets.Count];
        for (var i = 0; i < totals.Length; i++)
        {
            totals[i] = outlets[i].Metres + (outlets[i].At.Position - point).Length();
            order[i] = i;
        }

        // Most points see the best of all outlets, which spares the sorting.
        var best = totals.Length == 0 ? -1 : Array.IndexOf(totals, totals.Min());
        if (best >= 0 && cell.Sees(point, outlets[best].At.Position))
        {
            return new(new(point, cell), totals[best], outlets[best], null, outlets[best].Goal);
        }

        Array.Sort(totals, order);
        var first = Array.FindIndex(order, i => cell.Sees(point, outlets[i].At.Position));
        return first < 0 ? null : new(new(point, cell), totals[first], outlets[order[first]], null, outlets[order[first]].Goal);
    }

    private bool IsBetter(Waypoint waypoint, double metres) =>
        !_best.TryGetValue(waypoint, out var known) || metres < known.Metres;

    private void Offer(Leg leg)
    {
        _best[leg.At] = leg;
        _open.Enqueue(leg, leg.Metres);
    }

    private void Spread(Leg leg, Func<Link, bool> isOpen)
    {
        foreach (var link in leg.At.Links)
        {
            if (IsBetter(link.To, leg.Metres + link.Metres) && isOpen(link))
            {
                Offer(new(link.To, leg.Metres + link.Metres, leg, link.Way, leg.Goal));
            }
        }

        // A route that stays in the cell has no reason to touch a doorway on its way.
        var staysInCell = leg is { Next: not null, Way: null };
        if (leg.At.Cell is not { } cell || (staysInCell && !leg.At.IsCorner))
        {
            return;
        }

        _outlets.TryAdd(cell, []);
        _outlets[cell].Add(leg);
        foreach (var other in _network.WaypointsOf(cell))
        {
            var metres = leg.Metres + (other.Position - leg.At.Position).Length();
            if (IsBetter(other, metres) && cell.Sees(leg.At.Position, other.Position))
            {
                Offer(new(other, metres, leg, null, leg.Goal));
            }
        }
    }
}
