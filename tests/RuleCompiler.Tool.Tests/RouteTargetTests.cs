using RuleCompiler.Bundles.Plans;
using RuleCompiler.Ifc.Extraction;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests;

public sealed class RouteTargetTests : Workspace
{
    private const string Rule = "Every Space its travel distance to Goal <= 0.1 m.";

    [Theory]
    [InlineData("is external", "fail", "to the nearest Goal (")]
    [InlineData("its Name = \"no such door\"", "fail", "infinite, as no route leads to any Goal")]
    [InlineData("its width / (its height - its height) > 1", "unknown", "is a Goal")]
    public void The_members_of_the_concept_are_the_targets(string condition, string verdict, string reason)
    {
        var outcome = Check(House, Pack("pack", condition, "Every Space its travel distance to Goal <= 100 m. " + Rule));

        Assert.NotEmpty(outcome.NamesWith(verdict));
        Assert.Contains(reason, outcome.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_stored_graph_serves_only_the_target_that_it_was_extracted_for()
    {
        var pack = Pack("outer", "is external");
        var graph = Extract("house.nt", House, "--pack", pack);

        Assert.Equal(Check(House, pack).NamesWith("fail"), Check(graph, pack).NamesWith("fail"));
        Check(graph, Pack("inner", "is not external")).ShouldBeRefused("house.nt", "the routes to Goal");
        Check(Extract("whole.nt", House), pack).ShouldBeRefused("whole.nt", "the routes to Goal");
    }

    [Fact]
    public void Graphs_that_were_extracted_apart_are_refused()
    {
        var pack = Pack("outer", "is external");
        var annex = Write("annex.ifc", File.ReadAllText(House));

        Rulec("check", Extract("house.nt", House, "--pack", pack), annex, "--pack", pack).ShouldBeRefused("extracted together");
    }

    [Theory]
    [InlineData("SELECT ?element WHERE {")]
    [InlineData("SELECT ?s WHERE { ?s ?p ?o }")]
    public void A_damaged_query_names_its_target(string query)
    {
        var plan = PlanText.Parse($"class Space\n  value fact:route.travel-ab\ntarget ab Goal\n  |{query}\n");

        var error = Assert.Throws<RuleCompilerException>(() => ModelExtractor.Extract([House], plan));

        Assert.Contains("query for Goal", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_diff_sees_that_a_target_has_changed()
    {
        var diff = Rulec("diff", Pack("outer", "is external"), Pack("inner", "is not external"));

        Assert.Contains("rules-1", diff.Output, StringComparison.Ordinal);
    }

    private static Outcome Check(string model, string pack) => Rulec("check", model, "--pack", pack, "--format", "json");

    private string Pack(string folder, string condition, string rules = Rule)
    {
        Write($"{folder}/map.yaml", $"concepts:\n  Goal: {{ is: Door, where: {condition} }}\n");
        return WritePack(folder, "Acme", rules);
    }

    private string Extract(string name, params string[] arguments)
    {
        Assert.Equal(0, Rulec(["extract", .. arguments, "-o", PathOf(name)]).ExitCode);
        return PathOf(name);
    }
}
