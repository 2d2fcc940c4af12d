using RuleCompiler.Bundles;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests;

public sealed class PackTests : Workspace
{
    private const string WideNooks = "Item 1\nEvery Nook its area >= 100 m2.";

    [Fact]
    public void A_bundle_gives_the_same_report_as_its_sources()
    {
        Assert.Equal(0, Rulec("compile", "Residential", "-o", PathOf("r.spl")).ExitCode);

        Assert.Equal(
            Rulec("check", House, "--pack", "Residential", "--format", "json").Json.ToString(),
            Rulec("check", House, "--pack", PathOf("r.spl"), "--format", "json").Json.ToString());
    }

    [Fact]
    public void Sources_are_read_from_subfolders_but_not_from_tests_or_outputs()
    {
        var pack = WritePack("p", "Acme", "Item 1\nThere is a Stair.");
        Write("p/more/rules.snl", "Item 2\nThere is a Door.");
        Array.ForEach(["tests", "bin", "obj", ".github"], folder => Write($"p/{folder}/x.yaml", "not: [a map"));

        Assert.Equal(["1-1", "2-1"], Rulec("check", House, "--pack", pack, "--format", "json").RuleIds.Order());
    }

    [Fact]
    public void Endings_ignore_case_and_what_editors_leave_behind_is_not_read()
    {
        Write("p/Pack.YAML", "name: Acme\nversion: 1.0.0\n");
        Write("p/RULES.SNL", "Item 1\nThere is a Nook.");
        Write("p/terms.yml", NookMap("Kitchen"));
        string[] litter = ["._RULES.SNL", "__MACOSX/._terms.yml", "RULES.SNL~", "RULES.SNL.bak", "#RULES.SNL#", "~$rules.snl"];
        Array.ForEach(litter, file => Write($"p/{file}", "\0"));

        var outcome = Rulec("check", House, "--pack", PathOf("p/Pack.YAML"), "--format", "json");

        Assert.Equal(("1-1", ""), (Assert.Single(outcome.RuleIds), outcome.Error));
        Assert.Equal(0, Rulec("show", WritePack("q", "Other", "There is a Nook.", "Acme")).ExitCode);
    }

    [Theory]
    [InlineData("show", "more.snl.txt")]
    [InlineData("test", "tests/doors.yaml.txt")]
    public void A_file_with_a_hidden_second_ending_is_not_passed_over_in_silence(string command, string file)
    {
        var path = Write($"p/{file}", "");

        var outcome = Rulec(command, WritePack("p", "Acme", "There is a Door."));

        Assert.Contains($"{Path.GetFileName(path)}(1,1): warning SNL0006", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void An_import_is_found_beside_the_pack_by_the_name_in_its_manifest()
    {
        WriteBase("any folder", "Kitchen");
        Write("broken/pack.yaml", "name: [");

        Assert.Equal(["Kitchen"], Failures(WritePack("p", "Acme", WideNooks, "Base, Core")));
    }

    [Fact]
    public void A_misspelt_import_is_told_the_name_of_its_sibling()
    {
        WriteBase("any folder", "Kitchen");

        Rulec("show", WritePack("p", "Acme", WideNooks, "Bsae")).ShouldBeRefused("pack.yaml(3,11): error", "'Base'");
    }

    [Fact]
    public void A_reference_hides_a_sibling_folder()
    {
        WriteBase("Base", "Kitchen");
        Rulec("compile", WriteBase("elsewhere/Base", "Landing"), "-o", PathOf("base.spl"));

        Assert.Equal(["Landing"], Failures(WritePack("p", "Acme", WideNooks, "Base, Core"), "--reference", PathOf("base.spl")));
    }

    [Fact]
    public void Two_siblings_with_the_imported_name_are_refused()
    {
        var (first, second) = (WriteBase("one", "Kitchen"), WriteBase("two", "Landing"));

        Rulec("show", WritePack("p", "Acme", WideNooks, "Base, Core")).ShouldBeRefused(first, second);
    }

    [Fact]
    public void A_map_recompiles_a_bundle_without_its_folders()
    {
        var imported = WriteBase("Base", "Kitchen");
        Rulec("compile", WritePack("p", "Acme", WideNooks, "Base, Core"), "-o", PathOf("acme.spl"));
        Directory.Delete(imported, recursive: true);

        Assert.Equal(["Landing"], Failures(PathOf("acme.spl"), "--map", Write("ours.yaml", NookMap("Landing"))));
    }

    [Fact]
    public void A_compile_error_names_the_file_and_leaves_the_old_bundle_alone()
    {
        var pack = WritePack("p", "Acme", "There is a Stair.");
        Rulec("compile", pack, "-o", PathOf("acme.spl"));
        var rules = Write("p/rules.snl", "\nThere is a Stiar.");

        Rulec("compile", pack, "-o", PathOf("acme.spl")).ShouldBeRefused($"{rules}(2,12): error SNL", "Stair");
        Assert.Contains("Stair", Assert.Single(Bundle.Load(PathOf("acme.spl")).Rules).Sentence, StringComparison.Ordinal);
    }

    [Fact]
    public void Show_prints_the_sentence_and_queries_of_the_chosen_rule()
    {
        var output = Rulec("show", Write("a.snl", "Item 1\nThere is a Stair.\nItem 2\nThere is a Door."), "2").Output;

        Assert.Contains("There is a Door", output, StringComparison.Ordinal);
        Assert.Contains("SELECT", output, StringComparison.Ordinal);
        Assert.DoesNotContain("Stair", output, StringComparison.Ordinal);
    }

    [Fact]
    public void Show_prints_the_plan_of_the_chosen_rule_from_sources_and_from_a_bundle()
    {
        var rules = Write("a.snl", "Item 1\nThere is a Stair.\nItem 2\nEvery Space Has Door.");
        Rulec("compile", rules, "-o", PathOf("a.spl"));

        var plan = Rulec("show", rules, "2", "--plan").Output;

        Assert.Contains("follow Space Has Door", plan, StringComparison.Ordinal);
        Assert.DoesNotContain("Stair", plan, StringComparison.Ordinal);
        Assert.Equal(plan, Rulec("show", PathOf("a.spl"), "2", "--plan").Output);
        var plain = Rulec("show", rules, "--plan", "--no-optimize").Output;
        Assert.Contains("test link Space Has Door", plain, StringComparison.Ordinal);
    }

    [Fact]
    public void What_is_not_a_pack_is_refused_with_the_cause()
    {
        Rulec("show", "Residental").ShouldBeRefused("no such rule pack", "Residential");
        Rulec("show", PathOf(".")).ShouldBeRefused("holds no pack.yaml");
        Rulec("show", Write("rules.docx", "")).ShouldBeRefused("rules.docx", "not a rule pack");
        Rulec("show", Write("damaged.spl", "PK")).ShouldBeRefused("damaged.spl");
        Rulec("show", "Residential", "--map", PathOf("none.yaml")).ShouldBeRefused("none.yaml", "no such file");
    }

    [Fact]
    public void A_source_past_the_limit_is_refused_unread()
    {
        using (var file = File.Create(PathOf("huge.snl")))
        {
            file.SetLength(17 << 20);
        }

        Rulec("show", PathOf("huge.snl")).ShouldBeRefused("huge.snl", "RULEC_MAX_SOURCE_MB");
    }

    private static string NookMap(string room) => $"concepts:\n  Nook: {{ is: Space, where: its LongName equals \"{room}\" }}\n";

    private static List<string?> Failures(string pack, params string[] options) =>
        Rulec(["check", House, "--pack", pack, "--format", "json", .. options]).NamesWith("fail");

    private string WriteBase(string folder, string room)
    {
        Write($"{folder}/map.yaml", NookMap(room));
        return WritePack(folder, "Base", "There is a Nook.");
    }
}
