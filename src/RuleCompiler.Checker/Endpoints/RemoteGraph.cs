using System.Globalization;
using System.Text.RegularExpressions;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries;
using RuleCompiler.Runtime.Rdf;

namespace RuleCompiler.Checker.Endpoints;

/// <summary>A named graph on a server.</summary>
internal sealed partial class RemoteGraph(SparqlClient client, string name)
{
    /// <summary>Virtuoso turns an update into SQL, and refuses it past a few thousand triples.</summary>
    private const int TriplesInBatch = 1000;

    public string Name => name;

    public bool HasReceivedData { get; private set; }

    public void Upload(Graph graph, CancellationToken cancellation)
    {
        var sent = 0L;
        foreach (var batch in GraphStatements.Of(graph).Chunk(TriplesInBatch))
        {
            using var triples = new StringWriter(CultureInfo.InvariantCulture);
            new TurtleWriter(triples, abbreviates: false).Write(batch);
            client.Update($"INSERT DATA {{ GRAPH <{name}> {{\n{triples}}} }}", cancellation);
            sent += batch.Length;
            HasReceivedData = true;
        }

        // A server that lost triples, or queries another graph, would find no offenders.
        if (CountTriples(cancellation) is var held && held != sent)
        {
            throw client.Failure($"{sent} triples were sent, but queries on the graph see {held}");
        }
    }

    /// <summary>Gives whether the graph is gone. Virtuoso needs SILENT, with which a server reports success either way.</summary>
    public bool Drop(CancellationToken cancellation)
    {
        client.Update($"DROP SILENT GRAPH <{name}>", cancellation);
        return CountTriples(cancellation) == 0;
    }

    public long CountTriples(CancellationToken cancellation, string filter = "") =>
        Count("", $"SELECT ?s ?p ?o WHERE {{ ?s ?p ?o {filter} }}", cancellation);

    /// <summary>Any text matches a pattern or does not, unless the server takes the pattern for an error.</summary>
    public void EnsureMatches(string patternLiteral, string ruleId, CancellationToken cancellation)
    {
        var answer = $"IF(REGEX(STR(?p), {patternLiteral}), \"yes\", \"no\")";
        var query = $"SELECT ?s WHERE {{ ?s ?p ?o FILTER (STRLEN({answer}) > 0) }} LIMIT 1";
        if (client.Select(query, name, cancellation).Rows.Count == 0)
        {
            throw client.Failure($"the server cannot run the pattern {patternLiteral} of the rule {ruleId}");
        }
    }

    /// <summary>All rows of a query. Servers cut long results without a word, so the rows are counted apart.</summary>
    public QueryResult Select(string query, CancellationToken cancellation)
    {
        var start = SelectKeyword().Match(query).Index;
        var prologue = query[..start];
        var body = query[start..];
        var (columns, rows) = client.Select(query, name, cancellation);
        if (rows.Count != Count(prologue, body, cancellation))
        {
            rows = Page(prologue, body, columns, rows.Count, cancellation);
        }

        return new(columns, rows.Count, rows.SelectMany(row => row).ToArray());
    }

    // Counting the different rows shows that the pages missed none. The sort is in a subquery, where Virtuoso does not cap it.
    private List<RdfTerm[]> Page(
        string prologue, string body, IReadOnlyList<string> columns, int size, CancellationToken cancellation)
    {
        var names = string.Join(' ', columns.Select(column => $"?{column}"));
        var distinct = $"SELECT DISTINCT {names} WHERE {{ {{\n{body}\n}} }}";
        var sorted = $"{prologue}SELECT {names} WHERE {{ {{ {distinct} ORDER BY {names} }} }}";
        var total = Count(prologue, distinct, cancellation);
        var rows = new Dictionary<string, RdfTerm[]>();
        for (var offset = 0L; size > 0 && offset < total && rows.Count == offset; offset += size)
        {
            var page = string.Create(CultureInfo.InvariantCulture, $"{sorted} LIMIT {size} OFFSET {offset}");
            client.Select(page, name, cancellation).Rows.ForEach(row => rows.TryAdd(string.Join('\t', row), row));
        }

        return rows.Count == total && total > 0
            ? [.. rows.Values]
            : throw client.Failure($"the server cut a result short, and its pages hold {rows.Count} of {total} rows");
    }

    private long Count(string prologue, string body, CancellationToken cancellation) =>
        client.Select($"{prologue}SELECT (COUNT(*) AS ?rowsInAll) WHERE {{ {{\n{body}\n}} }}", name, cancellation).Rows
            is [[{ Number: { } count }]]
            ? (long)count
            : throw client.Failure("the server did not answer a count with a number");

    [GeneratedRegex("^SELECT", RegexOptions.Multiline)]
    private static partial Regex SelectKeyword();
}
