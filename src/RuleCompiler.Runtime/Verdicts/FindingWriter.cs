using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Runtime.Answers;
using RuleCompiler.Runtime.Dictionaries;
using RuleCompiler.Runtime.Reasons;

namespace RuleCompiler.Runtime.Verdicts;

/// <summary>Makes the findings of one rule. All but their verdicts is left until a report asks for it.</summary>
internal sealed class FindingWriter(Graph graph, Explanation explanation)
{
    private readonly ReasonWriter _reasons = new(graph, explanation);
    private readonly FailureDiagnoser _failures = new(graph, explanation);
    private readonly EvidenceFinder? _evidence = EvidenceFinder.IfAny(graph, explanation);

    /// <param name="rows">Those of one element.</param>
    public Finding Write(List<Row> rows) => rows.Exists(Fails) ? Failed(rows.FindAll(Fails)) : Unknown(rows);

    private static bool Fails(Row row) => row.Text(Columns.Verdict) == Columns.Fail;

    private Finding Failed(List<Row> rows) => new(Verdict.Fail, ElementOf(rows), () => _reasons.WhyFailed(rows))
    {
        ExplainIn = units => _reasons.WhyFailed(rows, units),
        Diagnose = () => _failures.Diagnose(rows),
        FindEvidence = _evidence is null ? null : () => _evidence.OfFailure(rows),
        FindKinds = KindsOf(rows),
    };

    private Finding Unknown(List<Row> rows) => new(Verdict.Unknown, ElementOf(rows), () => _reasons.WhyUnknown(rows))
    {
        Diagnose = () => _reasons.DiagnoseUnknown(rows),
        FindEvidence = _evidence is null ? null : () => _evidence.OfDoubt(rows),
        FindKinds = KindsOf(rows),
    };

    private ElementInfo ElementOf(List<Row> rows) => new(graph, rows[0][Columns.Element]);

    private Func<string?>? KindsOf(List<Row> rows) =>
        explanation.Dictionaries is { } dictionaries ? () => KindText.Of(graph, rows[0][Columns.Element], dictionaries) : null;
}
