using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Derivations;

internal static class DerivedEdges
{
    /// <summary>
    /// Writes a relation from rooms to elements. Every room is marked for every class that was looked for, since finding
    /// none rests on shapes too.
    /// </summary>
    public static void Write(
        GraphBuilder graph, Edge edge, List<WrittenElement> rooms,
        List<(WrittenElement Element, List<WrittenElement>? Rooms)> found)
    {
        var relation = graph.Iri(edge.Iri);
        var mark = graph.Iri(edge.DerivedIri);
        foreach (var (element, itsRooms) in found)
        {
            itsRooms?.ForEach(room => graph.Add(room.Node, relation, element.Node));
        }

        foreach (var name in found.SelectMany(pair => pair.Element.Classes).Distinct())
        {
            var ifcClass = graph.Iri(Iris.Class(name));
            rooms.ForEach(room => graph.Add(room.Node, mark, ifcClass));
        }
    }
}
