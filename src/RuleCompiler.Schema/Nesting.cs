using System.Runtime.CompilerServices;

namespace RuleCompiler.Schema;

/// <summary>Bounds recursion over a schema or a model, by the limit and, however far that is raised, by the stack.</summary>
internal static class Nesting
{
    /// <summary>Nearly every value is nested this deep, which is not worth a look at the stack.</summary>
    private const int Shallow = 4;

    public static bool CanGoDeeper(int depth, Limit limit) =>
        depth < limit.Value && (depth < Shallow || RuntimeHelpers.TryEnsureSufficientExecutionStack());

    /// <summary>Why it cannot go deeper, as words that follow "is".</summary>
    public static string Excess(int depth, Limit limit) =>
        depth < limit.Value ? "nested deeper than the stack can hold" : $"nested past {limit.Describe("levels")}";
}
