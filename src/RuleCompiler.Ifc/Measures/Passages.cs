using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Meshing;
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

    /// <summary>Metres by which a door may stand outside the gap between its floors.</summary>
    private const double DoorDepth = 0.1;

    private static readonly string[] Barriers = ["Wall", "CurtainWall", "Window", "Column", "Railing", "Plate"];

    /// <summary>Over the higher floor: under a sill, at a handrail, and under a lintel.</summary>
    private static readonly double[] Heights = [0.45, 0.88, 1.6];

    public static Passages In(Surroundings surroundings) => surroundings.Shared(all => new Passages(all));

    /// <summary>Where the floors are that one may have a passage to.</summary>
    public static Box Around(Floor floor) =>
        new(floor.Bounds.Min - new Vector3D(WidestGap, WidestGap, HighestStep),
            floor.Bounds.Max + new Vector3D(WidestGap, WidestGap, HighestStep));

    /// <summary>Whether the other floor lies under this one's edge, as that of a whole flat does under each room's.</summary>
    public static bool IsWithin(Crossing crossing, Floor other) => crossing.Gap == 0 && other.Figure.Contains(crossing.At(-0.25));

    /// <summary>The passages along the edge of a floor, to any of some others.</summary>
    public List<Passage> From(Floor floor, IReadOnlyList<Floor> others)
    {
        var reach = Around(floor) with { Max = Around(floor).Max + new Vector3D(0, 0, 2) };
        var site = new Site(
            [.. surroundings.Near(floor.Model, reach, Barriers).Select(surroundings.BodyOf)],
            [.. surroundings.Near(floor.Model, reach, "Door").Select(door => new DoorLeaf(door, surroundings.ShapeOf(door)!))]);
        List<Passage> passages = [];
        foreach (var other in others.Where(other => other != floor))
        {
            var frontages = Frontages.Between(
                floor.Figure, other.Figure, WidestGap, crossing => IsFree(crossing, floor, other, site, others));
            passages.AddRange(
                frontages.Where(each => each.Width >= NarrowestWay).Select(each => Describe(floor, other, each, site)));
        }

        return passages;
    }

    /// <summary>Whether no wall, window or railing stands on a line between two points in the world.</summary>
    public bool IsClear(IfcModel model, Vector3D from, Vector3D to, ModelElement? except = null) =>
        !surroundings.Near(model, Boxes.Around(from, to), "Wall", "CurtainWall", "Window")
            .Any(barrier => barrier != except && !IsWholeOf(barrier, except) && surroundings.BodyOf(barrier).IsHitBy(from, to));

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

    private static bool IsFree(Crossing crossing, Floor from, Floor to, Site site, IReadOnlyList<Floor> others)
    {
        if (Math.Abs(StepAt(crossing, from, to)) > HighestStep || IsScreened(crossing, from, to, others))
        {
            return false;
        }

        var door = site.Doors.Find(leaf => leaf.IsOn(AtHeight(crossing, from, to, 0, 1), crossing));
        return Array.TrueForAll(Heights, height =>
        {
            var start = AtHeight(crossing, from, to, -0.02, height);
            var end = AtHeight(crossing, from, to, crossing.Gap + 0.02, height);
            return !site.Barriers.Exists(barrier => Boxes.Meet(barrier.Bounds, Boxes.Around(start, end), 0)
                && Stops(barrier, start, end, door));
        });
    }

    /// <summary>A third floor in between has its own passages.</summary>
    private static bool IsScreened(Crossing crossing, Floor from, Floor to, IReadOnlyList<Floor> others) =>
        crossing.Gap > NarrowestWay && others.Any(third => third != from && third != to
            && Math.Abs(third.Height - from.Height) <= HighestStep
            && third.Figure.Contains(crossing.Middle) && !third.Figure.Contains(crossing.At(-0.25)));

    private static bool Stops(Body barrier, Vector3D start, Vector3D end, DoorLeaf? door)
    {
        if (!barrier.IsHitBy(start, end) && !barrier.Contains(start))
        {
            return false;
        }

        // A curtain wall has its doors among its own faces, and a wall may lack the opening for one.
        return door is null || !door.StandsIn(barrier);
    }

    private Passage Describe(Floor from, Floor to, Frontage frontage, Site site)
    {
        var middle = frontage.Crossings[frontage.Crossings.Count / 2];
        var at = AtHeight(middle, from, to, 0, 1);
        var door = site.Doors.Find(leaf => leaf.IsOn(at, middle))?.Element;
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

    private sealed record Site(List<Body> Barriers, List<DoorLeaf> Doors);

    /// <summary>A door as an upright rectangle.</summary>
    private sealed class DoorLeaf
    {
        private readonly Vector3D _normal;
        private readonly Vector3D _along;
        private readonly (double Low, double High) _width;
        private readonly (double Low, double High) _depth;

        public DoorLeaf(ModelElement element, Shape shape)
        {
            Element = element;
            Bounds = shape.Bounds;
            _normal = ((Extents.NormalOf(shape) ?? default) with { Z = 0 }).Normalized ?? Frame.Identity.X;
            _along = Frame.Identity.Z.Cross(_normal);
            _width = Extents.Along(shape, _along);
            _depth = Extents.Along(shape, _normal);
        }

        public ModelElement Element { get; }

        public Box Bounds { get; }

        /// <summary>Whether a body goes right through it, as opposed to the wall that its frame laps over.</summary>
        public bool StandsIn(Body body)
        {
            // A little aside, as the leaves of a double door part in the middle.
            var middle = Boxes.Middle(Bounds) + (_along * (0.1 * (_width.High - _width.Low)));
            var half = _normal * (((_depth.High - _depth.Low) / 2) + Body.Tolerance);
            return body.Contains(middle) || body.IsHitBy(middle - half, middle + half);
        }

        public bool IsOn(Vector3D start, Crossing crossing)
        {
            var near = crossing.From.Dot(_normal);
            var far = crossing.At(crossing.Gap).Dot(_normal);
            var place = crossing.Middle.Dot(_along);
            return start.Z > Bounds.Min.Z && start.Z < Bounds.Max.Z && Math.Abs(crossing.Outward.Dot(_normal)) > 0.8
                && place > _width.Low && place < _width.High
                && Math.Min(near, far) < _depth.High + DoorDepth && Math.Max(near, far) > _depth.Low - DoorDepth;
        }
    }
}
