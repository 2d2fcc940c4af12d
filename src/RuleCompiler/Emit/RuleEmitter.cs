using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Language.Logic;
using RuleCompiler.Lowering;
using RuleCompiler.Optimization;
using RuleCompiler.Sparql;

namespace RuleCompiler.Emit;

/// <summary>Turns a bound rule into its queries.</summary>
/// <param name="rule">The rule.</param>
/// <param name="heading">The comment on top of each query.</param>
/// <param name="optimizations">The passes to run.</param>
internal sealed class RuleEmitter(BoundRule rule, string heading, Optimizations optimizations)
{
    private static readonly Var Element = new(Columns.Element);
    private static readonly Var Verdict = new(Columns.Verdict);

    public (RuleQueries Queries, Explanation Explanation) Emit()
    {
        var (findings, explanation) = Findings();
        var candidates = optimizations.HasFlag(Optimizations.PreQueries) ? PreQueries.Find(rule) : null;
        var subjects = rule.Kind == RuleKind.Some ? null : Subjects();
        return (new(findings, subjects, candidates is null ? null : Precheck(candidates)), explanation);
    }

    private (string Query, Explanation Explanation) Findings()
    {
        var explained = new Dictionary<Atom, bool>(ReferenceEqualityComparer.Instance);
        foreach (var (atom, isWanted) in ExplanationBuilder.Explained(rule.Requirement))
        {
            explained[atom] = isWanted;
        }

        var group = new Group(new(optimizations) { ExplainsDoubts = true, Explained = explained }, rule.Violations);
        var isModelRule = rule.Kind == RuleKind.Some;
        group.Add(
            new Comment("The verdict, and the values that explain it."),
            new Bind(Reported(group, rule.Reported), Element),
            new Bind(Expression.If(group.IsCertain, isModelRule ? Columns.Pass : Columns.Fail, Columns.Unknown), Verdict));
        var builder = new ExplanationBuilder(group);
        var explanation = builder.Build(isModelRule ? rule with { Requirement = Formula.True } : rule);
        var query = new Select(
            [.. builder.Columns.Prepend(Verdict).Prepend(Element).Select(column => new Projection(column))], group.Patterns);
        var purpose = isModelRule
            ? "Finds the elements that satisfy the rule, or may."
            : "Finds the elements that fail, or cannot be decided.";
        return (SparqlPrinter.Print(query, heading, purpose), explanation);
    }

    /// <summary>A stand-in is no element, so the subject of its link is reported in its place.</summary>
    private static Expression Reported(Group group, Variable variable) => group.StandIns.TryGetValue(variable, out var cause)
        ? Expression.If(cause.IsBound, Reported(group, group.Links[variable].Subject), group.Query[variable])
        : group.Query[variable];

    private string Subjects()
    {
        var scope = optimizations.HasFlag(Optimizations.JoinOnEdges)
            ? JoinOnEdges.WithoutBystanders(rule.Subjects, rule.Reported)
            : rule.Subjects;
        var group = new Group(new(optimizations), scope);
        group.Require(group.StandIns.TryGetValue(rule.Reported, out var cause) ? !cause.IsBound : Expression.True);
        var query = new Select([new(Element, group.Query[rule.Reported])], group.Patterns) { IsDistinct = true };
        return SparqlPrinter.Print(query, heading, "Lists the elements to which the rule applies. Those without a finding pass.");
    }

    private string Precheck(Scope candidates)
    {
        var group = new Group(new(optimizations), candidates);
        var query = new Select([new(group.Query[candidates.Domains[0].Variable])], group.Patterns) { Limit = 1 };
        return SparqlPrinter.Print(query, heading, "If this finds nothing, the rule's other queries are skipped.");
    }
}
