using RuleCompiler.Tool.Tests.Ids;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests.Endpoints;

public sealed class OxigraphTests(Oxigraph server) : Workspace, IClassFixture<Oxigraph>
{
    public static TheoryData<string> ShippedPacks =>
    [
        .. new DirectoryInfo(Repository.PathOf("rulepacks")).EnumerateDirectories()
            .Where(folder => folder.Name != "Core" && folder.GetFiles("pack.yaml").Length > 0)
            .Select(folder => folder.Name),
    ];

    [OxigraphTheory]
    [MemberData(nameof(ShippedPacks))]
    public void A_shipped_pack_gives_the_local_report(string pack) => AssertSameOnServer(House, pack);

    [OxigraphFact]
    public void Notes_and_evidence_give_the_local_report() =>
        AssertSameOnServer(House, Write("sills.snl", $"{EvidenceTests.Headroom}\n{EvidenceTests.SillOfAnother}"));

    [OxigraphFact]
    public void Patterns_bounds_and_digits_of_ids_give_the_local_report() => AssertSameOnServer(
        Write("values.ifc", RestrictionCases.Model), Write("all.ids", RestrictionCases.Ids(RestrictionCases.Restrictions)));

    [OxigraphFact]
    public void Patterns_and_comparisons_of_snl_give_the_local_report()
    {
        string[] patterns =
        [
            @"\w+", @"\W", ".", "...", @"a\sb", @"a\Sb", @"\d+", "[a-z-[aeiou]]+", @"[^\W_]+", @"\p{IsGreek}+", "[a&&b]", "a{",
            @"\<", "(?i)[^a]",
        ];
        var rules = patterns.Select(pattern => $"Every Wall its Name matches '{pattern}'.")
            .Append("Every Wall its Name equals 'a'.");

        AssertSameOnServer(Write("values.ifc", RestrictionCases.Model), Write("all.snl", string.Join('\n', rules)));
    }

    [OxigraphFact]
    public async Task A_graph_that_was_written_as_turtle_is_loaded_and_checked()
    {
        const string Graph = "urn:test:house";
        string[] check = ["check", "--pack", "Accessibility", "--format", "json"];
        Rulec("extract", House, "--pack", "Accessibility", "-o", PathOf("house.ttl"));

        await server.Load(PathOf("house.ttl"), Graph);

        Assert.Equal(Rulec([.. check, House]), Rulec([.. check, "--endpoint", server.Address, "--graph", Graph]));
    }

    [OxigraphTheory]
    [InlineData("(?!Bed).*")]
    [InlineData(@"\w{1,500}")]
    public void A_pattern_that_the_server_cannot_run_is_an_error_and_no_pass(string pattern)
    {
        var rules = Write("a.snl", $"There is no Door its Name matches '{pattern}'.");

        Rulec("check", House, "--pack", rules, "--endpoint", server.Address).ShouldBeRefused("cannot run the pattern");
    }

    private void AssertSameOnServer(string model, string pack)
    {
        string[] check = ["check", model, "--pack", pack, "--format", "json"];
        var local = Rulec(check);
        var remote = Rulec([.. check, "--endpoint", server.Address]);

        Assert.NotEmpty(local.Rules);
        Assert.True(local.ExitCode == remote.ExitCode, remote.Error);
        Assert.Equal(local.Output, remote.Output);
    }
}
