using System.Net;
using System.Text;
using System.Web;
using RuleCompiler.Checker.Endpoints;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests.Endpoints;

/// <summary>Against a server on 127.0.0.1 that counts what it is sent, and answers the rules' queries badly.</summary>
public sealed class FaultyServerTests : Workspace
{
    private const string Token = "s3cret-token";

    private readonly List<string> _updates = [];

    private bool IsDropped => _updates is [.., var last] && last.StartsWith("DROP", StringComparison.Ordinal);

    [Theory]
    [InlineData("fails", "answered 500: no room for Bearer ***")]
    [InlineData("refuses", "RULEC_ENDPOINT_USER")]
    [InlineData("redirects", "answered 307, a redirect to '/elsewhere'")]
    [InlineData("sends a page", "not a whole SPARQL result")]
    [InlineData("runs out of time", "only part of a result")]
    [InlineData("cuts results", "cut a result short")]
    [InlineData("loses triples", "queries on the graph see 2")]
    public void A_bad_answer_ends_the_check_and_the_graph_is_removed(string fault, string cause)
    {
        using var server = Serve((query, context) => Answer(fault, query, context), out var address);

        var outcome = Rulec(variable => variable.EndsWith("TOKEN", StringComparison.Ordinal) ? Token : null, Check(address));

        outcome.ShouldBeRefused(address, cause);
        Assert.StartsWith("DROP SILENT GRAPH <urn:rulecompiler:check:", _updates[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void A_graph_that_outlives_its_silent_removal_is_named()
    {
        using var server = Serve((_, _) => Count(2), out var address);

        Assert.Matches("warning: the graph urn:rulecompiler:check:.* could not be removed", Rulec(Check(address)).Error);
    }

    [Fact]
    public void An_address_that_takes_no_updates_gets_a_hint()
    {
        using var server = Serve((_, _) => Count(0), out var address, updateStatus: 405);

        Rulec(Check(address)).ShouldBeRefused("answered 405", "--update-endpoint");
    }

    [Fact]
    public void Results_may_have_a_byte_order_mark_unbound_cells_and_members_of_their_own()
    {
        var results = SparqlResults.Parse(Encoding.UTF8.GetBytes("\uFEFF" + """
            { "results": { "distinct": false, "bindings": [{ "b": { "type": "literal", "value": "x", "xml:lang": "en" } }] },
              "head": { "link": [], "vars": ["a", "b"] } }
            """));

        Assert.Equal([default, RdfTerm.OfText("x")], Assert.Single(results!.Rows));
    }

    [Fact]
    public void A_server_that_stalls_is_given_up()
    {
        using var server = Serve((_, _) => null, out var address);
        using var client = new SparqlClient(new(new(address), new(address)) { Limits = new() { MaxQuerySeconds = 1 } });

        var failure = Assert.Throws<RuleCompilerException>(() => client.Select("SELECT * {}", "urn:g", CancellationToken.None));

        Assert.Contains("RULEC_MAX_QUERY_SECONDS", failure.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_port_that_nobody_listens_on_gives_one_line() =>
        Rulec(Check($"http://127.0.0.1:{Virtuoso.FreePort()}/sparql")).ShouldBeRefused("cannot be reached");

    [Fact]
    public void A_password_in_the_address_is_refused_and_not_repeated()
    {
        var outcome = Rulec(Check($"http://me:{Token}@127.0.0.1/sparql"));

        outcome.ShouldBeRefused("must not hold credentials");
        Assert.DoesNotContain(Token, outcome.Error, StringComparison.Ordinal);
    }

    private static string[] Check(string address) =>
        ["check", House, "--pack", "Residential", "--only", "5.2.2-1", "--endpoint", address];

    private static string Count(long rows) => $$"""
        { "head": { "vars": ["n"] }, "results": { "bindings": [
          { "n": { "type": "literal", "datatype": "http://www.w3.org/2001/XMLSchema#integer", "value": "{{rows}}" } }] } }
        """;

    private string Answer(string fault, string query, HttpListenerContext context)
    {
        if (query.Contains("?s ?p ?o", StringComparison.Ordinal) && (IsDropped || fault != "loses triples"))
        {
            return Count(IsDropped ? 0 : _updates.Sum(update => update.Count(c => c == '\n') - 1));
        }

        context.Response.StatusCode = fault switch { "fails" => 500, "refuses" => 403, "redirects" => 307, _ => 200 };
        context.Response.Headers.Add(fault == "runs out of time" ? "X-SQL-State" : "Location", "/elsewhere");
        return fault switch
        {
            "fails" => $"no room for {context.Request.Headers["Authorization"]}",
            "sends a page" => "<html>",
            _ => Count(2), // One row for any query, which counts say should have two.
        };
    }

    /// <param name="answer">The body for a query; null for no answer at all.</param>
    /// <param name="address">Where the server listens.</param>
    /// <param name="updateStatus">Its answer to an update.</param>
    private HttpListener Serve(Func<string, HttpListenerContext, string?> answer, out string address, int updateStatus = 200)
    {
        var server = new HttpListener { Prefixes = { (address = $"http://127.0.0.1:{Virtuoso.FreePort()}/") } };
        server.Start();
        _ = Task.Run(async () =>
        {
            while (server.IsListening)
            {
                var context = await server.GetContextAsync();
                using var body = new StreamReader(context.Request.InputStream);
                var form = HttpUtility.ParseQueryString(await body.ReadToEndAsync());
                _updates.AddRange(form.GetValues("update") ?? []);
                context.Response.StatusCode = form["update"] is null ? 200 : updateStatus;
                if ((form["query"] is { } query ? answer(query, context) : "") is { } text)
                {
                    context.Response.Close(Encoding.UTF8.GetBytes(text), willBlock: true);
                }
            }
        });
        return server;
    }
}
