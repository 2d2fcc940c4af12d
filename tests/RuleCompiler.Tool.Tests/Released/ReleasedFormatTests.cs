using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests.Released;

/// <summary>Files as users stored them. They are never written again: a new format gets a folder of its own.</summary>
public sealed class ReleasedFormatTests : Workspace
{
    private const string Revision2 = "format-1-revision-2";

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

    [Fact]
    public void A_baseline_of_the_first_release_knows_all_its_findings()
    {
        var outcome = Rulec("check", Graph, "--pack", Bundle, "--baseline", Stored("baseline.json"));

        Assert.Contains("0 new, 9 known, 0 fixed", outcome.Output, StringComparison.Ordinal);
        Assert.Equal(0, outcome.ExitCode);
    }

    [Fact]
    public void A_project_of_revision_2_opens_with_its_bundle_graph_baseline_and_decisions()
    {
        var outcome = RulecHere("check", "--project", Stored("rulec.yaml", Revision2), "--format", "json");

        var findings =
            from rule in outcome.Rules
            from finding in rule.GetProperty("findings").EnumerateArray()
            select $"{rule.GetProperty("id")} {finding.GetProperty("verdict")} {finding.GetProperty("standing")}";
        Assert.Equal(["doors-1 fail accepted", "doors-2 unknown accepted", "escape-1 fail known"], findings);
        Assert.Contains("clearOpening is between 320 and 600 mm", outcome.Output, StringComparison.Ordinal);
        Assert.Contains("at most 15 m (limit), by the table limit, row 1 (Bedroom)", outcome.Output, StringComparison.Ordinal);
        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
    }

    [Theory]
    [InlineData]
    [InlineData("--no-optimize")]
    public void A_bundle_of_revision_2_extracts_its_kinds_measures_and_routes(params string[] options)
    {
        var bundle = Stored("rules.spl", Revision2);

        var outcome = Rulec(["check", House, "--pack", bundle, "--set", "leastWidth=750", "--format", "json", .. options]);

        Assert.Equal(["Bedroom 1 door", "Bedroom 1"], outcome.NamesWith("fail"));
        Assert.Equal(["Bedroom 1 door"], outcome.NamesWith("unknown"));
    }

    private static string Stored(string name, string format = "format-1") =>
        Repository.PathOf($"tests/RuleCompiler.Tool.Tests/Released/{format}/{name}");
}
