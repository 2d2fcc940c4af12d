using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests;

public sealed class UsageTests : Workspace
{
    [Theory]
    [InlineData("chekc a.ifc", "no command 'chekc'. Did you mean 'check'?")]
    [InlineData("check a.ifc --pakc Residential", "no option '--pakc'. Did you mean '--pack'?")]
    [InlineData("check", "needs a model")]
    [InlineData("check --pack Residential", "needs a model")]
    [InlineData("check a.ifc --pack Residential --format xml", "'xml'")]
    [InlineData("check a.ifc --pack Residential --report a.pdf", "a.pdf: a report's name must end in .json")]
    [InlineData("check a.ifc --pack ", "empty")]
    [InlineData("check Residential --pack a.ifc", "as in: rulec check house.ifc --pack Residential")]
    [InlineData("check a.ifc --pack Residential --only 5.2.2-11", "Did you mean '5.2.2-1'?")]
    [InlineData("check a.ifc --pack Residential --baseline .", "this is a folder")]
    [InlineData("check a.ifc --pack a.nupkg", "a.nupkg: there is no such file.")]
    [InlineData("compile Residential -o a.spl --pack-version v2", "--pack-version(1,1)")]
    [InlineData("serve --port abc", "--port needs a whole number")]
    [InlineData("diff Residential", "NEW is missing")]
    [InlineData("extract -o a.nt", "needs a model")]
    [InlineData("extract -o a.nt --pack Residential a.ifc", "a.ifc: the file does not exist")]
    [InlineData("integrity --pack Residential a.rvt", "a.rvt: the file does not exist")]
    [InlineData("compile Residential", "--output")]
    [InlineData("compile Residential -o rules.snl", "must end in .spl")]
    public void A_mistake_on_the_command_line_gets_one_line(string commandLine, string expected) =>
        Rulec(commandLine.Split(' ')).ShouldBeRefused(expected);

    [Fact]
    public void Help_is_a_success_only_when_it_was_asked_for()
    {
        var (asked, bare) = (Rulec("--help"), Rulec());

        Assert.Contains("compile", asked.Output, StringComparison.Ordinal);
        Assert.Equal((0, 2, asked.Output), (asked.ExitCode, bare.ExitCode, bare.Output));
    }

    [Fact]
    public void Help_can_be_asked_for_as_a_command() => Assert.Equal(Rulec("check", "--help"), Rulec("help", "check"));

    [Fact]
    public void A_report_below_a_file_is_refused_before_any_is_written()
    {
        var reports = new[] { "--report", PathOf("ok.json"), "--report", Write("file", "") + "/in/a.html" };

        Rulec(["check", House, "-p", "Residential", .. reports]).ShouldBeRefused("file is not a folder");
        Assert.False(File.Exists(PathOf("ok.json")));
    }

    [Fact]
    public void A_bundle_is_not_compiled_over_itself()
    {
        Rulec("compile", "Residential", "-o", PathOf("a.spl"));

        Rulec("compile", PathOf("a.spl"), "--no-optimize", "-o", PathOf("a.spl")).ShouldBeRefused("also an input");
    }

    [Theory]
    [InlineData("check")]
    [InlineData("compile")]
    [InlineData("test")]
    [InlineData("extract")]
    [InlineData("integrity")]
    [InlineData("ontology")]
    [InlineData("diff")]
    [InlineData("show")]
    [InlineData("serve")]
    public void Every_option_is_in_the_manual(string command)
    {
        var manual = File.ReadAllText(Repository.PathOf("docs/cli.md"));
        var options = Rulec(command, "--help").Output.Split(' ', ',', '\r', '\n')
            .Where(word => word.StartsWith("--", StringComparison.Ordinal) && word != "--help")
            .ToList();

        Assert.NotEmpty(options);
        Assert.All(options, option => Assert.Contains($"`{option}", manual, StringComparison.Ordinal));
    }
}
