using System.Diagnostics;
using RuleCompiler.Bundles.Vocabulary;
using static RuleCompiler.Authoring.Examples.StepWriter;

namespace RuleCompiler.Authoring.Examples;

/// <summary>Writes each edge as the IFC relationships from which extraction reads it.</summary>
internal sealed class SceneEdges(StepWriter step)
{
    /// <summary>The edges that a model states. Any other follows from shapes.</summary>
    public static IReadOnlyList<Edge> Stated { get; } =
    [
        Edge.HasPart, Edge.IsContaining, Edge.HasBoundaryElement, Edge.IsConnectedTo,
        Edge.Hosts, Edge.HasMember, Edge.HasType, Edge.Serves,
    ];

    public void Write(Edge edge, DraftInstance from, DraftInstance to) => _ = edge switch
    {
        Edge.HasPart => step.Add("IfcRelAggregates", ("RelatingObject", from), ("RelatedObjects", List(to))),
        Edge.IsContaining =>
            step.Add("IfcRelContainedInSpatialStructure", ("RelatingStructure", from), ("RelatedElements", List(to))),
        Edge.HasBoundaryElement => step.Add(
            "IfcRelSpaceBoundary", ("RelatingSpace", from), ("RelatedBuildingElement", to),
            ("PhysicalOrVirtualBoundary", ".PHYSICAL."), ("InternalOrExternalBoundary", ".NOTDEFINED.")),
        Edge.IsConnectedTo => step.Add("IfcRelConnectsPorts", ("RelatingPort", AddPort(from)), ("RelatedPort", AddPort(to))),
        Edge.Hosts =>
            step.Add("IfcRelFillsElement", ("RelatingOpeningElement", AddOpening(from, to)), ("RelatedBuildingElement", to)),
        Edge.HasMember => step.Add("IfcRelAssignsToGroup", ("RelatingGroup", from), ("RelatedObjects", List(to))),
        Edge.HasType => step.Add("IfcRelDefinesByType", ("RelatedObjects", List(from)), ("RelatingType", to)),
        Edge.Serves => step.Add("IfcRelServicesBuildings", ("RelatingSystem", from), ("RelatedBuildings", List(to))),
        _ => throw new UnreachableException(),
    };

    /// <summary>A spatial element contains what is not spatial itself. Anything else is a part of its whole.</summary>
    public void PutIn(DraftInstance element, DraftInstance holder)
    {
        if (holder.Entity.IsA("IfcSpatialElement") && !element.Entity.IsA("IfcSpatialElement"))
        {
            Write(Edge.IsContaining, holder, element);
            return;
        }

        Write(holder.Entity.IsA("IfcGroup") ? Edge.HasMember : Edge.HasPart, holder, element);
    }

    public DraftInstance AddPort(DraftInstance element)
    {
        var port = step.Add("IfcDistributionPort");
        step.Add("IfcRelNests", ("RelatingObject", element), ("RelatedObjects", List(port)));
        return port;
    }

    private DraftInstance AddOpening(DraftInstance host, DraftInstance filling)
    {
        var opening = step.Add(
            "IfcOpeningElement",
            ("ObjectPlacement", filling.Values.GetValueOrDefault("ObjectPlacement")),
            ("Representation", filling.Values.GetValueOrDefault("Representation")));
        step.Add("IfcRelVoidsElement", ("RelatingBuildingElement", host), ("RelatedOpeningElement", opening));
        return opening;
    }
}
