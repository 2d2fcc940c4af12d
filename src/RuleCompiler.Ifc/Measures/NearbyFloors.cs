using System.Collections.Concurrent;
using RuleCompiler.Geometry.Fitting;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Rooms;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>The free floor around an element, as if the element were not there. Safe on any thread.</summary>
internal sealed class NearbyFloors(Surroundings surroundings)
{
    /// <summary>Metres over its floor at which an element may hang.</summary>
    private const double HighestMount = 2;

    /// <summary>Metres outside a room at which an element may be set into its wall.</summary>
    private const double DeepestRecess = 0.5;

    /// <summary>Metres by which floors may differ in height and still be one.</summary>
    private const double Level = 0.02;

    /// <summary>Metres over a door's foot. Where no room gives the floor, what is lower may be the floor or a plinth.</summary>
    private const double Ankle = 0.25;

    private const double Shoulder = 1.6;

    private static readonly string[] Standing = ["Wall", "CurtainWall", "Column", "Railing", "FurnishingElement", "FlowTerminal"];
    private static readonly string[] Doubtful = ["BuildingElementProxy", "Stair", "StairFlight"];
    private static readonly string[] Bulky = ["Wall", "CurtainWall", "Column", "FurnishingElement", "SanitaryTerminal"];

    private readonly RoomFloors _rooms = RoomFloors.In(surroundings);
    private readonly FreeFloors _floors = FreeFloors.In(surroundings);
    private readonly ConcurrentDictionary<(ModelElement Element, double Height), Obstacle?> _outside = new();

    public static NearbyFloors In(Surroundings surroundings) => surroundings.Shared(all => new NearbyFloors(all));

    /// <summary>The highest floor under it, and of those the nearest and then the smallest, as rooms may lie in a flat.</summary>
    public Room? RoomOf(ModelElement element)
    {
        var bounds = surroundings.ShapeOf(element)!.Bounds;
        var middle = Boxes.Middle(bounds) with { Z = 0 };
        var rooms =
            from room in _rooms.Near(element, Boxes.Grown(bounds, DeepestRecess))
            let nearest = room.Floor.Figure.NearestTo(middle)
            let height = room.Floor.Lift(nearest).Z
            where (nearest - middle).Length() <= DeepestRecess
            where height < bounds.Max.Z + Level && height < bounds.Min.Z + DeepestRecess && height > bounds.Min.Z - HighestMount
            orderby Math.Round((nearest - middle).Length(), 3), Math.Round(height, 1) descending, room.Floor.Figure.Area
            select room;
        return rooms.FirstOrDefault();
    }

    /// <summary>The rooms within some metres of an element whose floors are level with one.</summary>
    public List<Room> LevelWith(Floor floor, ModelElement element, double reach) =>
    [
        .. _rooms.Near(element, Boxes.Grown(surroundings.ShapeOf(element)!.Bounds, reach + HighestMount))
            .Where(other => Math.Abs(other.Floor.Height - floor.Height) <= Level),
    ];

    /// <summary>The floor of some rooms within a window, which goes on over open sides.</summary>
    public FreeFloor Within(Figure window, List<Room> rooms, ModelElement except)
    {
        var bounds = window.Bounds;
        var floors = rooms.Where(room => Boxes.GapInPlan(room.Floor.Bounds, bounds) == 0).Select(_floors.Of).ToList();
        var around = window.Grown(0.01);
        var least = Joined(ground => ground.Least);
        var most = floors.TrueForAll(floor => floor.Ground.IsExact) ? least : Joined(ground => ground.Most);
        var obstacles = floors.SelectMany(floor => floor.Obstacles)
            .Where(each => Boxes.GapInPlan(each.Bounds, bounds) == 0 && !AreOne(each.Element, except));
        return new(new(least, most), [.. obstacles]);

        Figure Joined(Func<Bounded, Figure> bound)
        {
            var near = floors.Select(floor => bound(floor.Ground)).Where(around.Overlaps).ToList();

            // Growing closes the cracks between rooms that meet.
            var joined = near is [var only] ? only : Figure.Union(near).Intersect(around).Grown(1e-4).Grown(-1e-4);
            return joined.Intersect(window);
        }
    }

    /// <summary>All of a window that is in no room, with what stands there over a height.</summary>
    public FreeFloor Outside(Figure window, double height, ModelElement except)
    {
        var obstacles = surroundings.Near(except.Model, Over(window.Bounds, height), [.. Standing, .. Doubtful])
            .Where(each => !AreOne(each, except))
            .Select(each => _outside.GetOrAdd((each, height), _ => ObstacleOf(each, height)));
        return new(new(window, window), [.. obstacles.OfType<Obstacle>()]);
    }

    /// <summary>How far one gets along a lane. Grab rails, dispensers and the like do not end it.</summary>
    public FreeRun RunAlong(Lane lane, FreeFloor free, double height, ModelElement seeker)
    {
        var obstacles = free.Obstacles.Where(each => !IsAccessory(each, height));
        var run = FreeRun.Along(lane, free with { Obstacles = [.. obstacles] }, height);
        var covered = Boxes.Around(lane.Start, lane.Start + (lane.Direction * run.Metres.Least));
        var shapeless = surroundings.ShapelessNear(seeker.Model, Over(covered, height), Bulky);
        return run.Doubted(shapeless.Select(each => $"{each.Label} has no shape, and may stand in the way").FirstOrDefault());
    }

    private static bool AreOne(ModelElement one, ModelElement other) =>
        one.Model.WithWholes(one.Instance).Contains(other.Instance)
        || other.Model.WithWholes(other.Instance).Contains(one.Instance);

    private static Box Over(Box plan, double height) =>
        new(plan.Min with { Z = height + Ankle }, plan.Max with { Z = height + Shoulder });

    private bool IsAccessory(Obstacle obstacle, double floor)
    {
        const double Tallest = 0.7;
        const double Thickest = 0.16;
        var bounds = surroundings.ShapeOf(obstacle.Element)!.Bounds;
        return bounds.Min.Z > floor + Ankle && bounds.Max.Z - bounds.Min.Z <= Tallest
            && !obstacle.Element.IsA("Wall") && obstacle.Plan.Most.Grown(-Thickest / 2).IsEmpty;
    }

    private Obstacle? ObstacleOf(ModelElement element, double height)
    {
        var body = surroundings.BodyOf(element);
        var plan = Silhouettes.Between(body, height + Ankle, height + Shoulder);
        if (plan.IsEmpty)
        {
            return null;
        }

        var bounded = Bounded.Around(plan, body.Deviation);
        return Standing.Any(element.IsA)
            ? new(element, bounded)
            : new(element, bounded with { Least = Figure.Empty }) { Doubt = $"{element.Label} may be in the way" };
    }
}
