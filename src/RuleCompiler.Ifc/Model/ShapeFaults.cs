using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Model;

/// <summary>The ways in which an item of a file leaves its element without a shape.</summary>
internal static class ShapeFaults
{
    public static ShapeException Unsupported(StepInstance item) => new($"its {item.Entity.Name} cannot be built");

    public static ShapeException Damaged(StepInstance item) => new($"its {item.Entity.Name} #{item.Id} is damaged");

    /// <summary>The depth one level further into an item, if the limit allows that.</summary>
    public static int Deeper(StepInstance item, int depth) => Nesting.CanGoDeeper(depth, item.File.MaxNesting)
        ? depth + 1
        : throw new ShapeException($"its {item.Entity.Name} contains itself or is {Nesting.Excess(depth, item.File.MaxNesting)}");
}
