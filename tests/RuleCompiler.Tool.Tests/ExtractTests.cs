using System.Text.RegularExpressions;
using RuleCompiler.Bundles;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Answers;
using RuleCompiler.Runtime.Queries;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests;

public sealed partial class ExtractTests : Workspace
{
    [Theory]
    [InlineData("house.nt")]
    [InlineData("house.ttl")]
    [InlineData("house.owl")]
    public void A_full_or_pruned_graph_gives_the_same_report_as_its_model(string name)
    {
        // A quote, a backslash, markup, a line break, a decomposed accent and a character outside the basic plane.
        var awkward = File.ReadAllText(House)
            .Replace("'Bedroom 2'", @"'Bedroom ""2"" \\ <&> \X\0D\X\0Ae\X2\0301\X0\ \X4\0001F600\X0\'", StringComparison.Ordinal);
        var model = Write("my house.ifc", awkward);
        var expected = Check(model);
        Assert.Contains("<&>", string.Concat(expected.NamesWith("fail")), StringComparison.Ordinal);

        Assert.Equal(CheckAreas(model), CheckAreas(Extract(name, model)));
        Assert.Equal(expected, Check(Extract(name, model, "--pack", "Residential")));
    }

    [Fact]
    public void The_counts_say_what_a_pack_lets_go()
    {
        var pack = Write("doors.snl", "Every Door its OverallWidth > 0.");
        var doors = File.ReadLines(House).Count(line => line.Contains("IFCDOOR(", StringComparison.Ordinal));

        var output = Rulec("extract", House, "--pack", pack, "-o", PathOf("doors.nt")).Output;

        // A door keeps its GlobalId, its name and its width.
        Assert.Matches($@"elements +{doors} +[1-9]\d+ +\d+\nvalues +{3 * doors} +[1-9]\d+ ", output);
    }

    [Theory]
    [InlineData("Residential")]
    [InlineData("ModelQuality")]
    public void The_totals_are_those_of_the_whole_graph_whatever_the_pack(string pack)
    {
        IEnumerable<string> Totals(params string[] options) => Rulec(["extract", .. options, House, "-o", PathOf("a.nt")])
            .Output.Split('\n')[1..3].Select(row => row.Split(' ')[^1]);

        Assert.Equal(Totals(), Totals("--pack", pack));
    }

    [Fact]
    public void A_graph_that_was_pruned_for_other_rules_is_refused() =>
        Check(Extract("doors.ttl", House, "--pack", Write("doors.snl", "Every Door its OverallWidth > 0.")))
            .ShouldBeRefused("doors.ttl", "that Residential needs");

    [Fact]
    public void A_graph_that_was_cut_at_a_line_end_is_refused()
    {
        var lines = File.ReadAllLines(Extract("house.nt", House, "--pack", "Residential"));

        Check(Write("cut.nt", string.Join('\n', lines[..^1]))).ShouldBeRefused("cut.nt", "cut short");
    }

    [Theory]
    [InlineData("other.ttl", "<urn:a:a> <urn:a:b> <urn:a:c> .", "not a graph that rulec extract wrote")]
    [InlineData("newer.ttl", "<urn:rulecompiler:graph> <urn:rulecompiler:core:format> 2e0 .", "format 2")]
    [InlineData("broken.ttl", "<urn:a:a> \"", "cannot be read")]
    [InlineData("entities.owl", "<!DOCTYPE a [<!ENTITY b \"c\">]><a/>", "cannot be read")]
    public void A_file_that_is_no_graph_of_ours_is_refused(string name, string text, string cause) =>
        Check(Write(name, text)).ShouldBeRefused(name, cause);

    [Fact]
    public void A_graph_and_a_model_are_checked_as_one()
    {
        var annex = Write("annex.ifc", File.ReadAllText(House));

        var mixed = CheckAreas(annex, Extract("house.ttl", House));

        Assert.NotEmpty(mixed.NamesWith("fail"));
        Assert.Equal(CheckAreas(annex, House).NamesWith("fail"), mixed.NamesWith("fail"));
    }

    [Fact]
    public void A_full_graph_leaves_the_rules_that_measure_distances_unknown()
    {
        var pack = Write("doors.snl", "Every Door its width > 0.\nEvery Door its distance to Window < 99 m.");

        var outcome = Rulec("check", Extract("house.nt", House), "--pack", pack, "--format", "json");

        Assert.Equal(["pass", "unknown"], outcome.Rules.Select(rule => rule.GetProperty("verdict").GetString()));
    }

    [Fact]
    public void The_runtime_alone_runs_a_bundle_on_a_graph()
    {
        Rulec("compile", "Residential", "-o", PathOf("pack.spl"));
        var graph = Graph.Load(Extract("house.nt", House, "--pack", "Residential"));

        var results = RuleRunner.Run(Bundle.Load(PathOf("pack.spl")), graph);

        var failures = results.SelectMany(result => result.Findings).Where(finding => finding.Verdict == Verdict.Fail);
        Assert.Equal(Check(House).NamesWith("fail"), failures.Select(finding => finding.Name));
    }

    [Fact]
    public void The_query_in_the_manual_finds_the_small_living_room()
    {
        var query = SparqlBlock().Match(File.ReadAllText(Repository.PathOf("docs/graph.md"))).Groups[1].Value;

        var rows = Row.All(new QueryEngine(Graph.Load(Extract("house.ttl", House))).Select(query));

        Assert.Contains("Living room", rows.Select(row => row.Text("name")));
    }

    [Fact]
    public void A_name_that_ends_in_pl_gives_facts() =>
        Assert.Contains("space(space714).", File.ReadAllLines(Extract("house.pl", House)));

    // These rules need no distances, which a graph holds only for a pack.
    private static Outcome CheckAreas(params string[] models) =>
        Rulec(["check", .. models, "--pack", "Residential", "--only", "5.2.*", "--format", "json"]);

    private static Outcome Check(string model) => Rulec("check", model, "--pack", "Residential", "--format", "json");

    private string Extract(string name, params string[] arguments)
    {
        var outcome = Rulec(["extract", .. arguments, "-o", PathOf(name)]);
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        return PathOf(name);
    }

    [GeneratedRegex("```sparql(.*?)```", RegexOptions.Singleline)]
    private static partial Regex SparqlBlock();
}
