using System.IO.Compression;
using System.Xml.Linq;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests.Coordinating;

public sealed class DecisionTests : Workspace
{
    private const string Wide = "Item wide\n  Every Door its width >= 800 mm.\n";

    private static readonly string AcceptA = $"- rule: Acme/wide-1\n  element: {DoorModel.IdOf("A")}\n  reason: Listed wall\n";

    [Theory]
    [InlineData(762.0, "value: 762 mm", null)]
    [InlineData(790.0, "value: 762 mm", null)]
    [InlineData(761.7, "value: 762 mm", null)]
    [InlineData(762.0, "values: { width: 30 in }", null)]
    [InlineData(762.0, "until: 2030-01-15", null)]
    [InlineData(760.0, "value: 762 mm", "width is now 760 mm, which is worse")]
    [InlineData(760.0, "value: 0.8 m", "width is now 760 mm, which is worse")]
    [InlineData(762.0, "values: { height: 1 mm }", "width is now 762 mm, for which it gives no value")]
    [InlineData(762.0, "values: { width: 0.1 m2 }", "width is now 762 mm, for which it gives no value")]
    [InlineData(762.0, "until: 2030-01-14", "it ran out on 2030-01-14")]
    [InlineData(762.0, "verdict: unknown", "the finding now fails")]
    [InlineData(null, "value: 762 mm", "the finding is now unknown")]
    [InlineData(900.0, "by: A reviewer", "there is no such finding any more")]
    public void A_finding_stays_accepted_until_its_value_gets_worse_or_its_day_passes(double? width, string term, string? lapse)
    {
        var outcome = Check([new("A", width)], $"{AcceptA}  {term}\n", "--format", "json");

        var decisions = outcome.Json.GetProperty("decisions");
        Assert.Equal(lapse, decisions.GetProperty("stale").EnumerateArray().Select(each =>
            each.GetProperty("why").GetString()).SingleOrDefault());
        Assert.Equal(lapse is null ? 1 : 0, decisions.GetProperty("accepted").GetInt32());
        Assert.Equal(lapse is null || width == 900, outcome.ExitCode == 0);
    }

    [Fact]
    public void A_decision_on_a_value_does_not_excuse_a_later_fault_of_another_kind()
    {
        var pack = WritePack("acme", "Acme", "Item wide\n  Every Door its width >= 800 mm and its Name != \"A\".\n");
        var decisions = Write("decisions.yaml", $"{AcceptA}  value: 762 mm\n");

        var outcome = RulecHere("check", Write("doors.ifc", DoorModel.Of([new("A", 900)])), "-p", pack, "--decisions", decisions);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("the finding is about something else", outcome.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void One_decision_does_not_excuse_a_second_element_with_the_same_id() =>
        Assert.Equal(1, Check([new("A", 700), new("A", 700)], AcceptA).ExitCode);

    [Fact]
    public void A_decision_on_a_rule_that_is_gone_is_listed_with_its_line() => Assert.Contains(
        "decisions.yaml(4): tall-1: no pack of this check has the rule",
        Check([new("A", 700)], AcceptA + "- { rule: tall-1, reason: Old }\n").Output,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("accepted")]
    [InlineData("known")]
    [InlineData("allowed")]
    public void Every_format_and_the_exit_code_agree_on_a_finding_that_is_not_open(string standing)
    {
        var model = Write("doors.ifc", DoorModel.Of([new("A", 700)]));
        string[] check =
            ["check", model, "-p", WritePack("acme", "Acme", Wide.Replace("wide", "wide warning", StringComparison.Ordinal))];
        string[] excuse = standing switch
        {
            "accepted" => ["--decisions", Write("decisions.yaml", AcceptA)],
            "known" => ["--baseline", Write("old.json", Rulec([.. check, "--format", "json"]).Output)],
            _ => ["--allow-warnings"],
        };
        string[] texts = ["json", "csv", "xml", "md", "txt", "html"];

        var outcome = Rulec(
            [.. check, .. excuse, .. texts.Append("bcf").SelectMany(format => new[] { "--report", PathOf($"r.{format}") })]);

        Assert.Equal((1, 0), (Rulec(check).ExitCode, outcome.ExitCode));
        Assert.All(texts.SkipLast(1), format => Assert.Matches($@"\b{standing}\b", File.ReadAllText(PathOf($"r.{format}"))));
        Assert.Contains($"\"standing\":{{\"name\":\"{standing}\"", File.ReadAllText(PathOf("r.html")), StringComparison.Ordinal);
        Assert.Empty(XElement.Load(PathOf("r.xml")).Descendants("failure"));
        using var zip = ZipFile.OpenRead(PathOf("r.bcf"));
        var markup = XElement.Load(zip.Entries.Single(entry => entry.Name == "markup.bcf").Open());
        Assert.Contains(standing, markup.Descendants("Labels").Select(label => label.Value));
    }

    [Theory]
    [InlineData("- rule: wide-1\n", "(1,3)", "'reason' is missing")]
    [InlineData("- { rule: wide-1, reason: x, untill: 2030-01-01 }\n", "(1,30)", "Did you mean 'until'?")]
    [InlineData("- { rule: wide-1, reason: x, until: 30.6.2030 }\n", "(1,37)", "a day such as")]
    [InlineData("- { rule: wide-1, reason: x, value: \"0,76 m\" }\n", "(1,37)", "a number with its unit")]
    [InlineData("- rule: [\n", "decisions.yaml(", "not valid YAML")]
    public void A_mistake_in_the_file_is_refused_with_its_place(string text, string place, string cause) =>
        Check([new("A", 700)], text).ShouldBeRefused(place, cause);

    private Outcome Check(Door[] doors, string decisions, params string[] options) => RulecHere(
    [
        "check", Write("doors.ifc", DoorModel.Of(doors)), "-p", WritePack("acme", "Acme", Wide),
        "--decisions", Write("decisions.yaml", decisions), .. options,
    ]);
}
