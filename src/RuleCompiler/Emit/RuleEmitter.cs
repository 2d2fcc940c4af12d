using RuleCompiler.Bundles.Format;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Language.Logic;
using RuleCompiler.Lowering;
using RuleCompiler.Optimization;
using RuleCompiler.Planning;
using RuleCompiler.Sparql;

namespace RuleCompiler.Emit;

/// <summary>Turns a rule's plan into its queries.</summary>
/// <param name="plan">The plan.</param>
/// <param name="heading">The comment on top of each query.</param>
internal sealed class RuleEmitter(RulePlan plan, string heading)
{
    private static readonly Var Element = new(Columns.Element);
    private static readonly Var Verdict = new(Columns.Verdict);

    private BoundRule Rule => plan.Rule;

    /// <summary>The passes, one after another: plan, optimise, and then lower and print.</summary>
    public static (RuleQueries Queries, Explanation Explanation) Emit(BoundRule rule, string heading, Optimizations optimizations)
    {
        var plain = Planner.Plan(rule);
        var optimized = Optimizer.Optimize(plain, optimizations);
        return new RuleEmitter(optimized, heading).Emit();
    }

    private (RuleQueries Queries, Explanation Explanation) Emit()
    {
        var (findings, explanation) = Findings();
        var subjects = plan.Subjects is null ? null : Subjects(plan.Subjects);
        var precheck = plan.Precheck is null ? null : Precheck(plan.Precheck);
        return (new RuleQueries(findings, subjects, precheck), explanation);
    }

    private (string Query, Explanation Explanation) Findings()
    {
        var explained = new Dictionary<Atom, bool>(ReferenceEqualityComparer.Instance);
        foreach (var (atom, isWanted) in ExplanationBuilder.Explained(Rule.Requirement))
        {
            explained[atom] = isWanted;
        }

        var group = Group.Lower(new QueryContext { ExplainsDoubts = true, Explained = explained }, plan.Findings);
        var isModelRule = Rule.Kind == RuleKind.Some;
        group.Add(
            new Comment("The verdict, and the values that explain it."),
            new Bind(Reported(group, Rule.Reported), Element),
            new Bind(VerdictOf(group, Rule), Verdict));
        var builder = new ExplanationBuilder(group);
        var explanation = builder.Build(isModelRule ? Rule with { Requirement = Formula.True } : Rule);
        var query = new Select(
            [.. builder.Columns.Prepend(Verdict).Prepend(Element).Select(column => new Projection(column))], group.Patterns);
        var purpose = isModelRule
            ? "Finds the elements that satisfy the rule, or may."
            : "Finds the elements that fail, or cannot be decided.";
        return (SparqlPrinter.Print(query, heading, purpose), explanation);
    }

    public static Expression VerdictOf(Group findings, BoundRule rule) =>
        Expression.If(findings.IsCertain, rule.Kind == RuleKind.Some ? Columns.Pass : Columns.Fail, Columns.Unknown);

    /// <summary>A stand-in is no element, so the subject of its link is reported in its place.</summary>
    public static Expression Reported(Group group, Variable variable) => group.StandIns.TryGetValue(variable, out var cause)
        ? Expression.If(cause.IsBound, Reported(group, group.Links[variable].Subject), group.Query[variable])
        : group.Query[variable];

    private string Subjects(SelectionPlan subjects)
    {
        var group = Group.Lower(new QueryContext(), subjects);
        group.Require(group.StandIns.TryGetValue(Rule.Reported, out var cause) ? !cause.IsBound : Expression.True);
        var query = new Select([new(Element, group.Query[Rule.Reported])], group.Patterns) { IsDistinct = true };
        return SparqlPrinter.Print(query, heading, "Lists the elements to which the rule applies. Those without a finding pass.");
    }

    private string Precheck(SelectionPlan candidates)
    {
        var group = Group.Lower(new QueryContext(), candidates);
        var candidate = candidates.Steps.OfType<Scan>().Single().Domain.Variable;
        var query = new Select([new Projection(group.Query[candidate])], group.Patterns) { Limit = 1 };
        return SparqlPrinter.Print(query, heading, "If this finds nothing, the rule's other queries are skipped.");
    }
}
