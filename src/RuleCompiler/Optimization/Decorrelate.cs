using RuleCompiler.Language.Logic;
using RuleCompiler.Planning;

namespace RuleCompiler.Optimization;

/// <summary>Replaces an <c>EXISTS</c>, which an engine runs again for each row, by a subquery that it runs once.</summary>
internal static class Decorrelate
{
    public static SelectionPlan Run(SelectionPlan selection) => selection with { Steps = [.. selection.Steps.Select(Grouped)] };

    private static PlanStep Grouped(PlanStep step) =>
        step is Evaluate { Atom: Related or InstanceOf or HasRecord } test ? test with { IsGrouped = true } : step;
}
