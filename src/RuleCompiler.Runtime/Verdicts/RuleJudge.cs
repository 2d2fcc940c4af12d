using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Runtime.Answers;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries;
using RuleCompiler.Runtime.Reasons;

namespace RuleCompiler.Runtime.Verdicts;

/// <summary>Turns the rows of a rule's queries into its verdict, whichever engine gives the rows.</summary>
/// <param name="graph">Describes the elements that the rows name.</param>
/// <param name="select">Runs a query.</param>
internal sealed class RuleJudge(Graph graph, Func<string, CancellationToken, QueryResult> select)
{
    /// <summary>On a graph that is still growing. Once it must be repeated, nothing more is worth finding out.</summary>
    public Attempt? Attempt { get; init; }

    public RuleResult Judge(Rule rule, CancellationToken cancellationToken)
    {
        QueryResult Run(string query) => select(query, cancellationToken);

        try
        {
            var queries = rule.Queries;
            var canApply = queries.Precheck is null || Run(queries.Precheck).RowCount > 0;
            var found = canApply ? Run(queries.Findings) : null;
            if (Attempt is { MustBeRepeated: true })
            {
                return new(rule, Verdict.Unknown, "it has yet to be measured");
            }

            var rows = found is null ? [] : Row.All(found);
            var result = rule.Entry.Kind == RuleKind.Some
                ? JudgeModel(rule, rows)
                : JudgeElements(rule, rows, canApply && queries.Subjects is not null ? Run(queries.Subjects) : null);
            return result.Verdict == Verdict.NotApplicable
                ? new(rule, Verdict.NotApplicable, IdleReason.Of(rule.Entry.Explanation.Scope, canApply, Run))
                : result;
        }
        catch (RuleCompilerException e)
        {
            return new(rule, Verdict.Error, e.Message);
        }
    }

    private RuleResult JudgeElements(Rule rule, List<Row> rows, QueryResult? subjects)
    {
        var byElement = new RowsByElement(rows);
        var findings = rows.Count == 0 ? [] : byElement.Groups.ConvertAll(new FindingWriter(graph, rule.Entry.Explanation).Write);
        findings.Sort((a, b) => a.Model == b.Model ? a.StepId.CompareTo(b.StepId) : string.CompareOrdinal(a.Model, b.Model));
        var passed = subjects is null ? null : byElement.Others(subjects);
        var verdict = findings switch
        {
            _ when findings.Exists(finding => finding.Verdict == Verdict.Fail) => Verdict.Fail,
            { Count: > 0 } => Verdict.Unknown,
            _ when passed?.Count > 0 || rule.Entry.Kind == RuleKind.None => Verdict.Pass,
            _ => Verdict.NotApplicable,
        };
        return new(rule, verdict, passed, findings);
    }

    private RuleResult JudgeModel(Rule rule, List<Row> candidates)
    {
        if (candidates.Exists(row => row.Text(Columns.Verdict) == Columns.Pass))
        {
            return new(rule, Verdict.Pass);
        }

        var reasons = new ReasonWriter(graph, rule.Entry.Explanation);
        return candidates.Count > 0
            ? new(rule, Verdict.Unknown, reasons.WhyNoneIsCertain(candidates))
            : new(rule, Verdict.Fail, "the model has no such element");
    }
}
