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

    [VirtuosoTheory]
    [InlineData("Every Door its load >= 20 W.")]
    [InlineData("Every Door its load * its load / its load <= 12 W.")]
    [InlineData("Every Door its load is unique.")]
    [InlineData("Every Space sum of (Door its load where Space isContaining Door) >= 30 W.")]
    [InlineData("Every Door opensOnto Space.")]
    public void The_server_reads_ranges_and_gaps_as_the_local_engine_does(string rule)
    {
        var model = Write("ranges.ifc", """
            ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;
            #1=IFCSPACE('1',$,'Hall',$,$,$,$,$,$,$,$);
            #2=IFCDOOR('2',$,'Closed range',$,$,$,$,$,$,$,$,$,$);
            #3=IFCPROPERTYBOUNDEDVALUE('Load',$,IFCPOWERMEASURE(40.),IFCPOWERMEASURE(15.),$,$);
            #4=IFCPROPERTYSET('4',$,'P',$,(#3));
            #5=IFCRELDEFINESBYPROPERTIES('5',$,$,$,(#2),#4);
            #6=IFCDOOR('6',$,'Open range',$,$,$,$,$,$,$,$,$,$);
            #7=IFCPROPERTYBOUNDEDVALUE('Load',$,$,IFCREAL(30.),$,$);
            #8=IFCPROPERTYSET('8',$,'P',$,(#7));
            #9=IFCRELDEFINESBYPROPERTIES('9',$,$,$,(#6),#8);
            #10=IFCRELCONTAINEDINSPATIALSTRUCTURE('10',$,$,$,(#2),#1);
            ENDSEC;END-ISO-10303-21;
            """);
        var map = Write("map.yaml", "properties: { load: { unit: W, from: P.Load } }");
        string[] check = ["check", "--pack", Write("a.snl", rule), "--map", map, "--format", "json", model];
        var local = Rulec(check);

        Assert.NotEmpty(local.NamesWith("unknown"));
        AssertSame(local, OnServer(check));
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
        Rulec(
            name => name is EndpointSettings.UserVariable or EndpointSettings.PasswordVariable ? "dba" : null,
            [.. arguments, "--endpoint", server.Address]);
}
