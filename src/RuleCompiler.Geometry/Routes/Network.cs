using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Routes;

/// <summary>A point at which a route can bend or leave its cell.</summary>
/// <param name="position">In the world.</param>
/// <param name="cell">Null for a point of a stair, a ramp or a lift.</param>
internal sealed class Waypoint(Vector3D position, Cell? cell)
{
    public Vector3D Position => position;

    public Cell? Cell => cell;

    /// <summary>Its place among the waypoints that the network has in its cell; null if it is none of those.</summary>
    public int? Number { get; init; }

    /// <summary>The corner of its cell that it is, round which routes go on; null for any other point.</summary>
    public Corner? Corner { get; init; }

    public List<Link> Links { get; } = [];

    /// <summary>Whether it sees each waypoint of its cell, as far as any search has asked.</summary>
    public Sight[]? Sights { get; set; }
}

internal enum Sight : byte
{
    Untried,
    Clear,
    Blocked,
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
    /// <summary>A cell with more waypoints keeps no lines of sight, whose number grows with the square.</summary>
    private const int MostWaypointsRemembered = 8000;

    private readonly Dictionary<Cell, List<Waypoint>> _waypoints = [];

    public List<Waypoint> WaypointsOf(Cell cell) => _waypoints[cell];

    public static void Join(Waypoint one, Waypoint other, double metres, Way way)
    {
        one.Links.Add(new(other, metres, way));
        other.Links.Add(new(one, metres, way));
    }

    /// <summary>For a network that is complete. Searches share the answers, and any number may ask at once.</summary>
    public static bool Sees(Waypoint eye, Waypoint other, int waypointsInCell)
    {
        if (waypointsInCell > MostWaypointsRemembered || eye.Number is null)
        {
            return eye.Cell!.Sees(eye.Position, other.Position);
        }

        ref var sight = ref (eye.Sights ??= new Sight[waypointsInCell])[other.Number!.Value];
        if (sight == Sight.Untried)
        {
            sight = eye.Cell!.Sees(eye.Position, other.Position) ? Sight.Clear : Sight.Blocked;
        }

        return sight == Sight.Clear;
    }

    public void Add(Cell cell) => _waypoints[cell] =
        [.. cell.Corners.Select((corner, i) => new Waypoint(cell.Lift(corner.At), cell) { Number = i, Corner = corner })];

    /// <summary>Adds the point of a cell that is nearest to one in the world.</summary>
    public Waypoint AddNearest(Cell cell, Vector3D point)
    {
        var waypoint = new Waypoint(cell.Lift(cell.Inner.NearestTo(point)), cell) { Number = _waypoints[cell].Count };
        _waypoints[cell].Add(waypoint);
        return waypoint;
    }
}
