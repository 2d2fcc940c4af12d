using System.Collections.Concurrent;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Rooms;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>Finds what stands in rooms, for each room once. Safe on any thread.</summary>
internal sealed class FreeFloors(Surroundings surroundings)
{
    /// <summary>Metres over the floor. What is lower is a mat or a drain.</summary>
    private const double Lowest = 0.02;

    private const double Highest = 2 - Body.Tolerance;

    /// <summary>A body with more facets is slow to cut, and is a catalogue item whose shadow shows all of it.</summary>
    private const int FewFacets = 200;

    private static readonly string[] Standing =
        ["Wall", "CurtainWall", "Column", "FurnishingElement", "FlowTerminal", "EnergyConversionDevice", "FlowStorageDevice"];

    /// <summary>A proxy may be a cupboard or a mere marker, and a stair or a railing may be part of the way.</summary>
    private static readonly string[] Doubtful = ["BuildingElementProxy", "Stair", "StairFlight", "Railing"];

    /// <summary>Terminals that lie in a wall, a ceiling or the floor.</summary>
    private static readonly string[] Flush = ["Outlet", "AirTerminal", "WasteTerminal"];

    private readonly ConcurrentDictionary<ModelElement, Lazy<FreeFloor>> _floors = new();

    // A wall or a railing is near many rooms.
    private readonly ConcurrentDictionary<Body, Figure> _shadows = new();
    private readonly ConcurrentDictionary<(Body Body, double Floor), Figure> _plans = new();

    public static FreeFloors In(Surroundings surroundings) => surroundings.Shared(all => new FreeFloors(all));

    public FreeFloor Of(Room room) => _floors.GetOrAdd(room.Floor.Owner, _ => new(() => Read(room))).Value;

    /// <summary>Why more may stand on a stretch of floor than shapes show; null if nothing can.</summary>
    public string? WhyMoreMayStandOn(Floor floor, Box stretch) =>
        surroundings.ShapelessNear(floor.Model, Over(stretch), Standing).FirstOrDefault(Protrudes) is { } shapeless
            ? $"{shapeless.Label} has no shape, and may stand in the way"
            : null;

    private static Box Over(Box floor) =>
        new(floor.Min + new Vector3D(0, 0, Lowest), floor.Max + new Vector3D(0, 0, Highest));

    private static bool Protrudes(ModelElement element) => !Flush.Any(element.IsA);

    private static Figure DrawPlan(Body body, double floor)
    {
        var isAllInTheWay = body.Bounds.Min.Z > floor - Lowest && body.Bounds.Max.Z > floor + Lowest
            && body.Bounds.Max.Z < floor + Highest;
        if (isAllInTheWay && body.Shape is { FacetCount: > FewFacets } shape
            && Silhouettes.Of(shape) is { IsEmpty: false } shadow)
        {
            return shadow;
        }

        return Silhouettes.Between(body, floor + Lowest, floor + Highest);
    }

    private Figure PlanOf(Body body, double floor) => _plans.GetOrAdd((body, floor), _ => DrawPlan(body, floor));

    private FreeFloor Read(Room room)
    {
        var floor = room.Floor;
        var inside = floor.Figure.Grown(-1e-4);
        var near = surroundings.Near(floor.Model, Over(floor.Bounds), [.. Standing, .. Doubtful]).Where(Protrudes);
        var deviation = surroundings.ShapeOf(floor.Owner)!.Deviation;
        return new(
            Bounded.Around(floor.Figure, deviation), [.. near.Select(each => ObstacleOf(each, room, inside)).OfType<Obstacle>()]);
    }

    private Obstacle? ObstacleOf(ModelElement element, Room room, Figure inside)
    {
        // Most walls only bound the room, which their corners show without cutting out their openings.
        var gross = surroundings.GrossBodyOf(element);
        if (element.IsA("Wall") && gross.Shape!.FacetCount <= FewFacets
            && _shadows.GetOrAdd(gross, each => Silhouettes.Of(each.Shape!)) is { IsEmpty: false } shadow
            && !shadow.Overlaps(inside))
        {
            return null;
        }

        var body = surroundings.BodyOf(element);
        var plan = room.Levels is [var only]
            ? PlanOf(body, only.Height)
            : Figure.Union(room.Levels.Select(level => PlanOf(body, level.Height).Intersect(level.Figure.Grown(0.01))));
        if (!plan.Overlaps(inside))
        {
            return null;
        }

        var bounded = Bounded.Around(plan, body.Deviation);
        if (!Standing.Any(element.IsA))
        {
            return new(element, bounded with { Least = Figure.Empty }) { Doubt = $"{element.Label} may be in the way" };
        }

        var isUncut = double.IsInfinity(body.Deviation.Excess);
        return new(element, bounded) { Doubt = isUncut ? $"the shape of {element.Label} is known only roughly" : null };
    }
}
