using System.IO.Compression;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using System.Xml.Schema;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests;

public sealed partial class EvidenceTests : Workspace
{
    public const string OwnSill = "Every Window its sillAboveFloor >= 5 m.";
    public const string SillOfAnother = "If Bedroom Has Window then Bedroom its height <= Window its sillAboveFloor.";
    public const string Headroom = "Every Bedroom its headroom >= 5 m.";

    [Fact]
    public void A_finding_has_the_line_along_which_its_value_was_measured()
    {
        var finding = Findings(Check(House, OwnSill))[0];

        var line = Assert.Single(Each(finding, "evidence"));
        var points = line.GetProperty("points").Deserialize<double[][]>()!;
        Assert.Equal(("height", "sillAboveFloor"), (Text(line, "kind"), Text(line, "property")));
        Assert.Equal((Text(finding, "model"), Text(finding, "stepId")), (Text(line, "model"), Text(line, "stepId")));
        Assert.Equal(points[0][..2], points[1][..2]);
        Assert.Equal(0.9, points[1][2] - points[0][2], tolerance: 0.001);
    }

    [Theory]
    [InlineData(SillOfAnother)]
    [InlineData("Every Bedroom Has no Window whose (sillAboveFloor <= 5 m).")]
    public void A_finding_has_the_evidence_of_another_element_that_its_reason_names(string rule)
    {
        var findings = Findings(Check(House, rule));

        Assert.NotEmpty(findings);
        Assert.All(findings, finding =>
        {
            var measured = Text(Each(finding, "evidence")[0], "stepId");
            Assert.NotEqual(Text(finding, "stepId"), measured);
            Assert.Contains($"#{measured}", Text(finding, "reason"), StringComparison.Ordinal);
        });
    }

    [Fact]
    public void A_defined_word_has_the_evidence_of_the_measure_that_denies_it()
    {
        Write("acme/words.yaml", "properties:\n  lofty: { of: Space, type: boolean, formula: its headroom >= 5 m }\n");

        var finding = Findings(Check(House, "Every Bedroom is lofty."))[0];

        Assert.Equal("headroom", Text(Assert.Single(Each(finding, "evidence")), "property"));
    }

    [Fact]
    public void A_measure_that_is_not_to_blame_leaves_no_member()
    {
        var findings = Findings(Check(House, "Every Window its sillAboveFloor <= 5 m and its Name = \"none\"."));

        Assert.NotEmpty(findings);
        Assert.DoesNotContain(findings, finding => finding.TryGetProperty("evidence", out _));
    }

    [Fact]
    public void A_stored_graph_gives_the_same_evidence() =>
        Assert.Equal(Check(House, OwnSill).Output, Check(Write("same.nt", Graph()), OwnSill).Output);

    [Fact]
    public void An_unknown_finding_has_the_evidence_of_its_range()
    {
        var graph = Write("range.nt", Sill().Replace(Graph(), "\"1 9\"^^<urn:rulecompiler:range:m>"));

        var finding = Findings(Check(graph, OwnSill))[0];

        Assert.Equal("unknown", Text(finding, "verdict"));
        Assert.Single(Each(finding, "evidence"));
    }

    [Fact]
    public void Damaged_evidence_is_left_out_and_the_finding_stays()
    {
        var graph = Write("damaged.nt", Graph().Replace("\"height ", "\"height x ", StringComparison.Ordinal));

        var finding = Findings(Check(graph, OwnSill))[0];

        Assert.Equal("fail", Text(finding, "verdict"));
        Assert.False(finding.TryGetProperty("evidence", out _));
    }

    [Fact]
    public void A_report_with_evidence_serves_as_a_baseline()
    {
        var baseline = Write("old.json", Check(House, OwnSill).Output);

        Assert.Equal(0, Check(House, OwnSill, "--baseline", baseline).ExitCode);
    }

    [Fact]
    public void The_page_has_each_sill_on_the_plan_of_its_window()
    {
        Check(House, OwnSill, "--report", PathOf("r.html"));

        var page = JsonElement.Parse(File.ReadAllText(PathOf("r.html")).Split("application/json\">")[1].Split("</script>")[0]);
        var storeys = Each(Each(page, "rules")[0], "findings").ConvertAll(finding => (
            OfWindow: Text(Each(page, "elements")[finding.GetProperty("element").GetInt32()], "storey"),
            OfSill: Text(Each(page, "evidence")[finding.GetProperty("evidence").GetInt32()].GetProperty("strokes")[0],
                "storey")));
        Assert.Equal(2, storeys.Distinct().Count());
        Assert.All(storeys, each => Assert.Equal(each.OfWindow, each.OfSill));
    }

    [Fact]
    public void A_viewpoint_has_the_lines_of_the_json()
    {
        var findings = Findings(Check(House, OwnSill, "--report", PathOf("r.bcf")));

        var expected = findings.Select(finding => Each(finding, "evidence")[0].GetProperty("points").Deserialize<double[][]>()!);
        var lines = Viewpoint().Descendants("Line")
            .Select(line => line.Elements().Select(end => end.Elements().Select(part => (double)part).ToArray()).ToArray());
        Assert.Equal(expected, lines);
    }

    [SharedFact]
    public void A_viewpoint_with_lines_passes_its_schema()
    {
        Check(House, OwnSill, "--report", PathOf("r.bcf"));
        var schemas = new XmlSchemaSet();
        schemas.Add(null, Repository.Shared("schemas/bcf-2.1/visinfo.xsd"));

        Assert.NotEmpty(Viewpoint().Descendants("Line"));
        Viewpoint().Validate(schemas, (_, problem) => Assert.Fail(problem.Message));
    }

    [Fact]
    public void A_graph_and_an_ontology_declare_notes_and_evidence()
    {
        Rulec("ontology", WritePack("acme", "Acme", Headroom), "-o", PathOf("acme.nt"));

        string[] files = [Graph(Headroom), File.ReadAllText(PathOf("acme.nt"))];
        const string IsDeclared = "shape.headroom> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type>";
        Assert.All(files, file => Assert.Contains($"note:{IsDeclared}", file, StringComparison.Ordinal));
        Assert.All(files, file => Assert.Contains($"evidence:{IsDeclared}", file, StringComparison.Ordinal));
    }

    private Outcome Check(string model, string rule, params string[] more) =>
        Rulec(["check", model, "--pack", WritePack("acme", "Acme", rule), "--format", "json", .. more]);

    private string Graph(string rule = OwnSill)
    {
        Rulec("extract", House, "--pack", WritePack("acme", "Acme", rule), "-o", PathOf("house.nt"));
        return File.ReadAllText(PathOf("house.nt"));
    }

    private XDocument Viewpoint()
    {
        using var zip = ZipFile.OpenRead(PathOf("r.bcf"));
        return XDocument.Load(zip.Entries.Single(entry => entry.Name == "viewpoint.bcfv").Open());
    }

    private static List<JsonElement> Findings(Outcome outcome) => Each(outcome.Rules[0], "findings");

    private static List<JsonElement> Each(JsonElement owner, string name) => [.. owner.GetProperty(name).EnumerateArray()];

    private static string Text(JsonElement owner, string name) => owner.GetProperty(name).ToString();

    [GeneratedRegex("""(?<=fact:shape\.sillAboveFloor> )"[^"]*"\^\^<[^>]*>""")]
    private static partial Regex Sill();
}
