using System.Collections.Concurrent;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Rooms;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>A space with a floor.</summary>
/// <param name="Solid">Its body.</param>
/// <param name="Levels">The parts of its floor, at the heights where people stand.</param>
/// <param name="Floor">All of them.</param>
internal sealed record Room(RoomSolid Solid, IReadOnlyList<FloorLevel> Levels, Floor Floor);

/// <summary>Finds the floors of spaces, each once. Safe on any thread.</summary>
internal sealed class RoomFloors(Surroundings surroundings)
{
    /// <summary>Metres of screed and finish that may lie inside a space which starts at the bare slab.</summary>
    private const double ThickestFinish = 0.3;

    private readonly ConcurrentDictionary<ModelElement, Room?> _rooms = new();

    public static RoomFloors In(Surroundings surroundings) => surroundings.Shared(all => new RoomFloors(all));

    /// <summary>Null for a space without a shape, or with one that covers no floor.</summary>
    public Room? Of(ModelElement space) => _rooms.GetOrAdd(surroundings.ElementOf(space.Model, space.Instance), Read);

    public IEnumerable<Room> Near(ModelElement seeker, Box box) =>
        surroundings.Near(seeker.Model, box, "Space").Select(Of).OfType<Room>();

    private Room? Read(ModelElement space)
    {
        if (surroundings.ShapeOf(space) is null
            || new RoomSolid(surroundings.GrossBodyOf(space)) is not { Floor.IsEmpty: false } solid)
        {
            return null;
        }

        var rise = FinishOver(space, solid.Levels[0]);
        List<FloorLevel> levels = [.. solid.Levels.Select(level => level with { Height = Math.Max(level.Height, rise) })];
        return new(solid, levels, new(space, solid.Floor, point => Math.Max(solid.HeightAt(point), rise)));
    }

    /// <summary>The top of the highest slab or flooring inside the space that covers most of a level.</summary>
    private double FinishOver(ModelElement space, FloorLevel level)
    {
        var plan = level.Figure.Bounds;
        var band = new Box(plan.Min with { Z = level.Height + 0.001 }, plan.Max with { Z = level.Height + ThickestFinish });
        var finishes = surroundings.Near(space.Model, band, "Slab", "Covering").Select(surroundings.GrossBodyOf)
            .Where(body => body.Bounds.Max.Z <= band.Max.Z)
            .Where(body => Figure.Of(body.Facets).Intersect(level.Figure).Area > level.Figure.Area / 2);
        return finishes.Select(body => body.Bounds.Max.Z).Append(level.Height).Max();
    }
}
