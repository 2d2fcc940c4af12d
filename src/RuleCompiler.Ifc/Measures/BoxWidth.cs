using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Ifc.Measures;

/// <summary>The shorter side of a flight that is drawn as a plain box, which shows no direction of travel.</summary>
internal static class BoxWidth
{
    /// <summary>Null for any other shape.</summary>
    public static Estimate? Of(Shape? shape)
    {
        if (shape is null)
        {
            return null;
        }

        var (along, across) = Extents.InPlan(shape);
        var hasTwoLevels = Array.TrueForAll(
            shape.Vertices, corner => Math.Min(corner.Z - shape.Bounds.Min.Z, shape.Bounds.Max.Z - corner.Z) < Body.Tolerance);
        var fillsItsPlan = hasTwoLevels && Footprints.AreaOf(shape) > 0.99 * along.OnMesh * across.OnMesh;
        return fillsItsPlan ? Estimate.Min(along, across) : null;
    }
}
