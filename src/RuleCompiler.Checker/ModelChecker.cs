using System.Diagnostics;
using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Checker.Models;
using RuleCompiler.Checker.Results;
using RuleCompiler.Checker.Running;
using RuleCompiler.Runtime;

namespace RuleCompiler.Checker;

/// <summary>Checks models against packs. Any number of threads may do so at once, with the same bundles.</summary>
public static class ModelChecker
{
    /// <summary>Reads the models once, for what all the packs need, and runs the packs' rules on them.</summary>
    /// <param name="models">IFC files, zips that hold them, or extracted graphs. Several are one linked model.</param>
    /// <param name="packs">The rules.</param>
    /// <param name="progress">Told of the start and of each finished rule, from any thread.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="RuleCompilerException">A model cannot be read, or a graph lacks what a pack needs.</exception>
    public static CheckReport Check(
        IEnumerable<string> models, IEnumerable<Bundle> packs, IProgress<CheckProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        Check(models, packs, Limits.FromEnvironment(), progress, cancellationToken);

    /// <summary>Checks the models within the given limits, whatever the environment says.</summary>
    /// <inheritdoc cref="Check(IEnumerable{string}, IEnumerable{Bundle}, IProgress{CheckProgress}, CancellationToken)"/>
    public static CheckReport Check(
        IEnumerable<string> models, IEnumerable<Bundle> packs, Limits limits, IProgress<CheckProgress>? progress,
        CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(limits);
        List<string> paths = [.. models];
        List<Bundle> bundles = [.. packs];
        if (paths.Count == 0)
        {
            throw new ArgumentException("A check needs at least one model.", nameof(models));
        }

        if (bundles.Count == 0)
        {
            throw new ArgumentException("A check needs at least one pack.", nameof(packs));
        }

        return Run(paths, RuleSelection.Of(bundles, []), limits, progress, cancellationToken).Report;
    }

    internal static (CheckReport Report, Timings Timings) Run(
        IReadOnlyList<string> models, IReadOnlyList<RuleSelection> selections, Limits limits,
        IProgress<CheckProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        using var loader = new ModelLoader(models, schema: null, limits, cancellationToken);
        return Run(loader, selections, progress, cancellationToken);
    }

    internal static (CheckReport Report, Timings Timings) Run(
        ModelLoader models, IReadOnlyList<RuleSelection> selections, IProgress<CheckProgress>? progress,
        CancellationToken cancellationToken = default)
    {
        var counter = new RuleCounter(selections, progress);
        RuleRunner.Prepare(selections.SelectMany(selection => selection.Rules));
        var plan = ExtractionPlan.Union(selections.Select(selection => selection.Pack.Plan));
        var (report, timings) = models.HasStoredGraphs
            ? RunOnWholeGraph(models, plan, selections, counter, cancellationToken)
            : RunWhileMeasuring(models, plan, selections, counter, cancellationToken);
        report.Files = models.Files;
        return (report, timings);
    }

    private static (CheckReport Report, Timings Timings) RunOnWholeGraph(
        ModelLoader models, ExtractionPlan plan, IReadOnlyList<RuleSelection> selections, RuleCounter counter,
        CancellationToken cancellation)
    {
        var (graph, timings) = models.Load(plan);
        var start = Stopwatch.GetTimestamp();
        var packs = selections
            .Select(each =>
                new PackResult(each.Pack, RuleRunner.Run(each.Pack, each.Rules, graph, models.Limits, counter, cancellation)))
            .ToList();
        return (CheckReport.Of(graph, packs), timings with { Query = Stopwatch.GetElapsedTime(start) });
    }

    private static (CheckReport Report, Timings Timings) RunWhileMeasuring(
        ModelLoader models, ExtractionPlan plan, IReadOnlyList<RuleSelection> selections, RuleCounter counter,
        CancellationToken cancellation)
    {
        var (graph, timings) = models.Begin(plan);
        var start = Stopwatch.GetTimestamp();
        var measuredBefore = graph.TimeSpentWriting;
        var results = new Queue<RuleResult>(
            RuleRunner.Run([.. selections.SelectMany(each => each.Rules)], graph, models.Limits, counter, cancellation));
        var packs = selections.Select(each => new PackResult(each.Pack, [.. each.Rules.Select(_ => results.Dequeue())])).ToList();
        var report = CheckReport.Of(graph.Current, packs);
        var measuring = graph.TimeSpentWriting - measuredBefore;
        return (report,
            timings with { Extract = timings.Extract + measuring, Query = Stopwatch.GetElapsedTime(start) - measuring });
    }
}
