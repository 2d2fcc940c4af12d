using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Queries;
using RuleCompiler.Runtime.Tests.Queries;

namespace RuleCompiler.Runtime.Tests;

/// <summary>Alone, because every collection of garbage that another test causes would walk these deep stacks.</summary>
[Collection(nameof(RunAlone))]
public class DeepInputTests
{
    [Theory]
    [InlineData("{ ")]
    [InlineData("{ } UNION { ?x :none ?y } ")]
    [InlineData("MINUS { ")]
    public void A_query_too_deep_for_the_stack_is_refused(string part) => Assert.Contains(
        "too long or too deeply nested",
        Refusal($"SELECT ?x {{ {string.Concat(Enumerable.Repeat(part, 200_000))} }}"),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("MINUS ", '{')]
    [InlineData("MINUS { } FILTER ", '(')]
    [InlineData("MINUS { } ?x ", '(')]
    [InlineData("MINUS { } ?x :p ", '(')]
    public void The_longest_query_that_leviathan_takes_cannot_overflow_its_stack(string start, char bracket) =>
        Assert.NotEmpty(Refusal($"SELECT ?x {{ {start}{new string(bracket, 99_000)}"));

    [Theory]
    [InlineData("house.ttl", "<urn:a> <urn:b> ", "( ")]
    [InlineData("house.ttl", "<urn:a> <urn:b> ", "[ a ")]
    [InlineData("house.owl", $"<rdf:RDF xmlns:rdf='{Namespaces.Rdf}'>", "<rdf:Description><rdf:value>")]
    [InlineData("house.owl", $"<rdf:RDF xmlns:rdf='{Namespaces.Rdf}'>", "<rdf:Description rdf:about='urn:a'><rdf:value>")]
    public void A_graph_too_deep_for_the_stack_is_refused(string name, string start, string level)
    {
        using var folder = new ScratchFolder();
        var path = folder.Write(name, start + string.Concat(Enumerable.Repeat(level, 200_000)));

        Assert.Throws<RuleCompilerException>(() => Graph.Load(path));
    }

    /// <summary>On a stack of a known size. Optimised frames are so small that a larger one may hold the query.</summary>
    private static string Refusal(string query)
    {
        var engine = new QueryEngine(Sparql.RandomGraph(seed: 1, size: 20));
        Exception? failure = null;
        var thread = new Thread(() => failure = Record.Exception(() => engine.Select(Sparql.Prefixes + query)), 1 << 20);
        thread.Start();
        thread.Join();
        return Assert.IsType<RuleCompilerException>(failure).Message;
    }
}
