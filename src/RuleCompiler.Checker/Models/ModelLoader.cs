using System.Diagnostics;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Extraction;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Dictionaries;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Rdf;
using RuleCompiler.Runtime.Reasons;
using RuleCompiler.Schema;

namespace RuleCompiler.Checker.Models;

/// <summary>
/// Makes one graph of IFC files and graphs that were extracted earlier, in any mix. Indexing a file needs no plan,
/// so it starts at once and runs while the packs are loaded.
/// </summary>
internal sealed class ModelLoader : IDisposable
{
    private readonly ILookup<bool, string> _isGraph;
    private readonly IfcSchema? _schema;
    private readonly CancellationTokenSource _stop;
    private readonly Task<LinkedFiles> _opening;
    private TimeSpan _indexTime;

    public ModelLoader(IReadOnlyList<string> paths, IfcSchema? schema, Limits limits, CancellationToken cancellation = default)
    {
        Files = new(paths, schema, limits);
        Limits = limits;
        _schema = schema;
        _isGraph = paths.Distinct().ToLookup(path => RdfFormats.OfFile(path) is not null);
        _stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        _opening = Task.Factory.StartNew(Open, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    public CheckedFiles Files { get; }

    public Limits Limits { get; }

    /// <summary>Reports will be drawn before this is disposed, so the files and their meshes are kept until then.</summary>
    public bool KeepsShapes { get; init; }

    /// <summary>Whether a graph that was extracted earlier is among the models.</summary>
    public bool HasStoredGraphs => _isGraph[true].Any();

    /// <summary>
    /// Gives a graph of the IFC files that gains its costly facts as rules ask for them. The files stay open for that until
    /// this is disposed.
    /// </summary>
    public (GrowingGraph Graph, Timings Timings) Begin(ExtractionPlan plan)
    {
        var files = _opening.GetAwaiter().GetResult();
        var start = Stopwatch.GetTimestamp();
        var extracted = ModelExtractor.Extract(files, new Demand(plan) { IsForOneCheck = true }, _stop.Token);
        NoteForReports(extracted);
        using var closing = KeepsShapes || !extracted.Facts.IsComplete ? null : files;
        return (extracted.Facts, new(_indexTime, Stopwatch.GetElapsedTime(start), TimeSpan.Zero));
    }

    /// <summary>Gives the graph, and closes the files unless shapes are kept. It can be called once.</summary>
    public (Graph Graph, Timings Timings) Load(ExtractionPlan plan)
    {
        var files = _opening.GetAwaiter().GetResult();
        using var closing = KeepsShapes ? null : files;
        return Load(files, plan);
    }

    /// <summary>
    /// Gives the graph, and for a search outside the plan all that the models state. The files stay open for that until this
    /// is disposed. Where graphs are among the models, what they hold is all that can be searched.
    /// </summary>
    public (Graph Graph, Lazy<Graph> Everything) LoadWithStatedValues(ExtractionPlan plan)
    {
        var files = _opening.GetAwaiter().GetResult();
        var (graph, _) = Load(files, plan);
        return (graph, new(() => HasStoredGraphs ? graph : ModelExtractor.ExtractStatedValues(files, _stop.Token)));
    }

    public void Dispose()
    {
        Files.StillOpen = null;
        _stop.Cancel();
        Task.WaitAny(_opening);
        if (_opening.IsCompletedSuccessfully)
        {
            _opening.Result.Dispose();
        }

        _stop.Dispose();
    }

    private (Graph Graph, Timings Timings) Load(LinkedFiles files, ExtractionPlan plan)
    {
        var clock = Stopwatch.StartNew();
        List<Graph> graphs = [.. _isGraph[true].Select(path => Graph.Load(path, Limits, _stop.Token))];
        var loadTime = clock.Elapsed;
        if (files.All.Count > 0)
        {
            var extracted = ModelExtractor.Extract(files, new Demand(plan), _stop.Token);
            graphs.Insert(0, extracted.Graph);
            NoteForReports(extracted);
        }

        var graph = KindWriter.Complete(LinkedGraphs.Merge(graphs), plan);
        return (graph, new(_indexTime + loadTime, clock.Elapsed - loadTime, TimeSpan.Zero));
    }

    private void NoteForReports(ExtractedModel extracted)
    {
        Files.StillOpen = KeepsShapes ? extracted : null;
        foreach (var model in extracted.Models.Where(model => model.Units.Assigns(Measure.Length)))
        {
            Files.Units[model.File.Name] = ShownUnits.Of(model.MetresPerUnit);
        }
    }

    private LinkedFiles Open()
    {
        var start = Stopwatch.GetTimestamp();
        var files = ModelExtractor.Open([.. _isGraph[false]], _schema, Limits, _stop.Token);
        _indexTime = Stopwatch.GetElapsedTime(start);
        return files;
    }
}
