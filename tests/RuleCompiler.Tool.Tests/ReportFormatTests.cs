using System.IO.Compression;
using System.Xml.Linq;
using System.Xml.Schema;
using Microsoft.VisualBasic.FileIO;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests;

public sealed class ReportFormatTests : Workspace
{
    private const string Awkward = "=1+1, \"x\" <b>\u0001";

    private const string Rules = """
        Item doors "Wide & tall."
          Every Door its width >= 750 mm.
        Item rooms
          Every Bedroom its area >= 5 m2.
          Every Space its Name exists.
          Every Ramp its Name exists.
          There is a Ramp.
        """;

    private readonly Outcome _json;

    public ReportFormatTests()
    {
        const string AwkwardInStep = @"=1+1, ""x"" <b>\X\01";
        Write("house.ifc", File.ReadAllText(House).Replace("Bedroom 1 door", AwkwardInStep, StringComparison.Ordinal));
        WritePack("acme", "Acme", Rules);
        _json = Check("--report", PathOf("r.csv"), "--report", PathOf("r.xml"), "--report", PathOf("r.bcf"));
    }

    [Fact]
    public void The_csv_agrees_with_the_json_and_holds_no_formula()
    {
        using var csv = new TextFieldParser(PathOf("r.csv")) { Delimiters = [","], TrimWhiteSpace = false };
        var headings = csv.ReadFields()!;
        var rows = _json.Rules.Select(_ => headings.Zip(csv.ReadFields()!).ToDictionary()).ToList();

        Assert.True(csv.EndOfData);
        Assert.Equal([0xEF, 0xBB, 0xBF], File.ReadAllBytes(PathOf("r.csv"))[..3]);
        Assert.Equal(_json.Rules.Select(rule => rule.GetProperty("verdict").GetString()), rows.Select(row => row["verdict"]));
        Assert.Equal(($"'{Awkward}", Hash), (rows[0]["name"], rows[0]["packHash"]));
        Assert.Equal(("Acme/doors-1", "doors-1"), (rows[0]["packRule"], rows[0]["rule"]));
    }

    [Fact]
    public void In_junit_an_unknown_rule_is_not_green()
    {
        var suite = XElement.Load(PathOf("r.xml")).Element("testsuite")!;

        Assert.Equal(
            ["failure", "error", null, "skipped", "failure"],
            suite.Elements("testcase").Select(test => test.Elements().SingleOrDefault()?.Name.LocalName));
        Assert.Equal(("2", "1"), (suite.Attribute("failures")?.Value, suite.Attribute("errors")?.Value));
        Assert.Contains(Hash, suite.Element("properties")!.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_bcf_topic_selects_the_failed_elements_and_aims_at_them()
    {
        using var zip = ZipFile.OpenRead(PathOf("r.bcf"));
        var view = XElement.Load(zip.Entries.First(entry => entry.Name == "viewpoint.bcfv").Open());
        double[] Vector(string name) => [.. view.Descendants(name).Elements().Select(part => (double)part)];
        var (eye, direction) = (Vector("CameraViewPoint"), Vector("CameraDirection"));

        Assert.Equal(3, zip.Entries.Count(entry => entry.Name == "snapshot.png"));
        Assert.Equal(
            _json.Rules[0].GetProperty("findings")[0].GetProperty("globalId").GetString(),
            view.Descendants("Component").Single().Attribute("IfcGuid")!.Value);

        // The door is in the wall at x = 3.33 m, about 4 m above the ground.
        Assert.InRange(eye[2] + (direction[2] * (3.33 - eye[0]) / direction[0]), 3.5, 4.5);
    }

    [Fact]
    public void Each_bcf_topic_has_an_entry_for_its_folder()
    {
        using var zip = ZipFile.OpenRead(PathOf("r.bcf"));

        var topics = zip.Entries.Where(entry => entry.Name == "markup.bcf").Select(entry => entry.FullName[..^entry.Name.Length]);
        Assert.Equal(topics, zip.Entries.Where(entry => entry.Name.Length == 0).Select(entry => entry.FullName));
    }

    [Fact]
    public void Two_packs_of_one_name_keep_their_own_topics_and_known_findings()
    {
        var twin = WritePack("twin", "Acme", "Item doors\nEvery Door its width >= 5 m.");
        var baseline = Write("old.json", Check("--pack", twin, "--report", PathOf("both.bcf")).Output);

        using var zip = ZipFile.OpenRead(PathOf("both.bcf"));
        Assert.Equal(4, zip.Entries.Where(entry => entry.Name == "markup.bcf").DistinctBy(entry => entry.FullName).Count());
        Assert.Equal(0, Check("--pack", twin, "--baseline", baseline).ExitCode);
    }

    [Fact]
    public void A_report_does_not_replace_its_baseline()
    {
        var baseline = Write("old.json", _json.Output);

        Check("--baseline", baseline, "--report", PathOf("acme/../old.json")).ShouldBeRefused("also an input");
    }

    [Fact]
    public void A_report_does_not_replace_its_baseline_where_case_is_ignored()
    {
        var baseline = Write("b.json", _json.Output);
        if (!File.Exists(PathOf("B.json")))
        {
            // This folder tells case apart, so it is given the answers of one that does not.
            File.Copy(baseline, PathOf("B.json"));
            File.SetLastWriteTimeUtc(PathOf("B.json"), File.GetLastWriteTimeUtc(baseline));
        }

        Check("--baseline", baseline, "--report", PathOf("B.json")).ShouldBeRefused("also an input");
    }

    [Fact]
    public void A_report_that_another_program_holds_is_refused_before_the_check()
    {
        using var held = File.Open(PathOf("r.csv"), FileMode.Open, FileAccess.ReadWrite, FileShare.None);

        Check("--report", PathOf("r.csv")).ShouldBeRefused("r.csv: cannot be written, as another program has it open.");
    }

    [Fact]
    public void A_second_run_writes_the_same_bcf()
    {
        Check("--report", PathOf("again.bcf"));

        Assert.Equal(File.ReadAllBytes(PathOf("r.bcf")), File.ReadAllBytes(PathOf("again.bcf")));
    }

    [SharedFact]
    public void The_bcf_and_junit_files_pass_their_schemas()
    {
        ZipFile.ExtractToDirectory(PathOf("r.bcf"), PathOf("bcf"));
        (string Pattern, string Schema)[] kinds =
        [
            ("r.xml", "JUnit.xsd"), ("bcf.version", "bcf-2.1/version.xsd"), ("markup.bcf", "bcf-2.1/markup.xsd"),
            ("*.bcfv", "bcf-2.1/visinfo.xsd"),
        ];
        Assert.All(kinds, kind =>
        {
            var schemas = new XmlSchemaSet();
            schemas.Add(null, Repository.Shared($"schemas/{kind.Schema}"));
            var files = Directory.GetFiles(PathOf("."), kind.Pattern, System.IO.SearchOption.AllDirectories);
            Assert.NotEmpty(files);
            Assert.All(files, file => XDocument.Load(file).Validate(schemas, (_, problem) => Assert.Fail(problem.Message)));
        });
    }

    [Fact]
    public void Known_findings_do_not_fail_a_later_export()
    {
        File.Move(PathOf("house.ifc"), PathOf("house-v2.ifc"));
        var baseline = Write("old.json", _json.Output);

        var outcome = Rulec("check", PathOf("house-v2.ifc"), "--pack", PathOf("acme"), "--baseline", baseline);

        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("Against the baseline: 0 new, 2 known, 0 fixed", outcome.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void New_findings_fail_and_those_that_are_gone_are_fixed()
    {
        WritePack("acme", "Acme", Rules.Replace(">= 750 mm", "<= 750 mm", StringComparison.Ordinal));

        var outcome = Check("--baseline", Write("old.json", _json.Output));

        Assert.Equal(1, outcome.ExitCode);
        Assert.Equal(
            Awkward, Assert.Single(outcome.Rules[0].GetProperty("fixed").EnumerateArray()).GetProperty("name").GetString());
        Assert.Equal("new", outcome.Rules[0].GetProperty("findings")[0].GetProperty("status").GetString());
        Assert.Equal("known", outcome.Rules[1].GetProperty("findings")[0].GetProperty("status").GetString());
    }

    [Theory]
    [InlineData("[1]")]
    [InlineData("{ \"rules\": [{ \"id\": \"a\"")]
    public void A_baseline_that_is_no_report_is_refused(string text) =>
        Check("--baseline", Write("old.json", text)).ShouldBeRefused("old.json", "JSON report");

    private string Hash => _json.Json.GetProperty("packs")[0].GetProperty("hash").GetString()!;

    private Outcome Check(params string[] options) =>
        Rulec(["check", PathOf("house.ifc"), "--pack", PathOf("acme"), "--format", "json", .. options]);
}
