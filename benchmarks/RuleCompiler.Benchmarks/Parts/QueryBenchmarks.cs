using System.Text.Json;
using RuleCompiler.Bundles;
using RuleCompiler.Ifc.Extraction;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries;
using RuleCompiler.Runtime.Verdicts;

namespace RuleCompiler.Benchmarks;

/// <summary>The runtime's executor beside Jena, on the same queries and triples.</summary>
internal static class QueryBenchmarks
{
    private const int WarmPasses = 2;

    public static void Time(Workload work)
    {
        var bundle = Workload.Compile(work.Pack);
        var graph = ModelExtractor.Extract([work.Model], bundle.Plan).Graph;
        var queries = QueriesRun(bundle.Rules, graph).Distinct().ToList();
        var check = work.Check(work.Model, work.Pack, "--timings");
        var ours = TimedCommand.Median(Enumerable.Range(0, work.Runs).Select(_ => QueryStage(check)));

        using var jena = new Jena(work.Extract(work.Model, work.Pack));
        queries.ForEach(query => jena.Time(query));
        var theirs = Enumerable.Range(0, WarmPasses).Min(_ => queries.Sum(jena.Time));
        Console.WriteLine($"""
            | {queries.Count} queries, {graph.TripleCount:N0} triples | Time |
            |---|--:|
            | Jena, warm | {theirs:N0} ms |
            | rulec, in a new process | {ours:N0} ms |
            | Ratio | {theirs / Math.Max(ours, 1):F1} |
            """);
    }

    public static void CompareRows(Workload work)
    {
        var bundle = Workload.Compile(work.Pack);
        var engine = new QueryEngine(ModelExtractor.Extract([work.Model], bundle.Plan).Graph);
        using var jena = new Jena(work.Extract(work.Model, work.Pack));
        var (queries, rows) = (0, 0);
        List<string> differences = [];
        foreach (var rule in bundle.Rules)
        {
            foreach (var query in new[] { rule.Queries.Precheck, rule.Queries.Findings, rule.Queries.Subjects }.OfType<string>())
            {
                var result = engine.Select(query);
                var ours = Sorted(
                    Enumerable.Range(0, result.RowCount).Select(row => result.Columns.Select((_, i) => result[row, i])));
                var theirs = Sorted(jena.Rows(query));

                // A precheck asks for any one row.
                if (query == rule.Queries.Precheck ? ours.Count != theirs.Count : !ours.SequenceEqual(theirs))
                {
                    differences.Add(
                        $"{rule.Id}: {ours.Count} rows here and {theirs.Count} on Jena\n" +
                        $"  only here: {ours.Except(theirs).FirstOrDefault()}\n" +
                        $"  only on Jena: {theirs.Except(ours).FirstOrDefault()}");
                }

                (queries, rows) = (queries + 1, rows + ours.Count);
            }
        }

        Console.WriteLine(differences.Count == 0
            ? $"Jena gives the same {rows:N0} rows for the {queries} queries of {bundle.Name} on {Workload.Describe(work.Model)}."
            : throw new RuleCompilerException(string.Join('\n', differences)));
    }

    /// <summary>The queries that a check runs, which leaves out those that a precheck spares.</summary>
    public static List<string> QueriesRun(IEnumerable<Rule> rules, Graph graph)
    {
        List<string> queries = [];
        var engine = new QueryEngine(graph);
        var judge = new RuleJudge(graph, (query, cancellation) =>
        {
            queries.Add(query);
            return engine.Select(query, cancellation);
        });
        var failure = rules.Select(rule => judge.Judge(rule, default)).FirstOrDefault(result => result.Verdict == Verdict.Error);
        return failure is null ? queries : throw new RuleCompilerException($"{failure.Rule.Id}: {failure.Reason}");
    }

    private static double QueryStage(TimedCommand check)
    {
        using var output = new MemoryStream();
        check.Run(output);
        using var report = JsonDocument.Parse(output.ToArray());
        return report.RootElement.GetProperty("timings").GetProperty("queryMs").GetDouble();
    }

    // The last digits of a sum depend on the order of its terms.
    private static List<string> Sorted(IEnumerable<IEnumerable<RdfTerm>> rows) =>
    [
        .. rows
            .Select(row => string.Join(' ', row.Select(term => term.Number is { } n ? $"{n:G11}^^{term.Datatype}" : $"{term}")))
            .Order(StringComparer.Ordinal),
    ];
}
