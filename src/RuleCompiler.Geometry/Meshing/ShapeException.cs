namespace RuleCompiler.Geometry.Meshing;

/// <summary>Ends the meshing of one element. The message becomes its <see cref="ShapeResult.Failure"/>.</summary>
internal sealed class ShapeException(string failure) : Exception(failure)
{
    public static ShapeException TooLarge(Limits limits) =>
        new($"its shape takes more than {limits.ShapeSteps.Describe("steps")}");
}
