using System.Text;
using System.Text.Json;
using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Checker;
using RuleCompiler.Checker.Reports;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Answers;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Tool.Commands;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Tests;

public sealed class ReportTests
{
    [Fact]
    public void The_text_gives_a_summary_and_then_the_worst_first()
    {
        var report = Report(
            Result("1", Verdict.Pass),
            Result("2", Verdict.Unknown, Room(Verdict.Unknown, 7, "Hall", "no area"), Room(Verdict.Unknown, 9, null, "no area")),
            new(Rule("3", Severity.Warning), Verdict.Fail, "the model has no such element"),
            Result("4", Verdict.Fail, Room(Verdict.Unknown, 7, "Hall", "no area"), Room(Verdict.Fail, 8, "Den", "too small")),
            new(Rule("5"), Verdict.NotApplicable, "the model has no Ramp"),
            new(Rule("6"), Verdict.Error, "the query took too long"));

        Assert.Equal(
            """
            Checked house.ifc against Acme 1.0.0
            6 rules: 1 could not be run, 2 failed, 1 unknown, 1 passed, 1 not applicable
            25% could be decided: 1 of 4 checks of an element, by the 5 rules that applied
            4 open issues: 1 not run, 1 in the data, 1 warning, 1 unknown

            ERROR 6-1  Text of 6.
              the query took too long

            FAIL 4-1  Text of 4.
              1 room, on Level 1
                Den, Level 1  [IfcSpace #8 guid8]
                  too small

            WARNING 3-1  Text of 3.
              the model has no such element

            UNKNOWN no area
              2 rooms, on Level 1; it blocks 2-1, 4-1
                Hall, Level 1  [IfcSpace #7 guid7]
                (no name), Level 1  [IfcSpace #9 guid9]

            Passed: 1-1
            Not applicable: 5-1, as the model has no Ramp
            --all lists every finding.

            """,
            Text(report));
    }

    [Fact]
    public void A_long_list_is_cut_with_a_count_unless_all_is_asked_for()
    {
        var rooms = Enumerable.Range(1, 25).Select(id => Room(Verdict.Fail, id, "Room", "too small"));
        var report = Report(Result("1", Verdict.Fail, [.. rooms]));

        Assert.Equal(10, Text(report).Split("[IfcSpace").Length - 1);
        Assert.Contains("... and 15 more\n", Text(report), StringComparison.Ordinal);
        Assert.Equal(25, Text(report, new(ListAll: true)).Split("[IfcSpace").Length - 1);
    }

    [Fact]
    public void A_check_to_which_no_rule_applies_says_so() =>
        Assert.Contains("No rule found anything", Text(Report(Result("1", Verdict.NotApplicable))), StringComparison.Ordinal);

    [Fact]
    public void A_name_cannot_steer_the_terminal_or_forge_a_line()
    {
        var report = Report(Result("1", Verdict.Fail, Room(Verdict.Fail, 1, "a\e[2J\nPassed: 1-1\u202E", "small")));

        var text = Text(report, new(UseColor: true));

        Assert.Contains("a [2J Passed: 1-1 , Level 1", text, StringComparison.Ordinal);
        Assert.Contains("\e[31mFAIL\e[0m", text, StringComparison.Ordinal);
    }

    [Fact]
    public void The_json_has_the_contracted_members_and_keeps_any_name()
    {
        const string Name = "\"卧室\" \\ \n</script>";
        using var stream = new MemoryStream();

        JsonReport.Write(Report(Result("5.2", Verdict.Fail, Room(Verdict.Fail, 514, Name, "area is 8.2 m²"))), stream);

        var expected = JsonElement.Parse($$"""
            [{ "id": "5.2-1", "item": "5.2", "pack": "Acme", "severity": "error", "text": "Text of 5.2.",
               "sentence": "Sentence of 5.2.", "verdict": "fail", "reason": null, "passed": 0, "failed": 1, "unknown": 0,
               "findings": [{ "verdict": "fail", "model": "house.ifc", "stepId": 514, "globalId": "guid514",
                              "ifcClass": "IfcSpace", "name": {{JsonSerializer.Serialize(Name)}}, "number": null,
                              "storey": "Level 1", "reason": "area is 8.2 m²" }] }]
            """);
        var json = Encoding.UTF8.GetString(stream.ToArray());
        Assert.True(JsonElement.DeepEquals(expected, JsonElement.Parse(json).GetProperty("rules")), json);
        Assert.Contains("m²", json, StringComparison.Ordinal);
    }

    [Fact]
    public void A_query_error_gives_exit_code_2_whatever_is_allowed()
    {
        var report = Report(Result("1", Verdict.Fail), new(Rule("2", Severity.Warning), Verdict.Error));
        report.Allowance = new(Unknown: true, Warnings: true);

        Assert.Equal(ExitCode.Error, ExitPolicy.Decide(report));
    }

    private static string Text(CheckReport report, TextOptions? options = null)
    {
        using var stream = new MemoryStream();
        TextReport.Write(report, stream, options ?? new());
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private static CheckReport Report(params RuleResult[] results)
    {
        var pack = new Bundle(new("Acme", "1.0.0", null, []), [.. results.Select(r => r.Rule)], new PlanBuilder().Build(), []);
        return new(["house.ifc"], [new(pack, results)], []);
    }

    private static RuleResult Result(string item, Verdict verdict, params Finding[] findings) =>
        new(Rule(item), verdict, passed: null, findings);

    private static Rule Rule(string item, Severity severity = Severity.Error) => new(
        new($"{item}-1", item, $"Sentence of {item}.", new("rules.snl", 1, 1, 1, 1), RuleKind.Every, new($"queries/{item}.rq"),
            new(new(), new(), [], [])),
        new(item, severity, $"Text of {item}."),
        new("", null, null));

    private static Finding Room(Verdict verdict, int stepId, string? name, string reason)
    {
        var graph = new GraphBuilder();
        (string Predicate, string? Text)[] values =
        [
            (Iris.IfcClass, "IfcSpace"), (Iris.Storey, "Level 1"),
            (ValueSource.Attribute("GlobalId").Iri, $"guid{stepId}"), (ValueSource.Attribute("Name").Iri, name),
        ];
        foreach (var (predicate, text) in values.Where(value => value.Text is not null))
        {
            graph.Add(graph.Element("house.ifc", stepId), graph.Iri(predicate), graph.Text(text!));
        }

        return new(verdict, new ElementInfo(graph.Build(), RdfTerm.OfElement("house.ifc", stepId)), () => reason);
    }
}
