using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Answers;

/// <summary>The questions that are asked of the graph for every finding, answered without copying its terms.</summary>
internal static class GraphLookups
{
    public static string? FirstText(this Graph graph, RdfTerm subject, string predicate) =>
        graph.FirstText(graph.Terms.Find(subject), predicate);

    public static string? FirstText(this Graph graph, int subjectId, string predicate) =>
        graph.Predicate(predicate).BySubject[subjectId] is [var first, ..] ? graph.Terms[first].Text : null;

    public static bool Holds(this Graph graph, RdfTerm subject, string predicate, string objectText)
    {
        foreach (var id in graph.Predicate(predicate).BySubject[graph.Terms.Find(subject)])
        {
            if (graph.Terms[id].Text == objectText)
            {
                return true;
            }
        }

        return false;
    }
}
