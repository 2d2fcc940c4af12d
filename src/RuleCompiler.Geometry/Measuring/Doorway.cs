using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Measuring;

/// <summary>A wall that may stand between a door and a room.</summary>
/// <param name="Shape">With its openings filled.</param>
/// <param name="Body">With its openings cut out.</param>
internal sealed record Leaf(Shape Shape, Body Body);

/// <summary>
/// The lines of sight through a door or window. They run straight through the wall and a little beyond each face, so they
/// find the rooms in front and behind, and not the one next door.
/// </summary>
internal sealed class Doorway
{
    /// <summary>Metres of open air that may lie between a wall and a room that is drawn short of it.</summary>
    private const double Reach = 0.4;

    /// <summary>Metres to which the reach grows, where the opening goes on through other leaves of the wall.</summary>
    private const double FarthestReach = 1.5;

    /// <summary>A host that measures more across its largest face is curved or bent, and tells no direction.</summary>
    private const double ThickestHost = 1.2;

    /// <summary>Metres of plaster or tiling, which modellers draw as a wall and forget to cut.</summary>
    private const double Finish = 0.04;

    /// <summary>Metres between lines of sight, so that a ribbon window misses no room.</summary>
    private const double Spacing = 0.4;

    private const int MostLinesInARow = 256;

    /// <summary>Metres at the rim that are left out, where a frame laps over the neighbouring room.</summary>
    private const double Rim = 0.15;

    private readonly Frame _frame;
    private readonly List<Vector3D> _spots;
    private readonly (double Low, double High) _faces;
    private readonly int[] _sides;

    private Doorway(Shape outline, Shape wall, Vector3D normal, bool isWindow)
    {
        normal = normal.Z < 0 ? normal * -1 : normal;
        _frame = Frame.FromAxes(default, normal, Math.Abs(normal.Z) < 0.99 ? Frame.Identity.Z : outline.Frame.X);
        _faces = Extents.Along(wall, _frame.Z);
        _spots =
        [
            .. from x in Spread(Extents.Along(outline, _frame.X))
               from y in Spread(Extents.Along(outline, _frame.Y))
               select _frame.Place(new Vector3D(x, y, 0)),
        ];

        // A skylight is a window of the room below, and not of a space that is drawn on the roof.
        _sides = isWindow && normal.Z > 0.5 ? [-1] : [-1, 1];
        Bounds = Box.Around([.. from spot in _spots from side in (int[])[-1, 1] select At(spot, side, FarthestReach)]);
    }

    public Box Bounds { get; }

    private double Thickness => _faces.High - _faces.Low;

    /// <summary>Through an opening in a wall, slab or roof; null unless that is flat.</summary>
    public static Doorway? Through(Shape opening, Shape host, bool isWindow) =>
        Extents.NormalOf(host) is { } normal && Extents.Along(host, normal) is var (low, high) && high - low <= ThickestHost
            ? new(opening, host, normal, isWindow)
            : null;

    /// <summary>Through a door or window by itself.</summary>
    public static Doorway? Through(Shape filling, bool isWindow) =>
        Extents.NormalOf(filling) is { } normal ? new(filling, filling, normal, isWindow) : null;

    /// <param name="room">The room.</param>
    /// <param name="wallsIn">Finds the walls in a box. It is called only for a room that stands off from the wall.</param>
    /// <param name="towards">Looks only this way, and from the wall's face, since a room may reach into the doorway.</param>
    public bool OpensInto(Body room, Func<Box, IEnumerable<Leaf>> wallsIn, Vector3D? towards = null)
    {
        var sides = towards is { } direction ? [direction.Dot(_frame.Z) < 0 ? -1 : 1] : _sides;
        var back = sides.Length == 1 ? -Body.Tolerance : Thickness / 2;
        List<(Vector3D Spot, int Side, double Distance)> distant = [];
        foreach (var side in sides)
        {
            foreach (var spot in _spots)
            {
                if (DistanceTo(room, spot, side, back) is not { } distance)
                {
                    continue;
                }

                if (distance <= Finish)
                {
                    return true;
                }

                distant.Add((spot, side, distance));
            }
        }

        return distant.Exists(line => IsOpen(line.Spot, line.Side, line.Distance, wallsIn));
    }

    private static IEnumerable<double> Spread((double Low, double High) span)
    {
        var rim = Math.Min(Rim, 0.15 * (span.High - span.Low));
        var gaps = (int)Math.Clamp(Math.Ceiling((span.High - span.Low - (2 * rim)) / Spacing), 2, MostLinesInARow);
        return Enumerable.Range(0, gaps + 1).Select(i => double.Lerp(span.Low + rim, span.High - rim, (double)i / gaps));
    }

    /// <summary>The point of a line of sight at a distance from the wall's face on one side.</summary>
    private Vector3D At(Vector3D spot, int side, double distance) =>
        spot + (_frame.Z * ((side < 0 ? _faces.Low : _faces.High) + (side * distance)));

    /// <summary>From the wall's face to where a line of sight meets a room, which is negative within the wall.</summary>
    private double? DistanceTo(Body room, Vector3D spot, int side, double back)
    {
        var start = At(spot, side, -back);
        var end = At(spot, side, FarthestReach);
        if (!Boxes.Meet(room.Bounds, Boxes.Around(start, end), 0))
        {
            return null;
        }

        return room.Contains(start) ? 0 : (room.FirstHit(start, end) * (back + FarthestReach)) - back;
    }

    private bool IsOpen(Vector3D spot, int side, double distance, Func<Box, IEnumerable<Leaf>> wallsIn)
    {
        const double Step = Finish / 4;
        var points = Enumerable.Range(0, (int)(distance / Step)).Select(i => At(spot, side, (i + 0.5) * Step)).ToList();
        var walls = wallsIn(Boxes.Around(points[0], points[^1])).ToList();

        // A door that nobody cut an opening for stands inside its own wall.
        var others = walls.FindAll(wall => !wall.Body.Contains(At(spot, side, -Thickness / 2)));
        var solid = Step * points.Count(point => others.Exists(wall => wall.Body.Contains(point)));
        return solid <= Finish && (distance <= Reach || OpenAirAlong(points, walls) * Step <= Reach);
    }

    /// <summary>The number of points that are in no leaf of the wall, counting its openings as part of it.</summary>
    private int OpenAirAlong(List<Vector3D> points, List<Leaf> walls)
    {
        var intoFrame = _frame.Transposed();
        var leaves = walls.Select(wall => Box.Around([.. wall.Shape.Vertices.Select(intoFrame.Place)]))
            .Where(leaf => leaf.Max.Z - leaf.Min.Z <= ThickestHost).ToList();
        return points.Select(intoFrame.Place).Count(point => !leaves.Exists(leaf => Boxes.Meet(leaf, new(point, point), 0)));
    }
}
