using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Linking;

/// <summary>Reads a file's WorldCoordinateSystem, to which its outermost placements are relative.</summary>
internal static class WorldSystem
{
    /// <summary>In the file's unit of length.</summary>
    public static Frame Of(StepFile file)
    {
        var contexts = file.Instances(entity => entity.Name == "IfcGeometricRepresentationContext");
        foreach (var context in contexts.OrderBy(context => IsModel(context) ? 0 : 1).Take(1))
        {
            if (context["WorldCoordinateSystem"].AsInstance() is { } axes && Placements.ReadAxes(axes) is { } frame)
            {
                return frame;
            }
        }

        return Frame.Identity;
    }

    public static bool IsModel(StepInstance context) =>
        context["ContextType"].AsText()?.Contains("model", StringComparison.OrdinalIgnoreCase) == true;
}
