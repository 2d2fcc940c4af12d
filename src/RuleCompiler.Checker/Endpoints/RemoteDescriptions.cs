using System.Text.RegularExpressions;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Answers;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries;
using RuleCompiler.Runtime.Rdf;

namespace RuleCompiler.Checker.Endpoints;

/// <summary>Fetches what a report needs to know of a graph that is only on a server.</summary>
internal sealed partial class RemoteDescriptions(RemoteGraph remote, CancellationToken cancellation)
{
    private const int SubjectsInBatch = 100;

    public GraphOrigin Origin()
    {
        var header = new GraphHeader();
        foreach (var statement in About([GraphHeader.Subject]))
        {
            header.Add(statement.Predicate.Text, statement.Object);
        }

        var isDeclaration = $"?p = <{Iris.Type}> && STRSTARTS(STR(?o), \"{Namespaces.Owl}\")";
        var isFact = $"FILTER (?s != <{GraphHeader.Subject}> && !({isDeclaration}))";
        return header.ToOrigin(remote.Name, remote.CountTriples(cancellation, isFact));
    }

    public bool HasInexactDistances() =>
        remote.CountTriples(cancellation, $"FILTER (?p IN (<{Iris.Least}>, <{Iris.Frame}>))") > 0;

    /// <summary>The triples of the elements that results name, of their gaps and distances, and of what those lead to.</summary>
    public Graph Describe(IEnumerable<QueryResult> results, GraphOrigin origin)
    {
        var graph = new GraphBuilder();
        HashSet<string> seen = [];
        var wanted =
            from result in results
            from row in Enumerable.Range(0, result.RowCount)
            from column in Enumerable.Range(0, result.Columns.Count)
            select result[row, column].Text;

        // Elements, then their gaps and pairs, then the far ends of the pairs.
        for (var round = 0; round < 3; round++)
        {
            var statements = About([.. wanted.Where(iri => Node().IsMatch(iri) && seen.Add(iri))]).ToList();
            statements.ForEach(each => graph.Add(graph.Term(each.Subject), graph.Term(each.Predicate), graph.Term(each.Object)));
            wanted = statements
                .Where(each => each.Object.Form == TermForm.Iri || each.Predicate.Text == Iris.Other)
                .Select(each => each.Object.Text);
        }

        return graph.Build(origin);
    }

    private IEnumerable<Statement> About(List<string> subjects) =>
        from batch in subjects.Chunk(SubjectsInBatch)
        let list = string.Join(' ', batch.Select(iri => $"<{iri}>"))
        let result = remote.Select($"SELECT ?s ?p ?o WHERE {{ VALUES ?s {{ {list} }} ?s ?p ?o }}", cancellation)
        from row in Row.All(result)
        select new Statement(row["s"], row["p"], row["o"]);

    // A cell can hold any text of a model, so only what is spelt exactly as a node goes into a query.
    [GeneratedRegex(@"^urn:rulecompiler:(element|stand-in|pair):[A-Za-z0-9_:-]+\z")]
    private static partial Regex Node();
}
