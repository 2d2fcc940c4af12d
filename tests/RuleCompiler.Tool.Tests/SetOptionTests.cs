using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests;

public sealed class SetOptionTests : Workspace
{
    private readonly string _pack;

    public SetOptionTests()
    {
        _pack = WritePack("p", "Acme", "Item wide\n  Every Door its width >= least.");
        Write("p/map.yaml", "parameters: { least: { unit: mm } }");
    }

    [Fact]
    public void One_bundle_and_one_graph_serve_every_value()
    {
        Rulec("compile", _pack, "-o", PathOf("p.spl"));
        Rulec("extract", House, "--pack", PathOf("p.spl"), "-o", PathOf("house.ttl"));
        int Check(params string[] options) => Rulec(["check", PathOf("house.ttl"), .. options, "-p", PathOf("p.spl")]).ExitCode;

        Assert.Equal(3, Check());
        Assert.Equal(0, Check("--set", "least=100"));
        Assert.Equal(1, Check("--set", "least=9 m"));
        Assert.Equal(1, Check("--map", Write("site.yaml", "parameters: { least: 9 m }")));
        Assert.Equal(0, Check("--map", PathOf("site.yaml"), "--set", "least=100"));
    }

    [Theory]
    [InlineData("r.txt", "Parameter least = 100 mm (--set)")]
    [InlineData("r.json", "\"origin\": \"--set\"")]
    [InlineData("r.html", "least = 100 mm (--set)")]
    public void A_report_says_where_a_value_came_from(string report, string expected)
    {
        Rulec("check", House, "-p", _pack, "--set", "least=0.1m", "--report", PathOf(report));

        Assert.Contains(expected, File.ReadAllText(PathOf(report)), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("laest=1", "Did you mean 'least'?")]
    [InlineData("least=yes", "must be a length")]
    [InlineData("least", "a name and a value")]
    public void A_wrong_setting_is_refused(string setting, string cause) =>
        Rulec("check", House, "-p", _pack, "--set", setting).ShouldBeRefused(cause);

    [Theory]
    [InlineData("least", 0)]
    [InlineData("laest", 2)]
    public void A_map_may_set_what_any_one_of_the_packs_declares(string name, int exitCode)
    {
        var other = WritePack("q", "Other", "There is a Door.");
        var map = Write("site.yaml", $"parameters: {{ {name}: 100 }}");

        Assert.Equal(exitCode, Rulec("check", House, "-p", _pack, other, "--map", map).ExitCode);
    }

    [Fact]
    public void An_example_sets_values_for_itself_alone()
    {
        const string Door = "elements: { Front: { is: Door, OverallWidth: 900 mm } }";
        Write("p/tests/a.yaml", $$"""
            { parameters: { least: 800 }, {{Door}}, expect: { wide: pass } }
            ---
            { parameters: { least: 1 m }, {{Door}}, expect: { wide: fail } }
            ---
            { {{Door}}, expect: { wide: unknown } }
            """);

        Assert.Contains("3 of 3 expectations met", Rulec("test", _pack).Output, StringComparison.Ordinal);
    }
}
