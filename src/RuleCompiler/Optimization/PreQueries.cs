using RuleCompiler.Language.Logic;
using RuleCompiler.Planning;

namespace RuleCompiler.Optimization;

/// <summary>Finds a cheap question whose answer "nothing" spares a rule its joins and subqueries.</summary>
internal static class PreQueries
{
    /// <summary>The candidates for one variable, or null if asking for them first would not pay.</summary>
    public static Scope? Find(BoundRule rule)
    {
        var isCostly = rule.Domains.Count > 1 || rule.Violations.Where.DescendantsAndSelf().Any(node => node is Scope);
        Scope Candidates(Domain domain) =>
            new([domain], Formula.All(rule.Condition.Split().Where(conjunct => IsCheapTestOf(domain.Variable, conjunct))));

        var roots = isCostly ? rule.Domains.Where(domain => domain.Link is null) : [];
        return roots.Select(Candidates).FirstOrDefault(candidates => candidates.Where.Conjuncts.Count > 0);
    }

    private static bool IsCheapTestOf(Variable variable, Formula formula) =>
        formula.FreeVariables().SequenceEqual([variable]) && formula.Atoms().All(used => IsCheap(used.Atom));

    private static bool IsCheap(Atom atom) =>
        atom is Comparison or HasValue && new Evaluate(atom, Evaluate.ReadsList(atom)).IsCheap;
}
