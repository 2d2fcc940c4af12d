using System.IO.Compression;
using System.Xml.Linq;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests.Coordinating;

public sealed class IssueTests : Workspace
{
    private const string Rules = """
        Item wide "Doors are wide."
          Every Door its width >= 800 mm or (its Name contains "hatch" and its width >= 500 mm).
        Item rated "Doors state a rating." warning
          Every Door its fireRating exists.
        Item roomy
          Every Door its width <= 3 m.
        Item ramps
          Every Ramp its Name exists.
        """;

    private static readonly Door[] Doors =
    [
        new("A", 790, "Near"), new("B", 600, "Narrow"), new("C", 600, "Narrow"), new("D", 900), new("E", null), new("F", null),
    ];

    [Fact]
    public void Findings_with_one_fix_are_one_issue_and_the_worst_comes_first()
    {
        var lines = Check(DoorModel.Of(Doors)).Output.Split('\n');

        Assert.Contains("4 open issues: 2 in the design, 1 warning, 1 unknown", lines);
        Assert.Equal(
            ["  2 doors of type 'Narrow'", "  1 door of type 'Near'", "  6 doors", "  2 doors; it blocks wide-1, roomy-1"],
            lines.Where(line => line is [' ', ' ', not ' ', ..]));
    }

    [Fact]
    public void A_reason_leaves_out_an_exception_that_is_not_the_case()
    {
        var reason = Check(DoorModel.Of(Doors), "--format", "json").Rules[0].GetProperty("findings")[0].GetProperty("reason");

        Assert.Equal("width is 790 mm, but must be at least 800 mm", reason.GetString());
    }

    [Fact]
    public void People_get_values_in_the_units_of_the_model_and_programs_in_those_of_the_rule()
    {
        var model = DoorModel.Of([new("A", 762)], inInches: true);

        Assert.Contains("width is 30 in, but must be at least 31.5 in", Check(model).Output, StringComparison.Ordinal);
        Assert.Contains("width is 762 mm", Check(model, "--format", "json").Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Every Ramp its Name exists.", "the model has no Ramp")]
    [InlineData("Every Office its Name exists.", "no Space of the model counts as Office")]
    [InlineData("Every Door whose width > 5 m, its Name exists.", "no Door meets the condition: width > 5 m")]
    [InlineData("If Office Has Door Then Door its Name exists.", "no Office meets the condition: Office Has Door")]
    [InlineData("Every Door its Name exists unless count of (Beam) = 0.", "the model has no Beam")]
    public void A_rule_that_did_not_apply_says_what_matched_nothing(string sentence, string reason)
    {
        var rule = Rulec("check", House, "-p", Write("idle.snl", sentence), "--format", "json").Rules[0];

        Assert.StartsWith(reason, rule.GetProperty("reason").GetString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_topic_keeps_its_id_in_the_next_export_but_not_in_another_project()
    {
        var first = Topics(DoorModel.Of(Doors));
        var next = Topics(DoorModel.Of(Doors.Reverse().Append(new("G", 610, "Narrow")), firstId: 900));
        var other = Topics(DoorModel.Of(Doors, project: "Q"));

        Assert.Equal(first.Keys.Order(), next.Keys.Order());
        Assert.Empty(first.Keys.Intersect(other.Keys));

        // The new door is in the views of two of the four.
        Assert.Equal(2, first.Count(topic => ViewpointOf(topic.Value) != ViewpointOf(next[topic.Key])));
        Assert.All(first.Values, markup => Assert.Single(markup.Descendants("ModifiedDate")));

        static string? ViewpointOf(XElement markup) => markup.Element("Viewpoints")?.Attribute("Guid")?.Value;
    }

    [Fact]
    public void A_topic_about_a_clash_selects_both_partners()
    {
        var rule = Write("clash.snl", "Every Space whose LongName = \"Living room\", not passesThrough another Space as twin.");
        var twin = Write("twin.ifc", File.ReadAllText(House).Replace("IFCSPACE('0b", "IFCSPACE('3b", StringComparison.Ordinal));
        Rulec("check", House, twin, "-p", rule, "--report", PathOf("r.bcf"));

        using var zip = ZipFile.OpenRead(PathOf("r.bcf"));
        var view = XElement.Load(zip.Entries.First(entry => entry.Name == "viewpoint.bcfv").Open());
        Assert.Equal(
            ["0ba5VhB9u4PqHPcFGsq2rn", "3ba5VhB9u4PqHPcFGsq2rn"],
            view.Descendants("Selection").Elements().Select(component => component.Attribute("IfcGuid")?.Value));
    }

    [Fact]
    public void In_markdown_a_name_is_no_markup_link_or_mention()
    {
        var model = DoorModel.Of([new("A", 600, "<img src=x> [a](http://b) @team `x`")]);

        var markdown = Check(model, "--format", "markdown").Output;

        Assert.Contains("\\<img src=x\\> \\[a\\](http:\u2060//b) @\u2060team \\`x\\`", markdown, StringComparison.Ordinal);
        Assert.Contains("**FAIL** Doors are wide. `wide-1`", markdown, StringComparison.Ordinal);
    }

    private Outcome Check(string model, params string[] options) =>
        Rulec(["check", Write("doors.ifc", model), "-p", WritePack("acme", "Acme", Rules), .. options]);

    private Dictionary<string, XElement> Topics(string model)
    {
        Check(model, "--report", PathOf("r.bcf"));
        using var zip = ZipFile.OpenRead(PathOf("r.bcf"));
        return zip.Entries.Where(entry => entry.Name == "markup.bcf")
            .ToDictionary(entry => entry.FullName, entry => XElement.Load(entry.Open()));
    }
}
