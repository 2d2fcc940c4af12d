using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Elements;

/// <summary>Says when costly facts are written: at once for a graph that is kept, and else when a query asks for them.</summary>
internal sealed class Schedule(GrowingGraph graph, bool defers)
{
    public GrowingGraph Graph => graph;

    /// <param name="predicates">Those by which a query reaches what is written, from the element.</param>
    /// <param name="elements">All that may need it.</param>
    /// <param name="write">Takes some of them, in their order. It may be called several times, but never with none.</param>
    public void Add(IEnumerable<string> predicates, List<WrittenElement> elements, Action<List<WrittenElement>> write)
    {
        if (elements.Count == 0)
        {
            return;
        }

        if (!defers)
        {
            write(elements);
            return;
        }

        graph.Defer(predicates, new(
            elements.Select(element => element.Node), asked => write(elements.FindAll(element => asked.Contains(element.Node)))));
    }
}
