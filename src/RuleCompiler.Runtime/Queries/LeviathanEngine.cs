using RuleCompiler.Runtime.Queries.State;
using VDS.RDF;
using VDS.RDF.Parsing;
using VDS.RDF.Query;
using VDS.RDF.Query.Datasets;
using static RuleCompiler.Runtime.Rdf.RdfNodes;

namespace RuleCompiler.Runtime.Queries;

/// <summary>Runs queries on dotNetRDF's evaluator, over a copy of the graph.</summary>
internal sealed class LeviathanEngine(Graph graph, QueryLimits? limits = null)
{
    // It recurses without a guard, and an overflow would end the process, so the stack must suffice for the longest query.
    private const int LongestQuery = 100_000;
    private const int StackBytes = 256 << 20;

    private readonly Lazy<InMemoryDataset> _dataset = new(() => Copy(graph));
    private readonly QueryLimits _limits = limits ?? QueryLimits.Of(Limits.Default);
    private readonly Lock _oneAtATime = new();

    public QueryResult Select(string sparql, CancellationToken cancellation = default)
    {
        if (sparql.Length > LongestQuery)
        {
            throw QueryLimits.TooDeep();
        }

        var timeLimit = _limits.Query;
        try
        {
            // Leviathan cannot be cancelled and checks its clock only between operators, so it is awaited from outside.
            var running = new Task<QueryResult>(() => Run(sparql, timeLimit));
            new Thread(running.RunSynchronously, StackBytes) { IsBackground = true }.Start();
            return running.WaitAsync(timeLimit, cancellation).GetAwaiter().GetResult();
        }
        catch (Exception e) when (e is TimeoutException or RdfQueryTimeoutException)
        {
            throw _limits.QueryTooSlow(e);
        }
        catch (Exception e) when (e is not (RuleCompilerException or OperationCanceledException or OutOfMemoryException))
        {
            // On a damaged query, dotNetRDF throws exceptions of many types.
            throw new RuleCompilerException($"The query cannot be run: {e.Message.ReplaceLineEndings(" ")}", e);
        }
    }

    private static InMemoryDataset Copy(Graph graph)
    {
        var copy = new VDS.RDF.Graph();
        copy.Assert(graph.Triples.Select(t => new Triple(NodeOf(t.Subject), NodeOf(t.Predicate), NodeOf(t.Object))));
        return new(copy);
    }

    private QueryResult Run(string sparql, TimeSpan timeLimit)
    {
        var query = new SparqlQueryParser(SparqlQuerySyntax.Sparql_1_1).ParseFromString(sparql);
        lock (_oneAtATime)
        {
            var processor = new LeviathanQueryProcessor(
                _dataset.Value, options => options.QueryExecutionTimeout = (long)timeLimit.TotalMilliseconds);
            if (query.QueryType == SparqlQueryType.Ask || processor.ProcessQuery(query) is not SparqlResultSet rows)
            {
                throw new RuleCompilerException("The query cannot be run: it is not a SELECT query.");
            }

            string[] columns = [.. query.Variables.Where(v => v.IsResultVariable).Select(v => v.Name)];
            var cells = rows.SelectMany(row => columns.Select(name => TermOf(row.HasValue(name) ? row[name] : null)));
            return new(columns, rows.Count, cells.ToArray());
        }
    }
}
