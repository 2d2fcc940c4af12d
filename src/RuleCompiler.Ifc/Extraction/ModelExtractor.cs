using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Schema;

namespace RuleCompiler.Ifc;

/// <param name="Graph">The facts of all the models.</param>
/// <param name="Warnings">The faults that were met, by model and code.</param>
internal sealed record Extraction(Graph Graph, IReadOnlyList<ModelWarning> Warnings);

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
    public static Extraction Extract(
        IReadOnlyList<string> paths, ExtractionPlan? plan, IfcSchema? schema = null, Limits? limits = null,
        CancellationToken cancellation = default)
    {
        using var files = Open(paths, schema, limits, cancellation);
        return Extract(files, new Selection(plan), cancellation);
    }

    public static LinkedFiles Open(
        IReadOnlyList<string> paths, IfcSchema? schema, Limits? limits, CancellationToken cancellation) =>
        schema is { IsIfc: false }
            ? throw new RuleCompilerException($"The schema {schema.Name} has no IfcRoot, so it gives Prolog facts but no graph.")
            : LinkedFiles.Open(paths, schema, limits, cancellation);

    /// <summary>The values that the models state of their objects and types, without relations or anything from shapes.</summary>
    public static Graph ExtractStatedValues(LinkedFiles files, CancellationToken cancellation)
    {
        var (graph, selection) = (new GraphBuilder(), new Selection(null, objectsOnly: true));
        foreach (var model in new Federation(files.All).Models)
        {
            new ElementWriter(model, graph, selection, globalIds: []).Write(cancellation);
        }

        return graph.Build(new GraphOrigin([.. files.All.Select(file => file.Name)], null, []));
    }

    public static Extraction Extract(LinkedFiles files, Selection selection, CancellationToken cancellation)
    {
        var graph = new GraphBuilder();
        var gaps = new GapWriter(graph, selection);
        var shapes = new ElementShapes(graph, cancellation);
        HashSet<string> globalIds = [];
        List<WrittenElement> all = [];
        foreach (var file in files.All)
        {
            file.Adopt(name => ExtensionClasses.Find(name, selection.Plan, file.Schema, file.Limits));
        }

        var federation = new Federation(files.All);
        foreach (var model in federation.Models)
        {
            var edges = new EdgeWriter(model, graph);
            var (elements, relations) = Workers.Both(
                () => new ElementWriter(model, graph, selection, globalIds).Write(cancellation),
                () => edges.Read(selection, cancellation));
            edges.Write(relations, cancellation);
            new SizeWriter(model, graph, shapes).Write(elements);
            new RecordWriter(model, graph, selection).Write(elements, cancellation);
            gaps.NotePorts(model, elements);
            all.AddRange(elements);
        }

        RelateShapes(all, selection, graph, shapes, gaps);
        if (federation.Models.Count > 1 && selection.Has(Edge.IsContaining))
        {
            new LinkedStoreyWriter(federation, graph, shapes).Write(all);
        }

        gaps.Write();
        var origin = new GraphOrigin(
            [.. files.All.Select(file => file.Name)], selection.Plan, [.. files.All.SelectMany(file => file.Warnings.ToList())]);
        return new(graph.Build(origin), origin.Warnings);
    }

    private static void RelateShapes(
        List<WrittenElement> elements, Selection selection, GraphBuilder graph, ElementShapes shapes, GapWriter gaps)
    {
        var whereabouts = new Whereabouts(shapes);
        if (selection.Has(Edge.HasBoundaryElement))
        {
            new BoundaryWriter(graph, shapes, gaps, whereabouts).Write(elements, selection);
        }

        new ContainmentWriter(graph, shapes, gaps, whereabouts).Write(elements, element => selection.HasRoomOf(element.Classes));
        var overlaps = new OverlapWriter(graph, shapes, gaps, whereabouts);
        var distances = new DistanceWriter(graph, shapes, selection.Plan?.TakesDistancesAsExact == true);
        foreach (var (proximity, limit) in selection.Measurements)
        {
            var pairing = Pairing.Of(proximity, elements, graph);
            if (proximity.Kind == ProximityKind.Overlap)
            {
                overlaps.Write(pairing);
            }
            else
            {
                distances.Write(pairing, proximity.Kind, limit);
            }
        }
    }
}
