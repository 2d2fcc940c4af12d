using System.Collections.Concurrent;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Rooms;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;

namespace RuleCompiler.Ifc.Measures;

/// <summary>A way from one floor straight onto another: a door, an opening without one, or an open side.</summary>
internal sealed record Passage(Floor From, Floor To, Frontage Frontage, ModelElement? Door)
{
    /// <summary>Why it may not exist; null if it does.</summary>
    public string? Uncertainty { get; init; }

    /// <summary>The difference in height, in metres.</summary>
    public double Step { get; init; }
}

/// <summary>
/// Finds passages by shapes alone: where two floors face each other, and a person's height is free between them.
/// </summary>
internal sealed class Passages(Surroundings surroundings)
{
    /// <summary>Metres of threshold, or of floor in no room, that may lie between two floors.</summary>
    public const double WidestGap = 1.3;

    /// <summary>Metres that one steps up or down without a stair.</summary>
    public const double HighestStep = 0.35;

    private const double NarrowestWay = 0.45;

    private static readonly string[] Barriers = ["Wall", "CurtainWall", "Window", "Column", "Railing", "Plate"];

    /// <summary>Over the higher floor: under a sill, at a handrail, and under a lintel.</summary>
    private static readonly double[] Heights = [0.45, 0.88, 1.6];

    private readonly ConcurrentDictionary<Floor, Site> _sites = new();
    private readonly ConcurrentDictionary<ModelElement, DoorLeaf> _leaves = new();

    /// <summary>Routes, entrances and the edges between rooms ask about the same pairs of floors.</summary>
    private readonly ConcurrentDictionary<(Floor From, Floor To), (List<Floor> Screens, List<Passage> Found)> _known = new();

    public static Passages In(Surroundings surroundings) => surroundings.Shared(all => new Passages(all));

    /// <summary>Where the floors are that one may have a passage to.</summary>
    public static Box Around(Floor floor) =>
        new(floor.Bounds.Min - new Vector3D(WidestGap, WidestGap, HighestStep),
            floor.Bounds.Max + new Vector3D(WidestGap, WidestGap, HighestStep));

    /// <summary>Whether the other floor lies under this one's edge, as that of a whole flat does under each room's.</summary>
    public static bool IsWithin(Crossing crossing, Floor other) => crossing.Gap == 0 && other.Figure.Contains(crossing.At(-0.25));

    /// <summary>The passages along the edge of a floor, to any of some others.</summary>
    public List<Passage> From(Floor floor, IReadOnlyList<Floor> others) =>
        [.. others.Where(other => other != floor).SelectMany(other => Between(floor, other, ScreensAmong(others, floor, other)))];

    /// <summary>Whether no wall, window or railing stands on a line between two points in the world.</summary>
    public bool IsClear(IfcModel model, Vector3D from, Vector3D to, ModelElement? except = null) =>
        !surroundings.AnyNear(model, Boxes.Around(from, to), ["Wall", "CurtainWall", "Window"], barrier =>
            barrier != except && !IsWholeOf(barrier, except) && surroundings.BodyOf(barrier).IsHitBy(from, to));

    /// <summary>Whether a door needs no shape, since the opening that it fills has one.</summary>
    public bool IsShownByOpening(ModelElement door) =>
        door.Model.Fillings.Inverse.First(door.Instance) is { } opening
            && surroundings.Store.ShapeOf(door.Model, opening) is not null;

    private static bool IsWholeOf(ModelElement whole, ModelElement? part) =>
        part is not null && part.Model.WithWholes(part.Instance).Contains(whole.Instance);

    private static double StepAt(Crossing crossing, Floor from, Floor to) =>
        to.Lift(crossing.At(crossing.Gap + 0.05)).Z - from.Lift(crossing.At(-0.05)).Z;

    private static Vector3D AtHeight(Crossing crossing, Floor from, Floor to, double metres, double height) =>
        crossing.At(metres) with { Z = from.Lift(crossing.At(-0.05)).Z + Math.Max(0, StepAt(crossing, from, to)) + height };

    private static bool IsFree(Crossing crossing, Floor from, Floor to, Site site, List<Floor> screens)
    {
        if (Math.Abs(StepAt(crossing, from, to)) > HighestStep || IsScreened(crossing, screens))
        {
            return false;
        }

        var near = AtHeight(crossing, from, to, -0.02, 0);
        var far = crossing.At(crossing.Gap + 0.02) with { Z = near.Z };
        var door = site.DoorOn(crossing, near.Z + 1);
        foreach (var height in Heights)
        {
            var start = near with { Z = near.Z + height };
            var end = far with { Z = near.Z + height };
            var line = Boxes.Around(start, end);
            foreach (var barrier in site.Barriers)
            {
                if (Boxes.Meet(barrier.Bounds, line, 0) && Stops(barrier, start, end, door))
                {
                    return false;
                }
            }
        }

        return site.Railings.Count == 0 || !IsRailedOff(near, far, site.Railings);
    }

    /// <summary>A railing is mostly air, and its rails may be at any height.</summary>
    private static bool IsRailedOff(Vector3D near, Vector3D far, List<Body> railings)
    {
        var lowest = new Vector3D(0, 0, Heights[0]);
        return railings.Exists(railing => railing.IsHitByStrip(near + lowest, far + lowest, Heights[^1] - Heights[0]));
    }

    /// <summary>The floors that may lie between two.</summary>
    private static List<Floor> ScreensAmong(IReadOnlyList<Floor> others, Floor from, Floor to) =>
    [
        .. others.Where(third => third != from && third != to && Math.Abs(third.Height - from.Height) <= HighestStep
            && Boxes.GapInPlan(third.Bounds, from.Bounds) <= WidestGap / 2
            && Boxes.GapInPlan(third.Bounds, to.Bounds) <= WidestGap / 2),
    ];

    /// <summary>A third floor in between has its own passages.</summary>
    private static bool IsScreened(Crossing crossing, List<Floor> screens) => crossing.Gap > NarrowestWay
        && screens.Exists(third => third.Figure.Contains(crossing.Middle) && !third.Figure.Contains(crossing.At(-0.25)));

    private static bool Stops(Body barrier, Vector3D start, Vector3D end, DoorLeaf? door)
    {
        if (!barrier.IsHitBy(start, end) && !barrier.Contains(start))
        {
            return false;
        }

        // A curtain wall has its doors among its own faces, and a wall may lack the opening for one.
        return door is null || !door.StandsIn(barrier);
    }

    private List<Passage> Between(Floor from, Floor to, List<Floor> screens)
    {
        if (_known.TryGetValue((from, to), out var known) && known.Screens.ToHashSet().SetEquals(screens))
        {
            return known.Found;
        }

        var site = _sites.GetOrAdd(from, SiteOf).Towards(to);
        var frontages = Frontages.Between(from.Figure, to.Figure, WidestGap, each => IsFree(each, from, to, site, screens));
        List<Passage> found =
            [.. frontages.Where(each => each.Width >= NarrowestWay).Select(each => Describe(from, to, each, site))];
        _known[(from, to)] = (screens, found);
        return found;
    }

    private Site SiteOf(Floor floor)
    {
        var reach = Around(floor) with { Max = Around(floor).Max + new Vector3D(0, 0, 2) };
        DoorLeaf LeafOf(ModelElement door) => _leaves.GetOrAdd(door, _ => new(door, surroundings.ShapeOf(door)!));

        return new(
            [.. surroundings.Near(floor.Model, reach, Barriers).Select(surroundings.BodyOf)],
            [.. surroundings.Near(floor.Model, reach, "Railing").Select(surroundings.BodyOf)],
            [.. surroundings.Near(floor.Model, reach, "Door").Select(LeafOf)]);
    }

    private Passage Describe(Floor from, Floor to, Frontage frontage, Site site)
    {
        var middle = frontage.Crossings[frontage.Crossings.Count / 2];
        var at = AtHeight(middle, from, to, 0, 1);
        var door = site.DoorOn(middle, at.Z)?.Element;
        return new(from, to, frontage, door)
        {
            Step = Math.Abs(StepAt(middle, from, to)),
            Uncertainty = door is null ? WhyItMayBeWalled(from, at, middle) : null,
        };
    }

    private string? WhyItMayBeWalled(Floor floor, Vector3D at, Crossing crossing)
    {
        if (surroundings.ShapelessNear(floor.Model, Boxes.Grown(new(at, at), 0.5), "Wall").FirstOrDefault() is { } wall)
        {
            return $"{wall.Label} has no shape, and may stand in the way";
        }

        var hasWalls = surroundings.All(floor.Model, "Wall").Any();
        return crossing.Gap > 0.03 && !hasWalls ? "the model has no walls, and there is room for one between two spaces" : null;
    }

    private sealed record Site(List<Body> Barriers, List<Body> Railings, List<DoorLeaf> Doors)
    {
        /// <summary>Only what can be on a way to one floor. A corridor has hundreds of walls.</summary>
        public Site Towards(Floor floor)
        {
            bool IsNear(Box box) => Boxes.GapInPlan(box, floor.Bounds) <= WidestGap + 0.5;
            return new(
                Barriers.FindAll(barrier => IsNear(barrier.Bounds)), Railings.FindAll(railing => IsNear(railing.Bounds)),
                Doors.FindAll(door => IsNear(door.Bounds)));
        }

        public DoorLeaf? DoorOn(Crossing crossing, double height) => Doors.Find(leaf => leaf.IsOn(crossing, height));
    }
}
