using System.Diagnostics;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Extraction;

/// <summary>Writes each wanted relation whole, because a path can pass through elements of classes that no rule names.</summary>
internal sealed class EdgeWriter(IfcModel model, GraphBuilder graph)
{
    /// <summary>Leaves the graph alone, so it can run while another thread writes.</summary>
    public List<Relation> Read(Demand demand, CancellationToken cancellation)
    {
        List<Relation> relations = [];
        foreach (var edge in Catalog.Edges.Where(row => row.Basis != EdgeBasis.Derived).Select(row => row.Edge))
        {
            cancellation.ThrowIfCancellationRequested();
            if (demand.Has(edge))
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
        Edge.HasPart => new(model.File, model.Parts.Pairs.Concat(ReferencesTo("IfcSpace"))),
        Edge.IsContaining => new(model.File, Containment()),
        Edge.HasBoundaryElement => new(model.File, RecordedBoundaries.Of(model)),
        Edge.IsConnectedTo => new(model.File, Connections()),
        Edge.Hosts => new(model.File, Hosting()),
        Edge.HasMember => new(model.File, Membership()),
        Edge.HasType => model.Types,
        Edge.Serves => new(model.File, Services()),
        _ => throw new UnreachableException(),
    };

    private IEnumerable<(StepInstance From, StepInstance To)> ReferencesTo(string entity) =>
        model.References.Pairs.Where(pair => pair.To.IsA(entity));

    private IEnumerable<(StepInstance, StepInstance)> Services() =>
        model.Served.Pairs.Concat(ReferencesTo("IfcGroup").Select(pair => (pair.To, pair.From)));

    /// <summary>What is nested in a member of a system, as a core is in a cable, is in that system too.</summary>
    private IEnumerable<(StepInstance, StepInstance)> Membership() =>
        from pair in model.Members.Pairs
        from member in pair.From.IsA("IfcSystem") ? Links.Reach([pair.To], ServicesWithin) : [pair.To]
        select (pair.From, member);

    private IEnumerable<StepInstance> ServicesWithin(StepInstance whole) =>
        model.Nested[whole].Concat(model.Parts[whole]).Where(part => part.IsA("IfcDistributionElement"));

    /// <summary>A wall that is made of layers hosts what they host.</summary>
    private IEnumerable<(StepInstance, StepInstance)> Hosting() =>
        from cut in model.Openings.Pairs
        from filling in model.Fillings[cut.To]
        from host in model.WithWholes(cut.From)
        where host != filling
        select (host, filling);

    private IEnumerable<(StepInstance, StepInstance)> Containment()
    {
        var containers = model.Contents.Pairs.Concat(model.References.Pairs).Select(pair => pair.From);
        return
            from container in containers.Union(model.File.InstancesOf("IfcBuildingStorey"))
            from element in Links.Reach(PlacesOf(container).SelectMany(HeldBy), whole => model.Parts[whole])
            select (container, element);
    }

    private IEnumerable<StepInstance> HeldBy(StepInstance place) =>
        model.Contents[place].Concat(model.References[place].Where(referenced => referenced.IsA("IfcElement")));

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
