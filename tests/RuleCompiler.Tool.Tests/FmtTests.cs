using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests;

public sealed class FmtTests : Workspace
{
    private const string Untidy = "Item a  There is a Door .";
    private const string Tidy = "Item a\n  There is a Door.\n";

    [Fact]
    public void A_check_names_the_untidy_files_and_writes_nothing()
    {
        var untidy = Write("pack/deep/a.SNL", Untidy);
        Write("pack/b.snl", Tidy);

        var outcome = Rulec("fmt", "--check", PathOf("pack"));

        Assert.Equal(1, outcome.ExitCode);
        Assert.Equal(untidy + "\n", outcome.Output);
        Assert.Equal(Untidy, File.ReadAllText(untidy));
    }

    [Fact]
    public void Only_untidy_rule_files_are_written()
    {
        var untidy = Write("pack/a.snl", Untidy);
        string[] others = [Write("pack/b.snl", Tidy), Write("pack/map.yaml", "a:   1"), Write("pack/more/obj/c.snl", Untidy)];
        var longAgo = new DateTime(2001, 1, 1, 0, 0, 0, DateTimeKind.Utc);
        Array.ForEach(others, path => File.SetLastWriteTimeUtc(path, longAgo));

        var outcome = Rulec("fmt", PathOf("pack") + "/*");

        Assert.Equal(0, outcome.ExitCode);
        Assert.Equal(Tidy, File.ReadAllText(untidy));
        Assert.All(others, path => Assert.Equal(longAgo, File.GetLastWriteTimeUtc(path)));
        Assert.Contains("map.yaml: left as it is, since only .snl files are formatted.", outcome.Error);
        Assert.Equal(0, Rulec("fmt", "--check", PathOf("pack")).ExitCode);
    }

    [Fact]
    public void A_file_with_a_syntax_error_is_left_and_does_not_stop_the_others()
    {
        const string Broken = "Every  Door its width >= .";
        var broken = Write("a.snl", Broken);
        var untidy = Write("b.snl", Untidy);

        var outcome = Rulec("fmt", broken, untidy);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Matches(@"a\.snl\(1,\d+\): error SNL", outcome.Error);
        Assert.Equal(Broken, File.ReadAllText(broken));
        Assert.Equal(Tidy, File.ReadAllText(untidy));
    }

    [Fact]
    public void A_wrong_path_is_refused_before_anything_is_written()
    {
        var untidy = Write("a.snl", Untidy);

        Rulec("fmt", untidy, PathOf("b.snl")).ShouldBeRefused("b.snl: there is no such file or folder.");
        Rulec("fmt", Path.GetDirectoryName(Write("maps/a.yaml", ""))!).ShouldBeRefused("there is no .snl file here.");
        Assert.Equal(Untidy, File.ReadAllText(untidy));
    }
}
