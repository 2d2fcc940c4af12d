using System.Collections.Concurrent;
using System.Diagnostics;
using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Checker.Models;
using RuleCompiler.Checker.Results;
using RuleCompiler.Checker.Running;
using RuleCompiler.Files;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Dictionaries;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries;
using RuleCompiler.Runtime.Verdicts;

namespace RuleCompiler.Checker.Endpoints;

/// <summary>Runs a check with the queries on a SPARQL server, and gives the report that a local one would.</summary>
internal sealed class EndpointChecker(EndpointSettings settings, IReadOnlyList<RuleSelection> selections, RuleCounter counter)
{
    private const int QueriesAtOnce = 2;
    private static readonly TimeSpan PatienceOnInterrupt = TimeSpan.FromSeconds(2);

    public (CheckReport Report, Timings Timings) Run(ModelLoader models)
    {
        using var client = new SparqlClient(settings);
        if (settings.ExistingGraph is { } name)
        {
            var clock = Stopwatch.StartNew();
            return (CheckExisting(new(client, name)), new(TimeSpan.Zero, TimeSpan.Zero, clock.Elapsed));
        }

        var plan = ExtractionPlan.Union(selections.Select(selection => selection.Pack.Plan));
        var (graph, timings) = models.Load(plan);
        var start = Stopwatch.GetTimestamp();
        var report = UploadAndCheck(graph, new(client, $"urn:rulecompiler:check:{Guid.NewGuid():N}"));
        report.Files = models.Files;
        return (report, timings with { Query = Stopwatch.GetElapsedTime(start) });
    }

    private CheckReport UploadAndCheck(Graph graph, RemoteGraph remote)
    {
        EnsureServed(graph);
        using var stop = new CancellationTokenSource();
        var removal = new Lock();
        var isDone = false;
        void Remove(TimeSpan patience)
        {
            lock (removal)
            {
                if (!TryToDrop(remote, patience) && remote.HasReceivedData)
                {
                    settings.Tell($"rulec: warning: the graph {remote.Name} could not be removed from the server.");
                }
            }
        }

        using var guard = Interruptions.Guard(() =>
        {
            stop.Cancel();
            Remove(PatienceOnInterrupt);
        });
        try
        {
            remote.Upload(graph, stop.Token);
            PatternProbe.EnsureUnderstood(selections.SelectMany(selection => selection.Rules), remote, stop.Token);
            var report = Judge(graph, remote.Select, counter, stop.Token);
            isDone = true;
            return report;
        }
        finally
        {
            if (isDone && settings.KeepsGraph)
            {
                settings.Tell($"The graph stays on the server. To check it again: --graph {remote.Name}");
            }
            else
            {
                Remove(isDone ? settings.Timeout : PatienceOnInterrupt);
            }
        }
    }

    private CheckReport CheckExisting(RemoteGraph remote)
    {
        var descriptions = new RemoteDescriptions(remote, CancellationToken.None);
        var origin = descriptions.Origin();
        var bare = new GraphBuilder().Build(origin);
        EnsureServed(bare);
        foreach (var selection in selections)
        {
            origin.EnsureExactEnough(selection.Pack, descriptions.HasInexactDistances);
        }

        var rules = selections.SelectMany(selection => selection.Rules).ToList();
        PatternProbe.EnsureUnderstood(rules, remote, CancellationToken.None);

        var plan = ExtractionPlan.Union(selections.Select(selection => selection.Pack.Plan));
        var kinds = origin.HoldsKindsOf(plan) ? null : new RemoteKinds(remote, plan);

        // The first pass finds the elements to describe. The second reuses its rows, and can put them into words.
        var results = new ConcurrentDictionary<string, QueryResult>();
        QueryResult Select(string query, CancellationToken cancellation) =>
            results.GetOrAdd(query, _ => remote.Select(kinds?.Into(query) ?? query, cancellation));

        Judge(bare, Select, counter, CancellationToken.None);
        var findings = rules.Select(rule => results.GetValueOrDefault(rule.Queries.Findings)).OfType<QueryResult>();
        if (selections.Any(selection => RoomUses.ReadBy(selection.Rules, selection.Pack.Plan).Any()))
        {
            // The report counts all rooms, and not only those with findings.
            var rooms = Select($"SELECT ?room WHERE {{ ?room a <{RoomUses.RoomClass}> }}", CancellationToken.None);
            findings = findings.Append(rooms);
        }

        var described = KindWriter.Complete(descriptions.Describe(findings, origin), plan);
        return Judge(described, Select, progress: null, CancellationToken.None);
    }

    private void EnsureServed(Graph graph)
    {
        foreach (var selection in selections)
        {
            graph.EnsureServes(selection.Pack);
        }
    }

    // One failed query ends the check: a server that stalls would otherwise be waited for once for each rule.
    private CheckReport Judge(
        Graph graph, Func<string, CancellationToken, QueryResult> select, RuleCounter? progress, CancellationToken cancellation)
    {
        var judge = new RuleJudge(graph, select);
        RuleResult JudgeOne(Rule rule)
        {
            var result = judge.Judge(rule, cancellation);
            progress?.Report(result);
            return result.Verdict == Verdict.Error
                ? throw new RuleCompilerException($"{result.Reason} The rule was {rule.Id}.")
                : result;
        }

        List<RuleResult> JudgeAll(IReadOnlyList<Rule> rules)
        {
            var results = new RuleResult[rules.Count];
            var options = new ParallelOptions { MaxDegreeOfParallelism = QueriesAtOnce };
            Parallel.For(0, rules.Count, options, index => results[index] = JudgeOne(rules[index]));
            return [.. results];
        }

        var packs = selections.Select(selection => new PackResult(selection.Pack, JudgeAll(selection.Rules)));
        return CheckReport.Of(graph, [.. packs]);
    }

    private static bool TryToDrop(RemoteGraph remote, TimeSpan patience)
    {
        try
        {
            using var timeout = new CancellationTokenSource(patience);
            return remote.Drop(timeout.Token);
        }
        catch (Exception e) when (e is RuleCompilerException or OperationCanceledException)
        {
            return false;
        }
    }
}
