using RuleCompiler.Ifc.Step;
using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Geometry;

/// <summary>Ends the meshing of one element. The message becomes its <see cref="ShapeResult.Failure"/>.</summary>
internal sealed class ShapeException(string failure) : Exception(failure)
{
    public static ShapeException Unsupported(StepInstance item) => new($"its {item.Entity.Name} cannot be built");

    public static ShapeException Damaged(StepInstance item) => new($"its {item.Entity.Name} #{item.Id} is damaged");

    public static ShapeException TooLarge(Limits limits) => new($"its shape takes more than {limits.ShapeSteps.Describe("steps")}");

    public static ShapeException TooDeep(StepInstance item, int depth) =>
        new($"its {item.Entity.Name} contains itself or is {Nesting.Excess(depth, item.File.MaxNesting)}");
}
