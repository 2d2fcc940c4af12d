using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Routes;

/// <summary>A point at which a route can bend or leave its cell.</summary>
/// <param name="position">In the world.</param>
/// <param name="cell">Null for a point of a stair, a ramp or a lift.</param>
internal sealed class Waypoint(Vector3D position, Cell? cell)
{
    public Vector3D Position => position;

    public Cell? Cell => cell;

    /// <summary>It is a corner of its cell, round which routes go on.</summary>
    public bool IsCorner { get; init; }

    public List<Link> Links { get; } = [];
}

/// <summary>What a link goes through, such as a door or a stair. Who builds the network says what that means.</summary>
internal abstract record Way;

internal sealed record Link(Waypoint To, double Metres, Way Way);

/// <summary>
/// Cells, and links between them. Lines of sight are tried only within a cell and only when a search needs them, so the work
/// grows with the number of cells and not with its square.
/// </summary>
internal sealed class Network
{
    private readonly Dictionary<Cell, List<Waypoint>> _waypoints = [];

    public IReadOnlyList<Waypoint> WaypointsOf(Cell cell) => _waypoints[cell];

    public static void Join(Waypoint one, Waypoint other, double metres, Way way)
    {
        one.Links.Add(new(other, metres, way));
        other.Links.Add(new(one, metres, way));
    }

    public void Add(Cell cell) =>
        _waypoints[cell] = [.. cell.Corners.Select(corner => new Waypoint(corner, cell) { IsCorner = true })];

    /// <summary>Adds the point of a cell that is nearest to one in the world.</summary>
    public Waypoint AddNearest(Cell cell, Vector3D point)
    {
        var waypoint = new Waypoint(cell.Lift(cell.Inner.NearestTo(point)), cell);
        _waypoints[cell].Add(waypoint);
        return waypoint;
    }
}
