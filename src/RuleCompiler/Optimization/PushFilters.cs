using RuleCompiler.Language.Logic;
using RuleCompiler.Planning;

namespace RuleCompiler.Optimization;

/// <summary>Splits the filter into its conjuncts, and puts each right after the last test that it needs.</summary>
internal static class PushFilters
{
    public static SelectionPlan Run(SelectionPlan selection)
    {
        var steps = selection.Steps.Where(step => step is not Keep).ToList();
        var evaluatedAt = new Dictionary<Atom, int>(ReferenceEqualityComparer.Instance);
        foreach (var (index, step) in steps.Index())
        {
            if (step is Evaluate evaluate)
            {
                evaluatedAt[evaluate.Atom] = index;
            }
        }

        int LastTestOf(Formula conjunct) =>
            conjunct.Atoms().Select(used => evaluatedAt[used.Atom]).DefaultIfEmpty(steps.Count - 1).Max();

        var filtersAfter = selection.Steps.OfType<Keep>()
            .SelectMany(keep => keep.Formula.Split())
            .ToLookup(LastTestOf, conjunct => new Keep(conjunct));
        return selection with { Steps = [.. steps.SelectMany((step, index) => filtersAfter[index].Prepend(step))] };
    }
}
