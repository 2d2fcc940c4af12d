using RuleCompiler.Checker.Endpoints;
using RuleCompiler.Tool.Tests.Ids;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests.Endpoints;

public sealed class VirtuosoTests(Virtuoso server) : Workspace, IClassFixture<Virtuoso>
{
    [VirtuosoTheory]
    [InlineData("basics", "Duplex_A_20110907.ifc")]
    [InlineData("language", "Handbuch_Heizung.ifc")]
    [InlineData("language", "Bonsai_simple.ifc")]
    [InlineData("geometry", "Duplex_A_20110907.ifc")]
    [InlineData("speed", "Duplex_A_20110907.ifc")]
    [InlineData("../ids/real/Statsbygg_Architectural.ids", "Duplex_A_20110907.ifc")]
    public void The_server_gives_the_local_report(string pack, string model)
    {
        var check = Arguments(pack, model);

        AssertSame(Rulec(check), OnServer(check));
    }

    [VirtuosoTheory]
    [InlineData("language", "Handbuch_Heizung.ifc")]
    [InlineData("geometry", "Duplex_A_20110907.ifc")]
    public void A_kept_graph_is_checked_again_without_its_model(string pack, string model)
    {
        var check = Arguments(pack, model);
        var graph = OnServer([.. check, "--keep-graph"]).Error.Split("--graph ")[1].Split('\n')[0];

        AssertSame(Rulec(check), OnServer([.. check[..^1], "--graph", graph]));
        OnServer(["check", "--pack", "Residential", "--graph", graph]).ShouldBeRefused("that Residential needs");
    }

    [VirtuosoTheory]
    [InlineData(@"C:\\users\\u0041 \\U00000022")]
    [InlineData(@"a\X\0D\X\0A""b"" & 50% + \X2\5367\X0\ \X4\0001F600\X0\")]
    public void A_name_comes_back_from_the_server_as_it_went(string name)
    {
        var model = Write("house.ifc", File.ReadAllText(House).Replace("Bedroom 1 door", name, StringComparison.Ordinal));
        string[] check = ["check", "--pack", Write("a.snl", "Every Door its width >= 800 mm."), "--format", "json", model];
        var graph = OnServer([.. check, "--keep-graph"]).Error.Split("--graph ")[1].Split('\n')[0];

        AssertSame(Rulec(check), OnServer([.. check[..^1], "--graph", graph]));
    }

    [VirtuosoTheory]
    [InlineData("Inclusive")]
    [InlineData("Exclusive")]
    [InlineData("Digits")]
    [InlineData("pattern")]
    public void Restrictions_of_ids_give_the_local_report(string part)
    {
        var restrictions = RestrictionCases.Restrictions.Where(each => each.Contains(part, StringComparison.Ordinal));
        var ids = Write("a.ids", RestrictionCases.Ids(restrictions));
        string[] check = ["check", "--pack", ids, "--format", "json", Write("values.ifc", RestrictionCases.Model)];

        AssertSame(Rulec(check), OnServer(check));
    }

    private static void AssertSame(Outcome local, Outcome remote)
    {
        Assert.True(local.ExitCode == remote.ExitCode, remote.Error);
        Assert.Equal((local.Output, local.Error), (remote.Output, remote.Error));
    }

    private static string[] Arguments(string pack, string model) =>
        ["check", "--pack", Repository.Shared($"acceptance/{pack}"), "--format", "json", Repository.Shared($"models/{model}")];

    // A new Virtuoso database has the login dba, with that password.
    private Outcome OnServer(string[] arguments) =>
        Rulec(name => name == EndpointSettings.TokenVariable ? null : "dba", [.. arguments, "--endpoint", server.Address]);
}
