using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Queries;

namespace RuleCompiler.Runtime.Tests.Queries;

internal static class Sparql
{
    public const string Prefixes =
        $"PREFIX : <urn:t:> PREFIX xsd: <{Namespaces.Xsd}> PREFIX unit: <{Namespaces.Unit}>\n";

    public static Graph Empty { get; } = new GraphBuilder().Build();

    /// <summary>Rows from the executor itself, never from its fallback.</summary>
    public static string[] Run(Graph graph, string query)
    {
        var parsed = ParsedQuery.Parse(Prefixes + query);
        Assert.Null(parsed.WhyOutsideSubset);
        var engine = new QueryEngine(graph);
        var rows = Rows(engine.Select(parsed));
        Assert.False(engine.HasFallenBack, query);
        return rows;
    }

    public static string[] Rows(QueryResult result) => Rows(
        Enumerable.Range(0, result.RowCount).Select(row => result.Columns.Select((_, column) => result[row, column])));

    public static string[] Rows(IEnumerable<IEnumerable<RdfTerm>> rows) =>
        [.. rows.Select(row => string.Join(' ', row)).Order(StringComparer.Ordinal)];

    /// <summary>Nodes of class :A or :B, linked by :p and :q, with numbers under :n, texts under :s and areas under :m.</summary>
    public static Graph RandomGraph(int seed, int size = 8)
    {
        var (random, builder) = (new Random(seed), new GraphBuilder());
        string[] texts = ["Bed", " bed ", "Bedroom 1", "Hall"];
        for (var i = 0; i < size; i++)
        {
            Add(i, Iris.Type, 1, () => builder.Iri(random.Next(2) == 0 ? "urn:t:A" : "urn:t:B"));
            Add(i, "urn:t:p", random.Next(3), () => Node(random.Next(size)));
            Add(i, "urn:t:q", random.Next(3), () => Node(random.Next(size)));
            Add(i, "urn:t:n", random.Next(3), () => builder.Number(random.Next(4)));
            Add(i, "urn:t:s", random.Next(2), () => builder.Text(texts[random.Next(texts.Length)]));
            Add(i, "urn:t:m", random.Next(2), () => builder.Measure(random.Next(8) * 0.5, new(Length: 2)));
        }

        return builder.Build();

        int Node(int number) => builder.Iri($"urn:t:e{number}");

        void Add(int subject, string predicate, int count, Func<int> value)
        {
            for (var i = 0; i < count; i++)
            {
                builder.Add(Node(subject), builder.Iri(predicate), value());
            }
        }
    }
}
