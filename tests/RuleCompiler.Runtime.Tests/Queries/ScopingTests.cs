using RuleCompiler.Runtime.Queries;

namespace RuleCompiler.Runtime.Tests.Queries;

public class ScopingTests
{
    [Fact]
    public void Random_queries_give_the_rows_of_bottom_up_evaluation()
    {
        const int Queries = 1500;
        var withRows = 0;
        for (var seed = 0; seed < Queries; seed++)
        {
            var (graph, query) = (Sparql.RandomGraph(seed, size: 4), new RandomQuery(seed).Write());
            var (expected, actual) = (BottomUp(graph, query), Sparql.Run(graph, query));
            Assert.True(expected.SequenceEqual(actual), $"seed {seed}: {query}");
            withRows += Math.Sign(actual.Length);
        }

        Assert.InRange(withRows, Queries / 2, Queries);
    }

    [Fact]
    public void A_subquery_that_is_costly_for_a_key_gives_the_same_rows_when_the_key_returns()
    {
        const string Query = """
            SELECT ?x ?y ?n { ?x a ?class . ?x :p ?y { SELECT ?y (COUNT(?z) AS ?n) { ?y (:p|:q)+ ?z } GROUP BY ?y } }
            """;
        var graph = Sparql.RandomGraph(seed: 3, size: 50);
        Assert.Equal(BottomUp(graph, Query), Sparql.Run(graph, Query));
    }

    [Fact]
    public void A_query_may_have_hundreds_of_variables()
    {
        var clauses = Enumerable.Range(0, 200)
            .Select(i => $"OPTIONAL {{ ?x :q ?x . BIND (?v{i} AS ?w{i}) }} BIND (?x AS ?v{i + 1})");
        var query = $"SELECT ?x ?w150 ?v200 {{ FILTER (BOUND(?v200)) ?x a :A . {string.Join(' ', clauses)} }}";
        var graph = Sparql.RandomGraph(seed: 1);
        Assert.NotEmpty(Sparql.Run(graph, query));
        Assert.Equal(BottomUp(graph, query), Sparql.Run(graph, query));
    }

    [Theory]
    [InlineData("{ FILTER (BOUND(?x)) }", 0)]
    [InlineData("{ BIND (2 AS ?x) }", 0)]
    [InlineData("{ BIND (1 AS ?x) }", 1)]
    [InlineData("OPTIONAL { BIND (2 AS ?y) FILTER (?x = 1) } FILTER (BOUND(?y))", 1)]
    [InlineData("OPTIONAL { BIND (?x AS ?y) } FILTER (BOUND(?y))", 0)]
    [InlineData("FILTER EXISTS { FILTER (?x = 1) }", 1)]
    [InlineData("FILTER EXISTS { { FILTER (?x = 2) } UNION { BIND (?x AS ?y) FILTER (?y = 1) } }", 1)]
    [InlineData("{ SELECT ?y { BIND (2 AS ?x) BIND (?x AS ?y) } }", 1)]
    public void An_outer_variable_is_seen_only_by_exists_and_the_filters_of_an_optional(string pattern, int rows) =>
        Assert.Equal(rows, Sparql.Run(Sparql.Empty, $"SELECT ?x {{ BIND (1 AS ?x) {pattern} }}").Length);

    [Fact]
    public void A_limit_applies_before_the_join() =>
        Assert.Equal(3, Sparql.Run(Sparql.RandomGraph(1), "SELECT ?x { ?x a ?c { SELECT ?x { ?x a ?c } LIMIT 3 } }").Length);

    private static string[] BottomUp(Graph graph, string query) =>
        Sparql.Rows(new BottomUpEvaluator(graph, ParsedQuery.Parse(Sparql.Prefixes + query).Syntax!).Select());
}
