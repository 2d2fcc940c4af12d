using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Rooms;

namespace RuleCompiler.Ifc.Measures;

/// <summary>Finds the rooms beside a room and under it. Safe on any thread.</summary>
internal sealed class Neighbours(Surroundings surroundings)
{
    private const double ThickestWall = 0.8;

    /// <summary>Metres from the top of a space to the floor over it, with a suspended ceiling and its void.</summary>
    private const double ThickestFloor = 2;

    /// <summary>Metres that two rooms share, in length or height, where they meet only at a corner.</summary>
    private const double Corner = 0.3;

    private readonly RoomFloors _rooms = RoomFloors.In(surroundings);

    public IEnumerable<Room> Beside(Room room)
    {
        var own = BoundsOf(room);
        var others = _rooms.Near(room.Floor.Owner, Boxes.Grown(own, ThickestWall))
            .Where(other => other != room && SharedHeight(own, BoundsOf(other)) > 2 * Corner).ToList();
        return others.Where(other =>
        {
            var screens = others.FindAll(third => Boxes.GapInPlan(third.Floor.Bounds, other.Floor.Bounds) <= ThickestWall);
            return Frontages.Between(room.Floor.Figure, other.Floor.Figure, ThickestWall, each => Faces(each, other, screens))
                .Sum(frontage => frontage.Width) > Corner;
        });
    }

    public IEnumerable<Room> Under(Room room)
    {
        var floor = room.Floor.Bounds;
        var lower = _rooms.Near(room.Floor.Owner, floor with { Min = floor.Min - new Vector3D(0, 0, ThickestFloor) })
            .Where(other => other.Floor.Height < room.Floor.Height - 1 && BoundsOf(other).Max.Z < BoundsOf(room).Max.Z - 1)
            .ToList();
        foreach (var other in lower)
        {
            var between = lower.Where(third => third.Floor.Height > other.Floor.Height + 1);
            var shared = between.Aggregate(
                room.Floor.Figure.Intersect(other.Floor.Figure), (left, third) => left.Except(third.Floor.Figure));
            if (!shared.Grown(-Corner / 4).IsEmpty)
            {
                yield return other;
            }
        }
    }

    private static double SharedHeight(Box a, Box b) => Math.Min(a.Max.Z, b.Max.Z) - Math.Max(a.Min.Z, b.Min.Z);

    /// <summary>Not around this room, and not behind a narrow one such as a shaft.</summary>
    private static bool Faces(Crossing crossing, Room other, List<Room> all) => !Passages.IsWithin(crossing, other.Floor)
        && !all.Exists(
            third => third != other && third.Floor.Figure.EnteredAt(crossing.At(1e-4), crossing.Outward, crossing.Gap - 0.1)
            is { } gap && !Passages.IsWithin(crossing with { Gap = gap }, third.Floor));

    private Box BoundsOf(Room room) => surroundings.ShapeOf(room.Floor.Owner)!.Bounds;
}
