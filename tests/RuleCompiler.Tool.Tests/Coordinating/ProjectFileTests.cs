using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests.Coordinating;

public sealed class ProjectFileTests : Workspace
{
    private const string Project = """
        models: exports\*.ifc
        packs: [rules]
        maps: [words.yaml]
        parameters: { leastWidth: 750 mm }
        decisions: decisions.yaml
        reports: [out/report.md]
        """;

    public ProjectFileTests()
    {
        Write("exports/a.ifc", DoorModel.Of([new("A", 700), new("B", 760), new("Hatch", 400)]));
        Write("exports/b.IFC", DoorModel.Of([new("C", 720)], project: "Q"));
        WritePack("rules", "Acme", "Item wide\n  Every Entry its width >= leastWidth.\n");
        Write("rules/map.yaml", "parameters:\n  leastWidth: { unit: mm, default: 900 }\nconcepts:\n  Entry: { is: Door }\n");
        Write("words.yaml", "concepts:\n  Entry: { is: Door, where: its Name != \"Hatch\" }\n");
        Write("decisions.yaml", $"- {{ rule: wide, element: [{DoorModel.IdOf("A")}, {DoorModel.IdOf("C")}], reason: Old }}\n");
    }

    [Fact]
    public void Check_alone_repeats_the_check_of_the_project()
    {
        Write("rulec.yaml", Project);

        var outcome = RulecHere("check", "--format", "json");

        Assert.Equal(["A", "C"], outcome.NamesWith("fail"));
        Assert.Equal(0, outcome.ExitCode);
        Assert.True(File.Exists(PathOf("out/report.md")));
    }

    [Fact]
    public void Packs_may_be_named_by_a_wildcard()
    {
        Write("client/a.snl", "There is a Door.");
        Write("client/b.snl", "There is a Stair.");
        Write("rulec.yaml", "models: exports/a.ifc\npacks: client/*.snl\n");

        Assert.Equal(["a-1", "b-1"], RulecHere("check", "--format", "json").RuleIds);
    }

    [Fact]
    public void The_command_line_goes_before_the_project_and_leaves_its_reports_alone()
    {
        Write("rulec.yaml", Project);

        var outcome = RulecHere("check", PathOf("exports/a.ifc"), "--set", "leastWidth=800", "--format", "json");

        Assert.Equal(["A", "B"], outcome.NamesWith("fail"));
        Assert.False(File.Exists(PathOf("out/report.md")));
    }

    [Fact]
    public void A_command_that_names_models_and_packs_does_not_read_the_project()
    {
        Write("rulec.yaml", "not: a project");

        Assert.Equal(
            3, RulecHere("check", PathOf("exports/a.ifc"), "-p", PathOf("rules"), "--format", "json").NamesWith("fail").Count);
    }

    [Theory]
    [InlineData("models:", "modles:", "rulec.yaml(1,1)", "Did you mean 'models'?")]
    [InlineData("leastWidth: 750 mm", "leastWidth: wide", "rulec.yaml(4)", "must be a length")]
    [InlineData(@"exports\*.ifc", "\"exports\\01.ifc\"", "rulec.yaml(1,9)", "single quotes")]
    [InlineData(@"exports\*.ifc", "\"C:\\Users\\a.ifc\"", "rulec.yaml(1,9)", "single quotes")]
    [InlineData(@"exports\*.ifc", "\"C:\\Jobs\\a.ifc\"", "rulec.yaml(1,9)", "single quotes")]
    [InlineData("decisions.yaml", "''", "rulec.yaml(5,12)", "Expected a path")]
    [InlineData("*.ifc", "*.ifczip", "*.ifczip", "no file matches")]
    [InlineData("out/report.md", "exports/../decisions.yaml", "decisions.yaml", "must end in")]
    public void A_mistake_is_refused_with_its_place(string right, string wrong, string place, string cause)
    {
        Write("rulec.yaml", Project.Replace(right, wrong, StringComparison.Ordinal));

        RulecHere("check").ShouldBeRefused(place, cause);
    }

    [Fact]
    public void A_suggested_pack_runs_once_the_sign_before_it_is_deleted()
    {
        RulecHere("init", House);
        var project = File.ReadAllText(PathOf("rulec.yaml"));
        var sign = project.LastIndexOf('#', project.IndexOf("- Residential", StringComparison.Ordinal));
        Write("rulec.yaml", project.Remove(sign, 1));

        Assert.Equal(["5.2.2-1"], RulecHere("check", "--only", "5.2.2", "--format", "json").RuleIds);
    }

    [Fact]
    public void Init_writes_a_project_that_runs_what_a_check_without_packs_does()
    {
        File.Copy(House, PathOf("my house #1.ifc"));
        File.Delete(PathOf("decisions.yaml"));
        var withoutProject = RulecHere("check", PathOf("my house #1.ifc"), "--only", "*classification*", "--format", "json");

        var advice = RulecHere("init").Output;
        var withProject = RulecHere("check", "--only", "*classification*", "--format", "json");

        Assert.Matches("suggested +Residential", advice);
        Assert.DoesNotContain("Mep", advice, StringComparison.Ordinal);
        Assert.All(
            [withoutProject, withProject],
            check => Assert.Equal("not-applicable",
                check.Rules.Select(rule => rule.GetProperty("verdict").GetString()).Distinct().Single()));
        RulecHere("init").ShouldBeRefused("rulec.yaml", "this exists");
    }
}
