using RuleCompiler.Geometry.Fitting;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>The free floor from the centre line of a fixture to each side.</summary>
internal sealed class SideClearances(Surroundings surroundings)
{
    /// <summary>Metres at a fixture's back in which pipes, ledges and mirrors are part of its wall.</summary>
    private const double Back = 0.15;

    /// <summary>What is taller is a partition, and no counter, cistern or shelf.</summary>
    private const double TallestCounter = 1.2;

    private readonly NearbyFloors _floors = NearbyFloors.In(surroundings);
    private readonly Fronts _fronts = new(surroundings);

    public IEnumerable<FactAlgorithm> Algorithms =>
    [
        new("shape.nearSideClearance", ["Element"], fixture => Measure(fixture, FreeRun.Shorter)),
        new("shape.farSideClearance", ["Element"], fixture => Measure(fixture, FreeRun.Longer)),
    ];

    private Measured Measure(ModelElement fixture, Func<FreeRun, FreeRun, FreeRun> choose)
    {
        if (_floors.RoomOf(fixture) is not { } room)
        {
            return Measured.Unknown("it stands in no room that has a shape");
        }

        var rooms = _floors.LevelWith(room.Floor, fixture, Lane.Length);
        var runs = _fronts.Of(fixture, room).ConvertAll(
            front => LanesBeside(fixture, front).Select(lane => RunAlong(lane, fixture, room.Floor, rooms)).Aggregate(choose));
        return FreeRun.AnyOf(runs, "no one wall tells which side is its front").Measured;
    }

    private Lane[] LanesBeside(ModelElement fixture, Front front)
    {
        var (low, high) = Extents.Along(surroundings.ShapeOf(fixture)!, front.Outward);
        low += Math.Min(Back, (high - low) / 2);
        var middle = front.Middle + (front.Outward * (((low + high) / 2) - front.Middle.Dot(front.Outward)));
        var across = Frame.Identity.Z.Cross(front.Outward);
        return [new(middle, across, high - low), new(middle, across * -1, high - low)];
    }

    private FreeRun RunAlong(Lane lane, ModelElement fixture, Floor floor, List<Room> rooms)
    {
        var free = _floors.Within(lane.Figure.Grown(Back), rooms, fixture);
        var centreLine = new Rectangle(lane.Start, lane.Direction, 0.01, lane.Width).Figure;
        bool GoesWithIt(Obstacle obstacle) => surroundings.ShapeOf(obstacle.Element)!.Bounds is var bounds
            && bounds.Max.Z - bounds.Min.Z < TallestCounter
            && Figure.OfAll(obstacle.Plan.Most.Loops).Overlaps(centreLine);

        var beside = free with { Obstacles = [.. free.Obstacles.Where(each => !GoesWithIt(each))] };
        return _floors.RunAlong(lane, beside, floor.Height, fixture);
    }
}
