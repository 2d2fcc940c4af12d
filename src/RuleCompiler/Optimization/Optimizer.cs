using RuleCompiler.Planning;

namespace RuleCompiler.Optimization;

/// <summary>Runs the passes over a rule's plan. No pass changes a verdict, and each works without the others.</summary>
internal static class Optimizer
{
    private static readonly (Optimizations Switch, Func<SelectionPlan, SelectionPlan> Run)[] Passes =
    [
        (Optimizations.ExistsToJoins, ExistsToJoins.Run),
        (Optimizations.JoinOnEdges, JoinOnEdges.Run),
        (Optimizations.Decorrelate, Decorrelate.Run),
        (Optimizations.OrderByEntityTrees, OrderByEntityTrees.Run),
        (Optimizations.PushFilters, PushFilters.Run),
    ];

    public static RulePlan Optimize(RulePlan plain, Optimizations enabled)
    {
        var rule = plain.Rule;
        var subjects = plain.Subjects;
        if (subjects is not null && enabled.HasFlag(Optimizations.JoinOnEdges))
        {
            var narrowed = JoinOnEdges.WithoutBystanders(rule.Subjects, rule.Reported);
            subjects = Planner.Plan(narrowed);
        }

        var candidates = enabled.HasFlag(Optimizations.PreQueries) ? PreQueries.Find(rule) : null;
        return plain with
        {
            Findings = Optimize(plain.Findings, enabled),
            Subjects = subjects is null ? null : Optimize(subjects, enabled),
            Precheck = candidates is null ? null : Optimize(Planner.Plan(candidates), enabled),
        };
    }

    // From the outside in, as a pass can change which selections a step needs.
    public static SelectionPlan Optimize(SelectionPlan plain, Optimizations enabled)
    {
        var selection = Passes.Where(pass => enabled.HasFlag(pass.Switch)).Aggregate(plain, (sofar, pass) => pass.Run(sofar));
        PlanStep WithOptimizedSubplans(PlanStep step) =>
            step is Evaluate test ? test with { Subplans = Optimize(test.Subplans, enabled) } : step;

        return selection with
        {
            Steps = [.. selection.Steps.Select(WithOptimizedSubplans)],
            Subplans = Optimize(selection.Subplans, enabled),
        };
    }

    private static List<Subplan> Optimize(IEnumerable<Subplan> subplans, Optimizations enabled) =>
        [.. subplans.Select(subplan => subplan with { Selection = Optimize(subplan.Selection, enabled) })];
}
