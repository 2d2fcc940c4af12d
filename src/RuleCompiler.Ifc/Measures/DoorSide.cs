using RuleCompiler.Geometry.Fillings;
using RuleCompiler.Geometry.Fitting;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>The floor on one side of a door.</summary>
internal sealed class DoorSide
{
    /// <summary>Metres from the leaf within which the face of its wall lies. A deeper recess is an alcove.</summary>
    private const double DeepestReveal = 0.55;

    /// <summary>Metres from the wall that casings and skirtings may take.</summary>
    private const double Trim = 0.05;

    /// <summary>Metres from the wall within which something is beside the door.</summary>
    private const double Beside = 0.6;

    /// <summary>Metres of cavity that may lie between the leaves of a wall.</summary>
    private const double WidestCavity = 0.2;

    private readonly Surroundings _surroundings;
    private readonly NearbyFloors _floors;
    private readonly ModelElement _door;
    private readonly DoorLayout _layout;
    private readonly int _side;
    private readonly List<Room> _rooms;
    private readonly double _height;
    private readonly double _face;
    private FreeRun? _depth;

    /// <summary>The side is 1 or -1 along the door's Y axis.</summary>
    public DoorSide(Surroundings surroundings, ModelElement door, DoorLayout layout, int side)
    {
        _surroundings = surroundings;
        _floors = NearbyFloors.In(surroundings);
        _door = door;
        _layout = layout;
        _side = side;

        var floor = FloorAt(surroundings, door, layout, side);
        _rooms = floor is null ? [] : _floors.LevelWith(floor, door, Lane.Length);
        _height = floor?.Lift(At(layout.Way.Middle, DeepestReveal)).Z ?? surroundings.ShapeOf(door)!.Bounds.Min.Z;
        _face = FaceOfWall(floor);
    }

    private Vector3D Outward => _layout.Shape.Axes.Y * _side;

    /// <summary>That of the smallest room just before the door; null if there is none.</summary>
    public static Floor? FloorAt(Surroundings surroundings, ModelElement door, DoorLayout layout, int side)
    {
        var bounds = surroundings.ShapeOf(door)!.Bounds;
        var floors =
            from offset in (double[])[0.3, DeepestReveal]
            let spot = layout.At(layout.Way.Middle, side * offset)
            from room in RoomFloors.In(surroundings).Near(door, Boxes.Grown(bounds, DeepestReveal))
            where room.Floor.Figure.Contains(spot) && Math.Abs(room.Floor.Lift(spot).Z - bounds.Min.Z) <= Passages.HighestStep
            orderby offset, room.Floor.Figure.Area
            select room.Floor;
        return floors.FirstOrDefault();
    }

    public FreeRun Depth() => _depth ??= RunAlong(new(At(_layout.Way.Middle, _face), Outward, _layout.Way.Size) { Lead = Trim });

    public FreeRun Beyond(LeadingEdge edge)
    {
        var run = RunAlong(new(At(edge.X, _face + ((Trim + Beside) / 2)), _layout.Shape.Axes.X * edge.Away, Beside - Trim));
        return run with { Metres = (run.Metres + Estimate.Between(-_layout.Play, 0)).AtLeast(0) };
    }

    private Vector3D At(double x, double offset) => _layout.At(x, _side * offset);

    private FreeFloor FloorIn(Lane lane)
    {
        var window = lane.Figure.Grown(Trim);
        return _rooms.Count == 0 ? _floors.Outside(window, _height, _door) : _floors.Within(window, _rooms, _door);
    }

    private FreeRun RunAlong(Lane lane)
    {
        var run = _floors.RunAlong(lane, FloorIn(lane), _height, _door);
        if (_rooms.Count > 0)
        {
            return run;
        }

        var unseen = _surroundings.ShapelessNear(_door.Model, _surroundings.ShapeOf(_door)!.Bounds, "Space");
        return run.Doubted(unseen.Select(space => $"{space.Label} has no shape, and may be at the door").FirstOrDefault());
    }

    /// <summary>Metres from the leaf. It is read beside the door too, since a room may be drawn into the doorway.</summary>
    private double FaceOfWall(Floor? floor)
    {
        var bounds = _layout.Shape.Bounds;
        var free = FloorIn(new(At(Boxes.Middle(bounds).X, 0), Outward, _layout.Shape.Width + 1));
        var walls = free.Obstacles.Where(each => each.Element.IsA("Wall") || each.Element.IsA("CurtainWall"));
        var closed = Figure.Union(walls.Select(wall => wall.Plan.Most)).Grown(WidestCavity / 2).Grown(-WidestCavity / 2);
        var open = free.Ground.Most.Except(closed);

        double[] jambs = [bounds.Min.X - Trim, bounds.Max.X + Trim];
        var beside = jambs.Min(x => open.EnteredAt(At(x, 0), Outward, DeepestReveal));
        var ahead = floor?.Figure.EnteredAt(At(_layout.Way.Middle, 0), Outward, DeepestReveal);
        return Math.Max(beside ?? 0, ahead ?? 0);
    }
}
