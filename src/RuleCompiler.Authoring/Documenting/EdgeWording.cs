using System.Diagnostics;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Logic;

namespace RuleCompiler.Authoring.Documenting;

/// <summary>The edges of the graph in IFC's terms, and paths along them as a map writes them.</summary>
internal static class EdgeWording
{
    public static string Link(Edge edge) => Page.Link(edge.Name, AnchorOf(edge));

    public static string AnchorOf(Edge edge) => Page.Anchor("edge", edge.Name);

    /// <summary>In Markdown.</summary>
    public static (string Leads, string Source) MeaningOf(Edge edge) => edge switch
    {
        Edge.HasPart => ("a whole to its direct parts", "`IfcRelAggregates`, `IfcRelNests`"),
        Edge.IsContaining =>
            ("a place to what is in it", "`IfcRelContainedInSpatialStructure`, `IfcRelReferencedInSpatialStructure`; shapes"),
        Edge.HasBoundaryElement => ("a space to what bounds it", "`IfcRelSpaceBoundary`; shapes"),
        Edge.IsConnectedTo => ("an element to those joined to it", "`IfcRelConnectsPorts`"),
        Edge.Hosts => ("a wall or slab to its doors and windows", "`IfcRelVoidsElement` with `IfcRelFillsElement`"),
        Edge.HasMember => ("a system, zone or group to its members", "`IfcRelAssignsToGroup`"),
        Edge.HasType => ("an element to its type", "`IfcRelDefinesByType`"),
        Edge.Serves => ("a system to the building or storey that it serves", "`IfcRelServicesBuildings`"),
        Edge.PassesThrough => ("an element to those that it overlaps outside an opening", "Shapes"),
        Edge.Adjoins => ("a space to those beside it", "Shapes"),
        Edge.IsAbove => ("a space to those below it", "Shapes"),
        Edge.LeadsTo => ("a space to those that one can enter from it", "Shapes"),
        Edge.SwingsInto => ("a door to the spaces that its leaf opens into", "Shapes"),
        Edge.IsDuplicateOf => ("an element to those of the same shape and place", "Shapes"),
        _ => throw new UnreachableException($"The edge {edge} has no wording."),
    };

    public static string Of(EdgePath path) => path switch
    {
        Step step => (step.IsInverse ? "^" : "") + step.Edge.Name,
        Alternative either => $"{Of(either.First)} | {Of(either.Second)}",
        Sequence both => $"{InSequence(both.First)}/{InSequence(both.Second)}",
        Repetition { Path: Step { IsInverse: false } step } => $"{Of(step)}+",
        Repetition repetition => $"({Of(repetition.Path)})+",
        _ => throw new UnreachableException($"{path.GetType().Name} has no wording."),
    };

    private static string InSequence(EdgePath path) => path is Alternative ? $"({Of(path)})" : Of(path);
}
