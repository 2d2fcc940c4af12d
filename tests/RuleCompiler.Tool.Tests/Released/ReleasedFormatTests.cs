using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests.Released;

/// <summary>Files as users stored them. They are never written again: a new format gets a folder of its own.</summary>
public sealed class ReleasedFormatTests : Workspace
{
    private static readonly string Bundle = Stored("rules.spl");
    private static readonly string Graph = Stored("house.ttl");

    [Theory]
    [InlineData]
    [InlineData("--no-optimize")]
    public void A_bundle_of_format_1_runs_on_a_graph_of_format_1(params string[] options)
    {
        var outcome = Rulec(["check", Graph, "--pack", Bundle, "--format", "json", .. options]);

        Assert.Equal(
            [
                "area-1 0 1", "light-1 2 1", "doors-1 2 1", "doors-2 8 2", "names-1 11 0", "stair-1 0 0",
                "client.1-1 7 4", "client.1-2 0 0",
            ],
            outcome.Rules.Select(rule => $"{rule.GetProperty("id")} {rule.GetProperty("passed")} {rule.GetProperty("failed")}"));
        Assert.Contains("width is 600 mm, but must be at least 750 mm", outcome.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void The_plan_of_a_bundle_of_format_1_extracts_what_its_queries_need()
    {
        List<string?> Failing(string model) => Rulec("check", model, "--pack", Bundle, "--format", "json").NamesWith("fail");

        Assert.Equal(Failing(Graph), Failing(House));
    }

    [Fact]
    public void A_pack_that_has_grown_runs_the_rules_that_a_graph_of_format_1_serves()
    {
        const string NewRules = "Every Wall its length > 0 m.\nEvery Space its travel distance to Door <= 99 m.\n";
        var grown = Write("grown.snl", $"Every Door its width >= 750 mm.\n{NewRules}");

        var outcome = Rulec("check", Graph, "--pack", grown, "--format", "json");

        Assert.Equal(["fail", "unknown", "unknown"], outcome.Rules.Select(rule => rule.GetProperty("verdict").GetString()));
        Assert.Contains("lacks the class Wall", outcome.Output, StringComparison.Ordinal);
        Assert.Equal(2, Rulec("check", Graph, "--pack", Write("other.snl", NewRules)).ExitCode);
    }

    private static string Stored(string name) => Repository.PathOf($"tests/RuleCompiler.Tool.Tests/Released/format-1/{name}");
}
