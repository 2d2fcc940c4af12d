using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Derivations;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.IdsRecords;
using RuleCompiler.Ifc.Linking;
using RuleCompiler.Ifc.Measures;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Shapes;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Dictionaries;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Extraction;

/// <param name="Facts">Those of all the models.</param>
/// <param name="Models">The models, which can be read as long as their files are open.</param>
/// <param name="Shapes">What has been meshed of them, for reports to draw.</param>
internal sealed record ExtractedModel(GrowingGraph Facts, IReadOnlyList<IfcModel> Models, ShapeStore Shapes)
{
    public Graph Graph => Facts.Current;

    /// <summary>The faults that were met, by model and code.</summary>
    public IReadOnlyList<ModelWarning> Warnings => Graph.Warnings;
}

/// <summary>Turns IFC files into the graph that docs/graph.md describes.</summary>
internal static class ModelExtractor
{
    /// <summary>Reads several files as one linked model.</summary>
    /// <param name="paths">IFC files, or zips that hold them.</param>
    /// <param name="plan">What must be in the graph; null for everything.</param>
    /// <param name="schema">A variant of IFC to read them by, in place of the shipped schemas.</param>
    /// <param name="limits">What bounds the work.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="RuleCompilerException">A file cannot be read as a whole IFC model.</exception>
    public static ExtractedModel Extract(
        IReadOnlyList<string> paths, ExtractionPlan? plan, IfcSchema? schema = null, Limits? limits = null,
        CancellationToken cancellation = default)
    {
        using var files = Open(paths, schema, limits, cancellation);
        return Extract(files, new Demand(plan), cancellation);
    }

    public static LinkedFiles Open(
        IReadOnlyList<string> paths, IfcSchema? schema, Limits? limits, CancellationToken cancellation) =>
        schema is { IsIfc: false }
            ? throw new RuleCompilerException($"The schema {schema.Name} has no IfcRoot, so it gives Prolog facts but no graph.")
            : LinkedFiles.Open(paths, schema, limits, cancellation);

    /// <summary>The values that the models state of their objects and types, without relations or anything from shapes.</summary>
    public static Graph ExtractStatedValues(LinkedFiles files, CancellationToken cancellation)
    {
        var graph = new GraphBuilder();
        var demand = new Demand(null, objectsOnly: true);
        foreach (var model in new Federation(files.All).Models)
        {
            new ElementWriter(model, graph, demand, globalIds: []).Write(cancellation);
        }

        return graph.Build(new GraphOrigin([.. files.All.Select(file => file.Name)], null, []));
    }

    public static ExtractedModel Extract(LinkedFiles files, Demand demand, CancellationToken cancellation)
    {
        var graph = new GraphBuilder();
        var schedule = new Schedule(new(graph, OriginOf(files, demand)), demand.IsForOneCheck);
        var gaps = new GapWriter(graph, demand);
        var shapes = new ElementShapes(new ShapeStore(), graph, cancellation);
        HashSet<string> globalIds = [];
        List<WrittenElement> all = [];
        foreach (var file in files.All)
        {
            file.Adopt(name => ExtensionClasses.Find(name, demand.Plan, file.Schema, file.Limits));
        }

        var federation = new Federation(files.All);
        foreach (var model in federation.Models)
        {
            var edges = new EdgeWriter(model, graph);
            var (elements, relations) = Workers.Both(
                () => new ElementWriter(model, graph, demand, globalIds).Write(cancellation),
                () => edges.Read(demand, cancellation));
            edges.Write(relations, cancellation);
            new SizeWriter(model, graph, shapes).Write(elements, schedule);
            new RecordWriter(model, graph, demand).Write(elements, cancellation);
            gaps.NotePorts(model, elements);
            all.AddRange(elements);
        }

        RelateShapes(all, demand, graph, shapes, gaps, schedule);
        var surroundings = new Surroundings(shapes);
        var measures = new MeasureWriter(graph, shapes, surroundings);
        measures.Write(all, schedule);
        RelateRooms(all, demand, graph, shapes, gaps, surroundings);
        if (federation.Models.Count > 1 && demand.Has(Edge.IsContaining))
        {
            new LinkedStoreyWriter(federation, graph, shapes).Write(all);
        }

        gaps.Write();
        if (demand.Plan is not null)
        {
            KindWriter.Write(graph, demand.Plan);
        }

        if (demand.Plan is { Targets.Count: > 0 } plan && files.All is [var first, ..])
        {
            new RouteWriter(all, plan, surroundings, first.Limits, cancellation).Write(measures, schedule);
        }

        return new(schedule.Graph, federation.Models, shapes.Store);
    }

    /// <summary>Measuring may yet add warnings, so they are read each time.</summary>
    private static Func<IReadOnlyList<GraphOrigin>> OriginOf(LinkedFiles files, Demand demand)
    {
        List<string> names = [.. files.All.Select(file => file.Name)];
        var warnings = files.All.Select(file => file.Warnings).ToList();
        return () => [new(names, demand.Plan, [.. warnings.SelectMany(each => each.ToList())])];
    }

    private static void RelateRooms(
        List<WrittenElement> elements, Demand demand, GraphBuilder graph, ElementShapes shapes, GapWriter gaps,
        Surroundings surroundings)
    {
        new RoomEdgeWriter(graph, shapes, gaps, surroundings).Write(elements, demand);
        if (demand.Has(Edge.SwingsInto))
        {
            new SwingWriter(graph, shapes, gaps, surroundings).Write(elements);
        }
    }

    private static void RelateShapes(
        List<WrittenElement> elements, Demand demand, GraphBuilder graph, ElementShapes shapes, GapWriter gaps, Schedule schedule)
    {
        var whereabouts = new Whereabouts(shapes);
        if (demand.Has(Edge.HasBoundaryElement))
        {
            new BoundaryWriter(graph, shapes, gaps, whereabouts).Write(elements, demand);
        }

        new ContainmentWriter(graph, shapes, gaps, whereabouts).Write(elements, element => demand.HasRoomOf(element.Classes));
        var overlaps = new OverlapWriter(graph, shapes, gaps, whereabouts);
        var distances = new DistanceWriter(graph, shapes, demand.Plan?.TakesDistancesAsExact == true);
        foreach (var (proximity, limit) in demand.Measurements)
        {
            var pairing = Pairing.Of(proximity, elements, graph);
            if (Catalog.Edges.FirstOrDefault(row => row.Measure == proximity.Kind) is { } row)
            {
                overlaps.Write(pairing, new(row.Edge, proximity.Depth));
            }
            else
            {
                distances.Write(pairing, proximity.Kind, limit, schedule);
            }
        }
    }
}
