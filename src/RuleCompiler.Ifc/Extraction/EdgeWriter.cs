using System.Diagnostics;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Runtime;

namespace RuleCompiler.Ifc;

/// <summary>Writes each wanted relation whole, because a path can pass through elements of classes that no rule names.</summary>
internal sealed class EdgeWriter(IfcModel model, GraphBuilder graph)
{
    /// <summary>Leaves the graph alone, so it can run while another thread writes.</summary>
    public List<Relation> Read(Selection selection, CancellationToken cancellation)
    {
        List<Relation> relations = [];
        foreach (var edge in Enum.GetValues<Edge>())
        {
            cancellation.ThrowIfCancellationRequested();
            if (selection.Has(edge))
            {
                relations.Add(new(edge, LinksOf(edge)));
            }
        }

        return relations;
    }

    public void Write(List<Relation> relations, CancellationToken cancellation)
    {
        foreach (var (edge, links) in relations)
        {
            var predicate = graph.Iri(edge.Iri);
            foreach (var (from, to) in links.Pairs)
            {
                cancellation.ThrowIfCancellationRequested();
                graph.Add(graph.Element(model.File.Name, from.Id), predicate, graph.Element(model.File.Name, to.Id));
            }
        }
    }

    private Links LinksOf(Edge edge) => edge switch
    {
        Edge.HasPart => model.Parts,
        Edge.IsContaining => new(model.File, Containment()),
        Edge.HasBoundaryElement => model.Boundaries,
        Edge.IsConnectedTo => new(model.File, Connections()),
        Edge.Hosts => new(model.File, Hosting()),
        Edge.HasMember => model.Members,
        Edge.HasType => model.Types,
        Edge.Serves => model.Served,
        Edge.PassesThrough => new(model.File, []),
        _ => throw new UnreachableException(),
    };

    private IEnumerable<(StepInstance, StepInstance)> Hosting() =>
        model.Openings.Pairs.SelectMany(cut => model.Fillings[cut.To], (cut, filling) => (cut.From, filling));

    private IEnumerable<(StepInstance, StepInstance)> Containment() =>
        from container in model.Contents.Pairs.Select(pair => pair.From).Union(model.File.InstancesOf("IfcBuildingStorey"))
        from element in Links.Reach(PlacesOf(container).SelectMany(place => model.Contents[place]), whole => model.Parts[whole])
        select (container, element);

    /// <summary>The container and, for a storey, its spaces.</summary>
    private IEnumerable<StepInstance> PlacesOf(StepInstance container) => container.IsA("IfcBuildingStorey")
        ? Links.Reach([container], place => model.Parts[place].Concat(model.Contents[place]).Where(p => p.IsA("IfcSpace")))
        : [container];

    private IEnumerable<(StepInstance, StepInstance)> Connections() =>
        from ports in model.PortConnections.Pairs
        from one in model.Ports.Inverse[ports.From]
        from other in model.Ports.Inverse[ports.To]
        where one != other
        from pair in new[] { (one, other), (other, one) }
        select pair;

    internal sealed record Relation(Edge Edge, Links Links);
}
