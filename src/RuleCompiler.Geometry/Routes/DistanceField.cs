using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Routes;

/// <summary>The shortest route from everywhere to the nearest of some goals, found in one search back from them all.</summary>
internal sealed class DistanceField
{
    /// <summary>A corridor has hundreds of outlets, and is asked for routes thousands of times.</summary>
    [ThreadStatic]
    private static (double[]? Totals, int[]? Order) _scratch;

    /// <summary>For each cell, the legs that a route from within it can head for.</summary>
    private readonly Dictionary<Cell, List<Leg>> _outlets;

    /// <param name="network">The network.</param>
    /// <param name="goals">The goals.</param>
    /// <param name="isOpen">Whether a link may be taken.</param>
    public DistanceField(Network network, IEnumerable<Goal> goals, Func<Link, bool> isOpen) =>
        _outlets = new Wavefront(network, isOpen).SpreadFrom(goals);

    public IEnumerable<Cell> ReachedCells => _outlets.Keys;

    /// <summary>Null if no route leads from this point of a cell.</summary>
    public Leg? From(Cell cell, Vector3D point)
    {
        point = cell.Lift(point);
        return _outlets.TryGetValue(cell, out var outlets) && BestInSight(outlets, cell, point) is { } next
            ? new(new(point, cell), Through(next, point), next, null, next.Goal)
            : null;
    }

    private static double Through(Leg outlet, Vector3D point) => outlet.Metres + (outlet.At.Position - point).Length();

    private static Leg? BestInSight(List<Leg> outlets, Cell cell, Vector3D point)
    {
        if (_scratch.Totals is null || _scratch.Totals.Length < outlets.Count)
        {
            _scratch = (new double[2 * outlets.Count], new int[2 * outlets.Count]);
        }

        Span<double> totals = _scratch.Totals;
        Span<int> order = _scratch.Order;
        var count = 0;
        var best = 0;
        for (var i = 0; i < outlets.Count; i++)
        {
            if (outlets[i].IsWorthHeadingFor(point))
            {
                totals[count] = Through(outlets[i], point);
                order[count] = i;
                best = totals[count] < totals[best] ? count : best;
                count++;
            }
        }

        // Most points see the best of all outlets, which spares the sorting.
        if (count > 0 && cell.Sees(point, outlets[order[best]].At.Position))
        {
            return outlets[order[best]];
        }

        totals[..count].Sort(order[..count]);
        foreach (var i in order[..count])
        {
            if (cell.Sees(point, outlets[i].At.Position))
            {
                return outlets[i];
            }
        }

        return null;
    }
}
