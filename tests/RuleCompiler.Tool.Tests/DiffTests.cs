using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests;

public sealed class DiffTests : Workspace
{
    private const string Rules = "Item doors \"Wide doors.\"\n  Every Door its width >= 850 mm.\n";

    [Theory]
    [InlineData(Rules, "No rule or term has changed")]
    [InlineData("# A comment.\n" + Rules, "No rule or term has changed")]
    [InlineData("Item doors \"Wide doors.\"\n  EVERY Door its width ≥ 0.85 m", "patch version step, to 1.2.4")]
    [InlineData("Item doors \"Broad doors.\"\n  Every Door its width >= 850 mm.", "patch version step")]
    [InlineData(Rules + "  Every Door its Name exists.", "minor version step, to 1.3.0")]
    [InlineData("Item doors \"Wide doors.\"\n  Every Door its width >= 900 mm.", "major version step, to 2.0.0")]
    [InlineData("Item doors \"Wide doors.\" warning\n  Every Door its width >= 850 mm.", "major version step")]
    [InlineData("Item gates\n  Every Door its width >= 850 mm.", "major version step")]
    public void The_version_step_follows_the_meaning_and_not_the_words(string rules, string step)
    {
        var outcome = Rulec("diff", WritePack("old/p", "Acme", Rules), WritePack("new/p", "Acme", rules));

        Assert.Contains(step, outcome.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("1.9", "1.9.1", 0)]
    [InlineData("1.9", "1.9.0+new", 1)]
    [InlineData("1.0.0.1", "1.0.0.2", 0)]
    [InlineData("1.0.0.1", "1.0.0.1", 1)]
    [InlineData("2", "1.10", 1)]
    public void A_new_wording_needs_a_higher_version_in_any_of_NuGets_forms(string old, string current, int exitCode)
    {
        string Pack(string folder, string version, string text)
        {
            Write($"{folder}/pack.yaml", $"name: Acme\nversion: {version}\nimports: []");
            return Path.GetDirectoryName(Write($"{folder}/rules.snl", $"Item 1 \"{text}\"\nThere is a Door."))!;
        }

        Assert.Equal(exitCode, Rulec("diff", Pack("old", old, "A"), Pack("new", current, "B"), "--check-version").ExitCode);
    }

    [Fact]
    public void A_changed_map_changes_the_meaning_of_the_rules_that_use_it()
    {
        var pack = WritePack("p", "Acme", Rules);
        Rulec("compile", pack, "-o", PathOf("old.spl"));
        Write("p/map.yaml", "properties: { width: { unit: mm, from: [Ours.Width] } }");

        var outcome = Rulec("diff", PathOf("old.spl"), pack, "--check-version");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Equal(
            """
            Acme 1.2.3 -> 1.2.3

            This calls for a major version step, to 2.0.0 or later. The new pack's version is lower than that.

            Added
              property width
            +   type: number
            +   unit: mm
            +   from: Ours.Width
                reaches 1 rule: doors-1

            """.ReplaceLineEndings("\n"),
            outcome.Output);
    }

    [Fact]
    public void Markdown_keeps_a_rules_text_inside_its_fence()
    {
        var changed = WritePack("new/p", "Acme", Rules.Replace("Wide", "``` <b>", StringComparison.Ordinal));

        var output = Rulec("diff", WritePack("old/p", "Acme", Rules), changed, "--format", "markdown").Output;

        Assert.EndsWith(
            "### Changed only in wording\n\n``````diff\n  doors-1\n-   \"Wide doors.\"\n+   \"``` <b> doors.\"\n``````\n",
            output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_bundle_keeps_the_project_map_that_it_was_compiled_with()
    {
        var map = Write("ours.yaml", "properties: { width: { unit: mm, from: [Ours.Width] } }");
        Rulec("compile", WritePack("p", "Acme", Rules), "--map", map, "-o", PathOf("mapped.spl"));

        Assert.Contains("prop:Ours.Width", Rulec("show", PathOf("mapped.spl"), "--no-optimize").Output, StringComparison.Ordinal);
    }
}
