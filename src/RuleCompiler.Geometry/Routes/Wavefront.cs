using System.Runtime.InteropServices;

namespace RuleCompiler.Geometry.Routes;

/// <summary>Dijkstra's search through a network, back from some goals. It is used once.</summary>
internal sealed class Wavefront(Network network, Func<Link, bool> isOpen)
{
    private readonly PriorityQueue<Leg, double> _open = new();
    private readonly Dictionary<Cell, List<Leg>> _outlets = [];

    // The shortest routes so far. A step tries all of a cell's waypoints, so those are kept side by side.
    private readonly Dictionary<Cell, double[]> _metresInCells = [];
    private readonly Dictionary<Waypoint, double> _metresElsewhere = [];

    /// <summary>For each cell that is reached, the legs that a route from within it can head for.</summary>
    public Dictionary<Cell, List<Leg>> SpreadFrom(IEnumerable<Goal> goals)
    {
        foreach (var goal in goals.Where(goal => goal.Metres < ShortestAt(goal.At)))
        {
            Offer(new(goal.At, goal.Metres, null, null, goal));
        }

        while (_open.TryDequeue(out var leg, out _))
        {
            if (leg.Metres <= ShortestAt(leg.At))
            {
                FollowLinks(leg);
                CrossCell(leg);
            }
        }

        return _outlets;
    }

    private ref double ShortestAt(Waypoint waypoint)
    {
        if (waypoint.Number is { } number)
        {
            return ref ShortestIn(waypoint.Cell!)[number];
        }

        ref var metres = ref CollectionsMarshal.GetValueRefOrAddDefault(_metresElsewhere, waypoint, out var isKnown);
        metres = isKnown ? metres : double.PositiveInfinity;
        return ref metres;
    }

    private double[] ShortestIn(Cell cell)
    {
        if (!_metresInCells.TryGetValue(cell, out var metres))
        {
            _metresInCells[cell] = metres = new double[network.WaypointsOf(cell).Count];
            Array.Fill(metres, double.PositiveInfinity);
        }

        return metres;
    }

    private void Offer(Leg leg)
    {
        ShortestAt(leg.At) = leg.Metres;
        _open.Enqueue(leg, leg.Metres);
    }

    private void FollowLinks(Leg leg)
    {
        foreach (var link in leg.At.Links)
        {
            if (leg.Metres + link.Metres < ShortestAt(link.To) && isOpen(link))
            {
                Offer(new(link.To, leg.Metres + link.Metres, leg, link.Way, leg.Goal));
            }
        }
    }

    private void CrossCell(Leg leg)
    {
        // A route that stays in the cell has no reason to touch a doorway on its way.
        var staysInCell = leg is { Next: not null, Way: null };
        if (leg.At.Cell is not { } cell || (staysInCell && leg.At.Corner is null))
        {
            return;
        }

        (CollectionsMarshal.GetValueRefOrAddDefault(_outlets, cell, out _) ??= []).Add(leg);
        var waypoints = network.WaypointsOf(cell);
        var shortest = ShortestIn(cell);
        var from = leg.At.Position;
        for (var i = 0; i < shortest.Length; i++)
        {
            if (shortest[i] <= leg.Metres)
            {
                continue;
            }

            var other = waypoints[i];
            var metres = leg.Metres + (other.Position - from).Length();
            if (metres < shortest[i] && leg.IsWorthHeadingFor(other.Position) && other.Corner?.IsGrazedFrom(from) != false
                && Network.Sees(leg.At, other, shortest.Length))
            {
                Offer(new(other, metres, leg, null, leg.Goal));
            }
        }
    }
}
