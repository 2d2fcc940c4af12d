using System.IO.Compression;
using RuleCompiler.Files;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests;

public sealed class FileNameTests : Workspace
{
    [Fact]
    public void Composed_and_decomposed_names_give_one_bundle()
    {
        const string Rule = "Every Door its width >= 1 m.";

        Rulec("compile", Write("one/T\u00FCren.snl", Rule), "-o", PathOf("one.spl"));
        Rulec("compile", Write("two/Tu\u0308ren.snl", Rule), "-o", PathOf("two.spl"));

        Assert.Equal(File.ReadAllBytes(PathOf("one.spl")), File.ReadAllBytes(PathOf("two.spl")));
    }

    [Theory]
    [InlineData("con.1.json", true)]
    [InlineData(@"out\AUX\report.html", true)]
    [InlineData("out/nul .csv", true)]
    [InlineData("at 10:30.html", true)]
    [InlineData("why?.md", true)]
    [InlineData(@"..\.reports/console.html", false)]
    [InlineData("report.con.html", false)]
    public void Windows_objects_to_devices_and_to_some_characters(string path, bool objects) =>
        Assert.Equal(objects, FileNames.ObjectionOfWindows(path) is not null);

    [Fact]
    public void No_file_of_a_bundle_is_named_like_a_device()
    {
        Rulec("compile", Write("rules.snl", "Item CON.1\n  Every Door its width >= 1 m."), "-o", PathOf("rules.spl"));

        using var bundle = ZipFile.OpenRead(PathOf("rules.spl"));
        Assert.Contains("%43ON.1-1.rq", bundle.Entries.Select(entry => entry.Name));
        Assert.Contains("FAIL CON.1-1", Rulec("check", House, "--pack", PathOf("rules.spl")).Output, StringComparison.Ordinal);
    }
}
