using RuleCompiler.Geometry.Fillings;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Shapes;

namespace RuleCompiler.Ifc.Measures;

/// <summary>The edge of a leaf that is opposite its hinges.</summary>
/// <param name="X">Along the door.</param>
/// <param name="Away">The way from the hinges to it, as 1 or -1 along X.</param>
internal sealed record LeadingEdge(double X, int Away);

/// <summary>Tells on which side a door is hung.</summary>
internal static class DoorHinges
{
    private const double Parallel = 0.95;

    /// <summary>All that the door may have.</summary>
    public static List<LeadingEdge> LeadingEdgesOf(ModelElement door, DoorLayout layout, DoorSwing swing, ShapeStore shapes)
    {
        var description = new DoorDescription(door);
        List<LeadingEdge> ofPair = [new(layout.Meeting, -1), new(layout.Meeting, 1)];
        List<LeadingEdge> ofSingle = [new(layout.Way.Low, -1), new(layout.Way.High, 1)];
        if (description.Panels == 2 && !description.HasFixedPanel)
        {
            return ofPair;
        }

        var isOneLeaf = description.Panels == 1 || layout.Way.Size <= DoorDescription.WidestSingle;
        if (!isOneLeaf)
        {
            return [.. ofSingle, .. ofPair];
        }

        var drawing = shapes.PlanOf(door.Model, door.Instance).SelectMany(line => line.Points);
        var stated = swing.Doubt is null ? StatedEnd(door, description, layout) : null;
        var hinges = layout.PivotOf(drawing) ?? -layout.EndWithHandle() ?? stated;
        return ofSingle.FindAll(edge => edge.Away != hinges);
    }

    /// <summary>IFC names the side of the hinges as seen along the Y axis of the door's placement.</summary>
    private static int? StatedEnd(ModelElement door, DoorDescription description, DoorLayout layout)
    {
        if (description.HingeSide is not { } side || door.Model.Placements.Of(door.Instance) is not { } placement)
        {
            return null;
        }

        var along = placement.X.Dot(layout.Shape.Axes.X) * side * DoorSwing.MirroringOf(door, axes => axes.X.Normalized?.X);
        return Math.Abs(along) > Parallel ? Math.Sign(along) : null;
    }
}
