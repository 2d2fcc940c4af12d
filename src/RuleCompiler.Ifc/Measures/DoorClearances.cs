using System.Collections.Concurrent;
using RuleCompiler.Geometry.Fillings;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Stairs;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>The room that one has at a door: before it, beside its latch, and under its head.</summary>
internal sealed class DoorClearances(Surroundings surroundings)
{
    private const int Pull = 1;
    private const int Push = -1;

    private static readonly int[] Sides = [-1, 1];

    private readonly ConcurrentDictionary<(ModelElement Door, int Side), DoorSide> _sides = new();

    public IEnumerable<FactAlgorithm> Algorithms =>
    [
        new("shape.hinged", ["Door"], Hinged) { NeedsOwnShape = false },
        OfUpright("latchClearancePull", (door, layout) => Latch(door, layout, Pull)),
        OfUpright("latchClearancePush", (door, layout) => Latch(door, layout, Push)),
        OfUpright("clearDepthPull", (door, layout) => Depth(door, layout, Pull)),
        OfUpright("clearDepthPush", (door, layout) => Depth(door, layout, Push)),
        OfUpright("clearOpeningHeight", Height),
        OfUpright("footBelowFloor", FootBelowFloor),
    ];

    private static bool HasNoHinges(ModelElement door) =>
        new DoorDescription(door).Motion is DoorMotion.Slides or DoorMotion.Folds or DoorMotion.Rises or DoorMotion.Revolves;

    private FactAlgorithm OfUpright(string name, Func<ModelElement, DoorLayout, Measured> measure) =>
        new($"shape.{name}", ["Door"], door => surroundings.ShapeOf(door) is { } mesh && DoorShape.Of(mesh) is { } shape
            ? measure(door, new(mesh, shape))
            : Measured.Unknown("it does not stand upright"));

    private Measured Hinged(ModelElement door)
    {
        if (new DoorDescription(door).Motion != DoorMotion.Unknown)
        {
            return Measured.Of(!HasNoHinges(door));
        }

        return DoorSwing.Of(door, surroundings.Store).Doubt is { } doubt ? Measured.Unknown(doubt) : Measured.Of(true);
    }

    private Measured Depth(ModelElement door, DoorLayout layout, int hand) =>
        OnSide(door, layout, DoorSwing.Of(door, surroundings.Store), hand, side => side.Depth());

    private Measured Latch(ModelElement door, DoorLayout layout, int hand)
    {
        if (HasNoHinges(door))
        {
            return Measured.Unknown("it is no hinged door");
        }

        var swing = DoorSwing.Of(door, surroundings.Store);
        var edges = DoorHinges.LeadingEdgesOf(door, layout, swing, surroundings.Store);
        return OnSide(door, layout, swing, hand, side =>
            FreeRun.AnyOf(edges.ConvertAll(side.Beyond), "the door does not show which is its leading edge"));
    }

    /// <summary>A door that opens both ways or neither has the shorter run of its two sides.</summary>
    private Measured OnSide(ModelElement door, DoorLayout layout, DoorSwing swing, int hand, Func<DoorSide, FreeRun> measure)
    {
        FreeRun On(int side) => measure(_sides.GetOrAdd((door, side), _ => new(surroundings, door, layout, side)));

        if (swing.Directions is [var only])
        {
            return On(only.Dot(layout.Shape.Axes.Y) > 0 ? hand : -hand).Measured;
        }

        var both = Array.ConvertAll(Sides, On);
        return (swing.Doubt is { } doubt ? FreeRun.AnyOf(both, doubt) : both.Aggregate(FreeRun.Shorter)).Measured;
    }

    private Measured FootBelowFloor(ModelElement door, DoorLayout layout)
    {
        const double Before = 0.3;
        const double ThickestFinish = 0.3;
        var bounds = surroundings.ShapeOf(door)!.Bounds;
        var foot = bounds.Min.Z;
        var bodies = surroundings.Near(door.Model, Boxes.Grown(bounds, Before), "Slab", "Covering").Select(surroundings.BodyOf);
        var floors = new Floors([.. bodies], []);
        var lower = Sides.Min(side =>
            floors.TopAt(layout.At(layout.Way.Middle, side * Before), foot, foot + ThickestFinish) ?? foot);
        return Measured.Of(lower - foot, $"the lower of its floors is {StepMeasures.Millimetres(lower - foot)} above its foot");
    }

    private Measured Height(ModelElement door, DoorLayout layout)
    {
        var bounds = surroundings.ShapeOf(door)!.Bounds;
        var middle = layout.At(layout.Way.Middle, 0);
        var floors = Sides.Select(side => DoorSide.FloorAt(surroundings, door, layout, side)).OfType<Floor>();
        var foot = floors.Select(floor => floor.Lift(floor.Figure.NearestTo(middle)).Z).Append(bounds.Min.Z).Max();
        Evidence UpTo(double top) => new("height", [middle with { Z = foot }, middle with { Z = top }]);

        if (layout.Head() + layout.Shape.Axes.Origin.Z is { } head)
        {
            return Measured.Of(head - foot, "measured to the head of its frame", UpTo(head));
        }

        var overall = bounds.Max.Z - foot;
        return Measured.Of(
            Estimate.Between(overall - DoorLayout.WidestLining, overall), "its shape does not show the head of its frame",
            UpTo(bounds.Max.Z));
    }
}
