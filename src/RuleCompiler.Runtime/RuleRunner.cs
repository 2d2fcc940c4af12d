using RuleCompiler.Bundles;
using RuleCompiler.Runtime.Dictionaries;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries;
using RuleCompiler.Runtime.Queries.State;
using RuleCompiler.Runtime.Verdicts;

namespace RuleCompiler.Runtime;

/// <summary>Runs rules on a graph. Any number of threads may do so at once, with the same bundle and graph.</summary>
public static class RuleRunner
{
    /// <summary>Runs every rule of a bundle, on all cores.</summary>
    /// <param name="bundle">The rules.</param>
    /// <param name="graph">The model.</param>
    /// <param name="progress">Told of each result as it comes, from any thread.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>A result for each rule, in the bundle's order.</returns>
    /// <exception cref="RuleCompilerException">The graph was extracted for other rules, and lacks what these need.</exception>
    public static IReadOnlyList<RuleResult> Run(
        Bundle bundle, Graph graph, IProgress<RuleResult>? progress = null, CancellationToken cancellationToken = default) =>
        Run(bundle, graph, Limits.FromEnvironment(), progress, cancellationToken);

    /// <summary>Runs every rule of a bundle within the given limits, whatever the environment says.</summary>
    /// <inheritdoc cref="Run(Bundle, Graph, IProgress{RuleResult}, CancellationToken)"/>
    public static IReadOnlyList<RuleResult> Run(
        Bundle bundle, Graph graph, Limits limits, IProgress<RuleResult>? progress, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(limits);
        ArgumentNullException.ThrowIfNull(bundle);
        ArgumentNullException.ThrowIfNull(graph);
        return Run(bundle, bundle.Rules, graph, limits, progress, cancellationToken);
    }

    /// <summary>Starts to parse the rules' queries, which needs no model. A run parses whatever is not ready.</summary>
    internal static void Prepare(IEnumerable<Rule> rules) => ThreadPool.QueueUserWorkItem(_ =>
    {
        try
        {
            foreach (var (findings, subjects, precheck) in rules.Select(rule => rule.Queries))
            {
                foreach (var query in new[] { precheck, findings, subjects }.OfType<string>())
                {
                    ParsedQuery.Of(query);
                }
            }
        }
        catch (RuleCompilerException)
        {
            // The run meets the same error, and reports it for its rule.
        }
    });

    internal static IReadOnlyList<RuleResult> Run(
        Bundle bundle, IReadOnlyList<Rule> rules, Graph graph, Limits limits, IProgress<RuleResult>? progress,
        CancellationToken cancellationToken)
    {
        var unserved = UnservedRules.Among(bundle, rules, graph);
        graph = KindWriter.Complete(graph, bundle.Plan);
        var judge = new RuleJudge(graph, new QueryEngine(graph, QueryLimits.Of(limits)).Select);
        var results = new RuleResult[rules.Count];
        var options = new ParallelOptions
        {
            CancellationToken = cancellationToken,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        Parallel.For(0, rules.Count, options, index =>
        {
            var rule = rules[index];
            results[index] = unserved.TryGetValue(rule, out var reason)
                ? new(rule, Verdict.Unknown, reason)
                : judge.Judge(rule, cancellationToken);
            progress?.Report(results[index]);
        });
        return results;
    }

    /// <summary>Runs rules on a graph that is being extracted for them.</summary>
    internal static IReadOnlyList<RuleResult> Run(
        IReadOnlyList<Rule> rules, GrowingGraph graph, Limits limits, IProgress<RuleResult>? progress,
        CancellationToken cancellationToken)
    {
        var results = new RuleResult[rules.Count];
        graph.Settle(Enumerable.Range(0, rules.Count), JudgeOn, cancellationToken);
        return results;

        Action<int, Attempt> JudgeOn(Graph current)
        {
            var engine = new QueryEngine(current, QueryLimits.Of(limits));
            return (index, attempt) =>
            {
                QueryResult Try(string query, CancellationToken stop) => engine.Try(ParsedQuery.Of(query), attempt, stop);
                results[index] = new RuleJudge(current, Try) { Attempt = attempt }.Judge(rules[index], cancellationToken);
                if (!attempt.MustBeRepeated)
                {
                    progress?.Report(results[index]);
                }
            };
        }
    }
}
