using System.Text.RegularExpressions;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests;

public sealed partial class DocTests : Workspace
{
    private readonly string _pack;

    public DocTests()
    {
        _pack = WritePack("pack", "Doors", imports: "", rules: """
            Item 1(a) "Gates are wide." warning
              Every Gate its width >= its least.
              Every Wall holds Door.
            """);
        Write("pack/map.yaml", """
            parameters:
              # Whether the public comes.
              public: { type: boolean, default: false }
            concepts:
              Gate: { is: Door, where: its sort = "Gate" }
            properties:
              width: { of: [Door, Window], unit: mm, from: [Pset_X.Clear, "*.Width", { shape: width }], default: 700 }
              sort: { from: [Name], dictionary: sorts }
            dictionaries:
              sorts: { gate: Gate, tor: Gate }
            tables:
              least: { of: Door, unit: mm, by: public, rows: [[true, 900], [false, 800]] }
            relations:
              - { subject: Wall, verb: holds, object: [Door, Window], path: (hosts|hasPart)/hasPart+ }
            """);
    }

    [Fact]
    public void The_page_tells_what_each_rule_needs_and_what_each_word_means()
    {
        string[] lines =
        [
            "| [1(a)](#item-1_28a_29) | warning | Gates are wide. |",
            "Every Gate its width >= its least.",
            "- Parameters: [public](#parameter-public)",
            "- Needs values: [width](#property-width), [sort](#property-sort)",
            "- Needs relations: [hasPart](#edge-haspart), [hosts](#edge-hosts)",
            "> Whether the public comes.",
            "It is true or false. The default is `false`.",
            "Any `IfcDoor` where `its sort = \"Gate\"`.",
            "Of Door or Window: a number in mm, from `Pset_X.Clear`, `*.Width` or the measured width. "
                + "If it is missing, it is 700 mm.",
            "- Rules: [1(a)-1](#item-1_28a_29)",
            "| true | 900 mm |",
            "From Wall to Door or Window: `(hosts | hasPart)/hasPart+`.",
            "| Gate | gate, tor |",
        ];

        var page = Rulec("doc", _pack).Output.Split('\n');

        Assert.All(lines, line => Assert.Contains(line, page));
    }

    [Fact]
    public void A_bundle_gives_the_page_of_its_sources()
    {
        Rulec("compile", _pack, "-o", PathOf("doors.spl"));

        Assert.Equal(Rulec("doc", _pack).Output, Rulec("doc", PathOf("doors.spl")).Output);
    }

    [Fact]
    public void A_bundle_of_the_first_release_gives_its_rules_and_words()
    {
        var page = Rulec("doc", Repository.PathOf("tests/RuleCompiler.Tool.Tests/Released/format-1/rules.spl")).Output;

        Assert.Contains("\n## Rules\n", page);
        Assert.Contains("\n## Properties\n", page);
    }

    [Fact]
    public void Text_from_a_rule_stays_text()
    {
        Write("pack/rules.snl", """Item <b>|] "<i>[a](b) | *c*" Every Door its Name = "```<u>".""");

        var page = Rulec("doc", _pack).Output;

        Assert.Contains(@"| [\<b\>\|\]](#item-_3cb_3e_7c_5d) | error | \<i\>\[a\](b) \| \*c\* |", page);
        Assert.Contains("````snl\nEvery Door its Name = \"```<u>\".\n````", page);
    }

    [Fact]
    public void A_check_fails_until_the_page_is_written_and_again_once_a_rule_changes()
    {
        string[] command = ["doc", _pack, "-o", PathOf("page.md")];

        Assert.Equal(1, Rulec([.. command, "--check"]).ExitCode);
        Assert.Equal(0, Rulec(command).ExitCode);
        Assert.Equal(0, Rulec([.. command, "--check"]).ExitCode);
        Write("pack/more.snl", "There is a Gate.");
        Assert.Equal(1, Rulec([.. command, "--check"]).ExitCode);
    }

    [Fact]
    public void Every_link_in_the_pages_of_the_shipped_packs_has_one_target()
    {
        foreach (var manifest in Directory.GetDirectories(Repository.PathOf("rulepacks")).SelectMany(Manifests))
        {
            var page = File.ReadAllText(Path.Combine(Path.GetDirectoryName(manifest)!, "REFERENCE.md"));
            var targets = Target().Matches(page).Select(match => match.Value.ToLowerInvariant()).ToList();

            Assert.Distinct(targets);
            Assert.Empty(Link().Matches(page).Select(match => match.Value).Except(targets));
        }

        static string[] Manifests(string folder) => Directory.GetFiles(folder, "pack.yaml");
    }

    [GeneratedRegex("""(?<=<a id=")[^"]+|(?<=\n## ).+""")]
    private static partial Regex Target();

    [GeneratedRegex(@"(?<=\]\(#)[^)]+")]
    private static partial Regex Link();
}
