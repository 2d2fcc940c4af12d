using System.Collections.Concurrent;
using RuleCompiler.Geometry.Decks;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>How high furniture, fixtures and controls are above the floor, and what one must reach over to get at them.</summary>
internal sealed class MountingHeights(Surroundings surroundings)
{
    /// <summary>Metres below an element in which a floor is looked for.</summary>
    private const double Search = 15;

    /// <summary>Metres in plan from a room's floor within which an element in a wall or a reveal belongs to it.</summary>
    private const double NearFloor = 0.4;

    /// <summary>Metres of height within which two rooms are on one storey.</summary>
    private const double SameStorey = 1;

    private const double SteepestFloor = 0.3;

    /// <summary>Metres of free floor that one needs to stand on.</summary>
    private const double Stance = 0.3;

    private static readonly string[] Controls =
        ["FlowTerminal", "FlowController", "DistributionControlElement", "DiscreteAccessory"];

    private static readonly string[] Mounted =
        [.. Controls, "FurnishingElement", "Covering", "Plate", "Sign", "BuildingElementProxy"];

    private static readonly string[] Floors = ["Slab", "Ramp", "RampFlight", "Site", "GeographicElement"];

    private readonly ConcurrentDictionary<ModelElement, Lazy<Bounded>> _standing = new();

    public IEnumerable<FactAlgorithm> Algorithms =>
    [
        new("shape.topAboveFloor", Mounted, element => AboveFloor(element, isTop: true)),
        new("shape.bottomAboveFloor", Mounted, element => AboveFloor(element, isTop: false)),
        new("shape.reachDepth", Controls, element => OfReach(element, Depth)),
        new("shape.reachOverHeight", Controls, element => OfReach(element, HeightInTheWay)),
    ];

    private static Measured Depth(Reach reach) => Measured.Of(
        reach.Line.Length, "from the nearest floor to stand on", new Evidence("width", [reach.Line.From, reach.Line.To]));

    private Measured HeightInTheWay(Reach reach)
    {
        var line = reach.Line;
        var side = line.Right * 0.001;
        var arm = Figure.Of([line.From - side, line.To - side, line.To + side, line.From + side]);
        var under = reach.Obstacles.Where(each => !each.Element.IsA("Wall") && each.Plan.Overlaps(arm))
            .Select(each => each.Element).Where(each => surroundings.WhereIs(each).Min.Z < line.From.Z);
        return under.MaxBy(each => surroundings.WhereIs(each).Max.Z) is { } highest
            ? Measured.Of(surroundings.WhereIs(highest).Max.Z - reach.Floor, $"one reaches over {highest.Label}")
            : Measured.Of(0, "nothing stands before it");
    }

    private Measured AboveFloor(ModelElement element, bool isTop)
    {
        var shape = surroundings.ShapeOf(element)!;
        var middle = Boxes.Middle(shape.Bounds);
        var inRoom = RoomOf(element, middle) is { } room ? LevelAt(room, middle) : (double?)null;
        if (SlabsUnder(element, middle).Append(inRoom).Max() is not { } floor)
        {
            return Measured.Unknown("no floor lies under it");
        }

        var end = middle with { Z = isTop ? shape.Bounds.Max.Z : shape.Bounds.Min.Z };
        var (excess, shortfall) = shape.Deviation;
        var stray = isTop ? Estimate.Between(-excess, shortfall) : Estimate.Between(-shortfall, excess);
        var height = stray + (end.Z - floor);
        return double.IsFinite(excess)
            ? Measured.Of(height, null, new Evidence("height", [end with { Z = floor }, end]))
            : Measured.Unknown("a boolean of its shape is left uncut");
    }

    private Measured OfReach(ModelElement element, Func<Reach, Measured> measure)
    {
        var shape = surroundings.ShapeOf(element)!;
        var middle = Boxes.Middle(shape.Bounds);
        if (RoomOf(element, middle) is not { } room)
        {
            return Measured.Unknown("it is in no room");
        }

        var floors = FreeFloors.In(surroundings);
        if (floors.WhyMoreMayStandOn(room.Floor, room.Floor.Bounds) is { } cause)
        {
            return Measured.Unknown(cause);
        }

        var free = floors.Of(room);
        var standing = _standing.GetOrAdd(room.Floor.Owner, _ => new(() => WhereOneStands(free))).Value;
        var others = free.Obstacles.Where(each => each.Element != element).ToList();
        var outline = Outline.Of(shape.Vertices).Append(middle with { Z = 0 }).ToList();
        Measured From(Figure floor, Func<Bounded, Figure> planOf)
        {
            if (floor.IsEmpty)
            {
                return Measured.Of(double.PositiveInfinity, "its room has no free floor to stand on");
            }

            var line = outline.Select(at => new Stretch(at with { Z = middle.Z }, floor.NearestTo(at) with { Z = middle.Z }))
                .MinBy(each => each.Length);
            return measure(new(line, LevelAt(room, middle), others.ConvertAll(each => (each.Element, planOf(each.Plan)))));
        }

        var best = From(standing.Most, plan => plan.Least);
        var doubt = others.Select(each => each.Doubt).OfType<string>().FirstOrDefault();
        return standing.IsExact ? best : best.Or(From(standing.Least, plan => plan.Most), doubt);
    }

    private static Bounded WhereOneStands(FreeFloor free)
    {
        var left = free.Left();
        var most = left.Most.WithoutSlivers(Stance);
        return new(left.IsExact ? most : left.Least.WithoutSlivers(Stance), most);
    }

    private static double LevelAt(Room room, Vector3D point) => room.Floor.Lift(room.Floor.Figure.NearestTo(point)).Z;

    /// <summary>The nearest room of the highest storey that lies under a point.</summary>
    private Room? RoomOf(ModelElement element, Vector3D point)
    {
        double GapTo(Room room) => room.Floor.Figure.NearestTo(point).DistanceTo(point with { Z = 0 });

        var rooms = RoomFloors.In(surroundings).Near(element, Boxes.Grown(Below(point), NearFloor))
            .Where(room => GapTo(room) <= NearFloor && LevelAt(room, point) <= point.Z).ToList();
        var highest = rooms.Max(room => (double?)LevelAt(room, point));

        // A flat's space covers those of its rooms.
        return rooms.Where(room => LevelAt(room, point) > highest - SameStorey)
            .MinBy(room => (GapTo(room), room.Floor.Figure.Area));
    }

    private IEnumerable<double?> SlabsUnder(ModelElement element, Vector3D point)
    {
        var below = Below(point);
        var facets = surroundings.Near(element.Model, below, Floors)
            .SelectMany(each => surroundings.GrossBodyOf(each).FacetsNear(below, 0));
        return Pane.Among(facets, SteepestFloor).Where(pane => pane.Covers(point))
            .Select(pane => (double?)pane.Onto(point).Z).Where(height => height <= point.Z);
    }

    private static Box Below(Vector3D point) => new(point - new Vector3D(0, 0, Search), point);

    /// <param name="Line">From the element to where one stands, at the element's height.</param>
    /// <param name="Floor">The height of the floor.</param>
    /// <param name="Obstacles">What else stands in the room.</param>
    private sealed record Reach(Stretch Line, double Floor, List<(ModelElement Element, Figure Plan)> Obstacles);
}
