using RuleCompiler.Runtime.Queries;

namespace RuleCompiler.Runtime.Tests.Queries;

public class QueryEngineTests
{
    private const string Endless =
        Sparql.Prefixes + "SELECT (COUNT(*) AS ?n) { ?a a ?t . ?b a ?u . ?c a ?v . ?d a ?w . ?e a ?x . ?f a ?y }";

    private static readonly Graph Model = Sparql.RandomGraph(seed: 1, size: 200);
    private static readonly TimeSpan Short = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan Long = TimeSpan.FromMinutes(1);

    [Fact]
    public void A_query_outside_the_subset_goes_to_leviathan()
    {
        var query = ParsedQuery.Parse(Sparql.Prefixes + "SELECT ?x { ?x a :A MINUS { ?x :p ?y } }");
        Assert.Equal("line 2: unexpected 'MINUS'", query.WhyOutsideSubset);
        Assert.Equal(
            Sparql.Run(Model, "SELECT ?x { ?x a :A FILTER NOT EXISTS { ?x :p ?y } }"),
            Sparql.Rows(new QueryEngine(Model).Select(query)));
    }

    [Theory]
    [InlineData("")]
    [InlineData("SELECT ?x { ?x a ")]
    [InlineData("SELECT ?x { ?x a nowhere:A }")]
    [InlineData("SELECT ?x { ?x :s 'open }")]
    [InlineData("SELECT ?x { ?x a :A BIND (1 AS ?x) }")]
    [InlineData("SELECT ?y (COUNT(*) AS ?n) { ?x :p ?y } GROUP BY ?x")]
    [InlineData("ASK { ?x a :A }")]
    public void What_is_not_a_select_query_is_refused(string query) =>
        Assert.StartsWith("The query cannot be run: ", Refusal(new(Model), query), StringComparison.Ordinal);

    [Fact]
    public void Every_truncation_of_a_query_is_outside_the_subset()
    {
        const string Query = Sparql.Prefixes + @"SELECT (MAX(?v) AS ?m) { ?x :p/^:q+ ?v FILTER (?v IN ('\u00e4\n', -1.5e3)) }";
        Assert.NotNull(ParsedQuery.Parse(Query).Syntax);
        Assert.All(Enumerable.Range(0, Query.Length), length => Assert.Null(ParsedQuery.Parse(Query[..length]).Syntax));
    }

    [Fact]
    public void A_slow_query_is_refused_by_the_name_of_its_limit() =>
        Assert.Contains("RULEC_MAX_QUERY_SECONDS", Refusal(new(Model, new(Short, Long)), Endless), StringComparison.Ordinal);

    [Fact]
    public void A_slow_regular_expression_ends_the_query_and_drops_no_row() => Assert.Contains(
        "RULEC_MAX_REGEX_MS",
        Refusal(new(Model, new(Long, Short)), $"SELECT ?x {{ FILTER (REGEX('{new string('a', 80)}!', '^(a|aa)+$')) }}"),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("FILTER (REGEX('a', 'a'))")]
    [InlineData("MINUS { ?y :p ?z }")]
    public void A_time_limit_can_be_raised_to_any_length(string pattern)
    {
        var engine = new QueryEngine(Model, new(TimeSpan.FromSeconds(int.MaxValue), TimeSpan.FromMilliseconds(int.MaxValue)));
        Assert.NotEqual(0, engine.Select($"{Sparql.Prefixes} SELECT ?x {{ ?x a :A {pattern} }}").RowCount);
    }

    [Fact]
    public void An_invalid_regular_expression_ends_the_query_and_drops_no_row() => Assert.Contains(
        "'(' is not valid", Refusal(new(Model), "SELECT ?x { FILTER (REGEX('a', '(')) }"), StringComparison.Ordinal);

    [Fact]
    public void A_running_query_can_be_cancelled()
    {
        using var cancellation = new CancellationTokenSource(Short);
        Assert.Throws<OperationCanceledException>(() => new QueryEngine(Model).Select(Endless, cancellation.Token));
    }

    [Fact]
    public void Threads_share_an_engine_and_a_parsed_query()
    {
        const string Query = "SELECT ?y (COUNT(*) AS ?n) { ?x :s ?s . ?y :p+ ?x FILTER (REGEX(LCASE(?s), 'bed')) } GROUP BY ?y";
        var engine = new QueryEngine(Sparql.RandomGraph(seed: 1, size: 200));
        var parsed = ParsedQuery.Parse(Sparql.Prefixes + Query);
        var results = ParallelEnumerable.Range(0, 32).Select(_ => Sparql.Rows(engine.Select(parsed))).ToList();
        Assert.All(results, rows => Assert.Equal(Sparql.Run(Model, Query), rows));
    }

    private static string Refusal(QueryEngine engine, string query) =>
        Assert.Throws<RuleCompilerException>(() => engine.Select(Sparql.Prefixes + query)).Message;
}
