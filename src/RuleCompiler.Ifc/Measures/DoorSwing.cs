using RuleCompiler.Geometry.Fillings;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Shapes;

namespace RuleCompiler.Ifc.Measures;

/// <summary>The directions in which a door's leaves open, or why they cannot be told.</summary>
internal sealed record DoorSwing(IReadOnlyList<Vector3D> Directions, string? Doubt = null)
{
    /// <summary>Metres by which a drawn swing reaches beyond the door, and no line of its lining.</summary>
    private const double ShortestSwing = 0.25;

    private const double Parallel = 0.95;

    public static DoorSwing Of(ModelElement door, ShapeStore shapes)
    {
        var motion = new DoorDescription(door).Motion;
        if (motion is DoorMotion.Slides or DoorMotion.Rises or DoorMotion.Revolves)
        {
            return new([]);
        }

        var mesh = shapes.ShapeOf(door.Model, door.Instance);
        var shape = mesh is null ? null : DoorShape.Of(mesh);
        if (shape is not null && motion != DoorMotion.SwingsBothWays
            && DrawnSides(shape, shapes.PlanOf(door.Model, door.Instance)) is [_, ..] drawn)
        {
            return new(drawn.ConvertAll(side => shape.Axes.Y * side));
        }

        if (motion == DoorMotion.Unknown)
        {
            return Unknown("the door neither states how it opens nor draws its swing");
        }

        return door.Model.Placements.Of(door.Instance) is { } placement
            ? ByPlacement(placement.Y * MirroringOf(door, axes => axes.Y.Normalized?.Y), motion, shape)
            : Unknown("the door has no placement");
    }

    private static DoorSwing Unknown(string doubt) => new([], doubt);

    /// <summary>IFC has a leaf open towards the Y axis of the door's placement.</summary>
    private static DoorSwing ByPlacement(Vector3D forward, DoorMotion motion, DoorShape? shape)
    {
        var bay = shape?.Bays is [var widest, ..] ? widest : null;
        var through = shape?.Axes.Y ?? forward;
        if (motion == DoorMotion.SwingsOpposite && bay is { SideOfLeaf: not 0 })
        {
            return Unknown("the door states that its leaves open opposite ways, but both lie on one side of its lining");
        }

        if (motion is DoorMotion.SwingsBothWays or DoorMotion.SwingsOpposite)
        {
            return new([through, through * -1]);
        }

        if (Math.Abs(through.Dot(forward)) < Parallel)
        {
            return Unknown("the door's placement does not point through it");
        }

        if (shape?.SideOfRebate * through.Dot(forward) < 0)
        {
            return Unknown("the door's placement has it open one way, and the rebate of its leaf lets it open only the other");
        }

        return bay is { IsLeafProud: true } && bay.SideOfLeaf * through.Dot(forward) < 0
            ? Unknown("the door's placement has it open one way, and its leaf lies against the other side of its frame")
            : new([forward]);
    }

    /// <summary>-1 if the shape of the door's type is mapped with an axis reversed, as its swing then is; else 1.</summary>
    public static int MirroringOf(ModelElement door, Func<Frame, double?> axis)
    {
        try
        {
            var items = Bodies.Of(door.Instance).SelectMany(body => body["Items"].AsInstances()).ToList();
            var isReversed = items.Count > 0 && items.TrueForAll(
                item => item["MappingTarget"].AsInstance()?.Transformation() is { } axes && axis(axes) < -Parallel);
            return isReversed ? -1 : 1;
        }
        catch (ShapeException)
        {
            // Meshing it tells of the damage.
            return 1;
        }
    }

    /// <summary>The sides, as 1 or -1 along Y, on which the plan has an arc or a slanting line well clear of the door.</summary>
    private static List<int> DrawnSides(DoorShape shape, IEnumerable<Spine> plan)
    {
        const double Askew = 0.001;
        var back = shape.Axes.Inverted();
        var depth = new Stretch(shape.Bounds.Min.Y, shape.Bounds.Max.Y);
        var clear =
            from line in plan
            let points = line.Points.Select(back.Place).ToList()
            from chord in points.Zip(points.Skip(1))
            where Math.Abs(chord.First.X - chord.Second.X) > Askew && Math.Abs(chord.First.Y - chord.Second.Y) > Askew
            from end in (Vector3D[])[chord.First, chord.Second]
            where !depth.Holds(end.Y, ShortestSwing)
            select Math.Sign(end.Y - depth.Middle);
        return [.. clear.Distinct()];
    }
}
