using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Rdf;

/// <summary>A graph as it is saved: its header, the OWL declarations of its terms, and its facts by subject.</summary>
internal static class GraphStatements
{
    public static IEnumerable<Statement> Of(Graph graph) => Preamble(graph).Concat(Facts(graph));

    public static int Count(Graph graph) => Preamble(graph).Count() + graph.TripleCount;

    public static bool IsDeclaration(in Statement statement) =>
        statement is { Object.Form: TermForm.Iri, Predicate.Text: Iris.Type }
            && statement.Object.Text.StartsWith(Namespaces.Owl, StringComparison.Ordinal);

    public static IEnumerable<Statement> Facts(Graph graph)
    {
        // A key is a subject above the rank of one of its predicates.
        var predicates = graph.Predicates.ToArray();
        var keys = predicates
            .SelectMany((predicate, rank) => predicate.Index.BySubject.Keys.Select(subject => ((long)subject << 32) | (uint)rank))
            .ToArray();
        Array.Sort(keys);
        foreach (var key in keys)
        {
            var subject = (int)(key >> 32);
            var (predicate, index) = predicates[(int)key];
            for (var i = 0; i < index.BySubject[subject].Length; i++)
            {
                yield return new(graph.Terms[subject], predicate, graph.Terms[index.BySubject[subject][i]]);
            }
        }
    }

    private static IEnumerable<Statement> Preamble(Graph graph) =>
        GraphHeader.Of(graph.Origins is [var only] ? only : Merged(graph.Origins), graph.TripleCount).Concat(Declarations(graph));

    // What linked graphs hold in common is not worked out, so the header promises nothing.
    private static GraphOrigin Merged(IReadOnlyList<GraphOrigin> origins) => new(
        Models: [.. origins.SelectMany(origin => origin.Models)],
        Plan: new PlanBuilder().Build(),
        Warnings: [.. origins.SelectMany(origin => origin.Warnings)]);

    private static IEnumerable<Statement> Declarations(Graph graph)
    {
        static Statement Declare(RdfTerm term, string kind) =>
            new(term, RdfTerm.OfIri(Iris.Type), RdfTerm.OfIri(Namespaces.Owl + kind));

        var classes = graph.Predicate(Iris.Type).ByObject.Keys.Select(id => Declare(graph.Terms[id], "Class"));
        return classes.Concat(
            from predicate in graph.Predicates
            where predicate.Term.Text != Iris.Type
            let triples = predicate.Index.BySubject
            let firstObject = graph.Terms[triples[triples.Keys[0]][0]]
            select Declare(predicate.Term, firstObject.Kind == TermKind.Iri ? "ObjectProperty" : "DatatypeProperty"));
    }
}
