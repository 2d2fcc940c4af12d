using System.IO.Compression;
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

    [Fact]
    public void No_file_of_a_bundle_is_named_like_a_device()
    {
        Rulec("compile", Write("rules.snl", "Item CON.1\n  Every Door its width >= 1 m."), "-o", PathOf("rules.spl"));

        using var bundle = ZipFile.OpenRead(PathOf("rules.spl"));
        Assert.Contains("%43ON.1-1.rq", bundle.Entries.Select(entry => entry.Name));
        Assert.Contains("FAIL CON.1-1", Rulec("check", House, "--pack", PathOf("rules.spl")).Output, StringComparison.Ordinal);
    }
}
