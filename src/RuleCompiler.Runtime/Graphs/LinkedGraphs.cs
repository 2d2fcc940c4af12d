using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Runtime.Graphs;

internal static class LinkedGraphs
{
    /// <summary>Several graphs as one. Each numbers its own gaps from 1, so they are renamed apart.</summary>
    public static Graph Merge(IReadOnlyList<Graph> graphs)
    {
        if (graphs is [var only])
        {
            return only;
        }

        var models = graphs.SelectMany(graph => graph.Origins).SelectMany(origin => origin.Models);
        if (models.CountBy(model => model).FirstOrDefault(model => model.Value > 1).Key is { } repeated)
        {
            throw new RuleCompilerException(
                $"{repeated}: two of the inputs hold a model of this name. Extract them together, or leave one out.");
        }

        var merged = new GraphBuilder();
        foreach (var (index, graph) in graphs.Index())
        {
            foreach (var (subject, predicate, value) in graph.Triples)
            {
                merged.Add(Copy(subject), Copy(predicate), Copy(value));
            }

            int Copy(RdfTerm term) => IsStandIn(term) ? merged.Iri($"{term.Text}-{index}") : merged.Term(term);
        }

        return merged.Build([.. graphs.SelectMany(graph => graph.Origins)]);
    }

    private static bool IsStandIn(RdfTerm term) =>
        term.Form == TermForm.Iri && term.Text.StartsWith(Namespaces.StandIn, StringComparison.Ordinal);
}
