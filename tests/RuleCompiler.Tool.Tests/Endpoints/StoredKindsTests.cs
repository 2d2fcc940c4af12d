using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests.Endpoints;

/// <summary>Graphs that were extracted for other words than those which they are checked with.</summary>
public sealed class StoredKindsTests(Virtuoso virtuoso, Oxigraph oxigraph)
    : Workspace, IClassFixture<Virtuoso>, IClassFixture<Oxigraph>
{
    private const string Rules = """
        Every Space its purpose = "Rest".
        There is no Space whose purpose = "Food".
        Every Space its purpose exists.
        Every Storey has Quiet.
        """;

    [Fact]
    public void A_stored_graph_gets_the_kinds_of_the_new_words_alone_and_beside_a_model()
    {
        var graph = PathOf("house.nt");
        var annex = Write("annex.ifc", File.ReadAllText(House));
        Rulec("extract", House, "--pack", Pack("Food"), "-o", graph);

        Assert.NotEqual(Rulec(Check("Food", House)).NamesWith("fail"), Rulec(Check("Rest", House)).NamesWith("fail"));
        Assert.Equal(Rulec(Check("Rest", House)).NamesWith("fail"), Rulec(Check("Rest", graph)).NamesWith("fail"));
        Assert.Equal(
            Rulec(Check("Rest", House, annex)).NamesWith("fail").Order(),
            Rulec(Check("Rest", graph, annex)).NamesWith("fail").Order());
    }

    [VirtuosoTheory]
    [InlineData("Rest")]
    [InlineData("Food")]
    public void A_graph_on_virtuoso_gives_the_local_report(string kindWhenKept)
    {
        Outcome OnServer(string[] check) => Rulec(
            name => name is "RULEC_ENDPOINT_USER" or "RULEC_ENDPOINT_PASSWORD" ? "dba" : null,
            [.. check, "--endpoint", virtuoso.Address]);

        AssertSameOnServer(kindWhenKept, OnServer);
    }

    [OxigraphTheory]
    [InlineData("Rest")]
    [InlineData("Food")]
    public void A_graph_on_oxigraph_gives_the_local_report(string kindWhenKept) =>
        AssertSameOnServer(kindWhenKept, check => Rulec([.. check, "--endpoint", oxigraph.Address]));

    private void AssertSameOnServer(string kindWhenKept, Func<string[], Outcome> onServer)
    {
        var graph = onServer(Check(kindWhenKept, House, "--keep-graph")).Error.Split("--graph ")[1].Split('\n')[0];

        var remote = onServer(Check("Rest", "--graph", graph));

        Assert.True(remote.ExitCode == 1, remote.Error);
        Assert.Equal(Rulec(Check("Rest", House)).Output, remote.Output);
    }

    private string[] Check(string kind, params string[] more) => ["check", "--pack", Pack(kind), "--format", "json", .. more];

    private string Pack(string kindOfBedrooms)
    {
        Write($"{kindOfBedrooms}/map.yaml", $$"""
            dictionaries: { purposes: { bedroom: {{kindOfBedrooms}}, kitchen: Food, living: [Rest, Food] } }
            properties: { purpose: { of: Space, from: [LongName, ObjectType], dictionary: purposes } }
            concepts: { Quiet: { is: Space, where: its purpose = "Rest" } }
            """);
        return WritePack(kindOfBedrooms, "Acme", Rules);
    }
}
