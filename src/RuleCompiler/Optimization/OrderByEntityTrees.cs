using System.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Planning;

namespace RuleCompiler.Optimization;

/// <summary>
/// Orders steps as a forest. Each scanned variable is a root, whose branches are its tests and the variables joined to it.
/// The bushiest tree goes first and each is walked depth first, so rows are dropped before they are multiplied.
/// Subqueries come after all trees, and measures, which cost the most, come last.
/// </summary>
internal sealed class OrderByEntityTrees
{
    private readonly List<PlanStep> _waiting;
    private readonly List<PlanStep> _ordered = [];
    private readonly HashSet<Variable> _bound = [];

    private OrderByEntityTrees(IEnumerable<PlanStep> steps) => _waiting = [.. steps];

    public static SelectionPlan Run(SelectionPlan selection)
    {
        var forest = new OrderByEntityTrees(selection.Steps);
        int Branches(Scan scan) => selection.Steps.Count(step => Uses(step).Contains(scan.Domain.Variable));

        var roots = selection.Steps.OfType<Scan>()
            .OrderByDescending(scan => scan.IsKey)
            .ThenBy(scan => scan.Domain.Link is not null)
            .ThenByDescending(scan => scan.Domain.Link is null ? Branches(scan) : 0);
        foreach (var root in roots.Where(root => !forest._bound.Contains(root.Domain.Variable)))
        {
            forest.Walk(root, root.Domain.Variable);
        }

        var rest = forest._waiting.OrderBy(step => step is Keep).ThenBy(step => step is Evaluate { Measures: true });
        return selection with { Steps = [.. forest._ordered, .. rest] };
    }

    private static IEnumerable<Variable> Uses(PlanStep step) => step switch
    {
        Evaluate evaluate => evaluate.Atom.FreeVariables(),
        TestLink test => test.Link.FreeVariables(),
        Join join => [join.From, join.To],
        Follow follow => [follow.Link.Subject],
        Scan or Keep => [],
        _ => throw new UnreachableException($"No order for {step.GetType().Name}."),
    };

    private void Walk(PlanStep binder, Variable variable)
    {
        Take(binder);
        _bound.Add(variable);
        _waiting.FindAll(IsCheapAndReady).ForEach(Take);
        while (_waiting.Find(step => step is Follow or Join && Uses(step).Contains(variable)) is { } branch)
        {
            if (branch is Follow follow)
            {
                Walk(follow, follow.Link.Target);
                continue;
            }

            Take(branch);
            var other = Uses(branch).First(end => end != variable);
            Walk(_waiting.OfType<Scan>().First(scan => scan.Domain.Variable == other), other);
        }
    }

    private bool IsCheapAndReady(PlanStep step) =>
        step is TestLink or Join or Evaluate { IsCheap: true } && Uses(step).All(_bound.Contains);

    private void Take(PlanStep step)
    {
        _waiting.RemoveAt(_waiting.FindIndex(waiting => ReferenceEquals(waiting, step)));
        _ordered.Add(step);
    }
}
