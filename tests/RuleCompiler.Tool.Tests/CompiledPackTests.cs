using RuleCompiler.Checker.Packs;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests;

/// <summary>The bundles that publishing makes of the shipped packs.</summary>
public sealed class CompiledPackTests : Workspace
{
    private const string Rules = """
        Item wide
          Every Opener its width >= 900 mm.
        Item near
          Every Window its distance to Opener >= 1 m.
        """;

    public CompiledPackTests()
    {
        WritePack("shipped/Words", "Words", "");
        Write("shipped/Words/map.yaml", "concepts:\n  Opener: { is: Door }\n");
        Directory.CreateDirectory(PathOf("shipped/Core"));
        foreach (var file in Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "rulepacks", "Core")))
        {
            File.Copy(file, PathOf($"shipped/Core/{Path.GetFileName(file)}"));
        }

        WritePack("shipped/Doors", "Doors", Rules, imports: "Core, Words");
        Assert.Equal(new(0, "", ""), RulecShipping(Shipped, "packs", "--compile-into", Bundles));
    }

    private string Shipped => PathOf("shipped");

    private string Bundles => Path.Combine(Shipped, CompiledPacks.FolderName);

    private string BundleOfDoors => Directory.GetFiles(Bundles, "Doors.*").Single();

    [Fact]
    public void A_shipped_pack_is_found_by_its_name_in_any_case_and_by_its_folder()
    {
        string[] ways = ["Doors", "dOORS", Path.Combine(Shipped, "Doors")];

        Assert.All(ways, way => Assert.Equal("Doors", new CompiledPacks(Shipped).Find(way)?.Name));
        Assert.Null(new CompiledPacks(Shipped).Find(WritePack("mine/Doors", "Doors", Rules)));
    }

    [Fact]
    public void A_check_takes_the_bundle_and_compiles_nothing()
    {
        // Only a bundle that was made with another version tells itself from its sources.
        RulecShipping(Shipped, "compile", "Doors", "--pack-version", "9.9.9", "-o", BundleOfDoors);

        Assert.Contains("9.9.9", RulecShipping(Shipped, "packs").Output, StringComparison.Ordinal);
        Assert.Contains("9.9.9", Check(House).Output, StringComparison.Ordinal);
        Assert.DoesNotContain("9.9.9", Check(House, "--no-optimize").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Results_are_those_of_the_sources()
    {
        var graph = PathOf("house.ttl");
        Rulec("extract", House, "-o", graph);
        var map = Write("project.yaml", "concepts:\n  Opener: { is: Wall }\n");
        var otherWords = WritePack("other/Words", "Words", "");
        Write("other/Words/map.yaml", "concepts:\n  Opener: { is: Slab }\n");
        Rulec("compile", otherWords, "-o", PathOf("words.spl"));
        Outcome[] CheckInEveryWay() =>
            [Check(House), Check(graph), Check(House, "--map", map), Check(House, "--reference", PathOf("words.spl"))];

        var ofBundle = CheckInEveryWay();
        Directory.Delete(Bundles, recursive: true);

        Assert.Equal(CheckInEveryWay(), ofBundle);
        Assert.Contains("the graph lacks", ofBundle[1].Output, StringComparison.Ordinal);
        Assert.Equal(ofBundle.Length, ofBundle.Select(outcome => outcome.Output).Distinct().Count());
    }

    [Theory]
    [InlineData("Doors/rules.snl", "Item 1\nThere is a Door.")]
    [InlineData("Doors/more.snl", "Item 1\nThere is a Door.")]
    [InlineData("Words/map.yaml", "concepts:\n  Opener: { is: Wall }\n")]
    [InlineData("Doors/Doors.csproj", "<Project />")]
    public void A_changed_or_added_file_of_the_pack_or_an_import_sets_the_bundle_aside(string file, string text)
    {
        Write($"shipped/{file}", text);

        Assert.Null(new CompiledPacks(Shipped).Find("Doors"));
    }

    [Fact]
    public void A_deleted_file_sets_the_bundle_aside()
    {
        File.Delete(PathOf("shipped/Words/rules.snl"));

        Assert.Null(new CompiledPacks(Shipped).Find("Doors"));
    }

    [Fact]
    public void The_bundle_of_another_compiler_is_not_used()
    {
        File.Move(BundleOfDoors, Path.Combine(Bundles, "Doors.0123456789abcdef.spl"));

        Assert.Null(new CompiledPacks(Shipped).Find("Doors"));
    }

    [Fact]
    public void A_damaged_bundle_gives_way_to_the_sources()
    {
        var sound = Check(House);
        File.WriteAllBytes(BundleOfDoors, File.ReadAllBytes(BundleOfDoors)[..1000]);

        Assert.Equal(sound, Check(House));
    }

    [Fact]
    public void A_pack_with_a_warning_is_not_shipped_compiled()
    {
        Write("shipped/Doors/map.yaml", "concepts:\n  Unused: { is: Wall }\n");

        RulecShipping(Shipped, "packs", "--compile-into", PathOf("again")).ShouldBeRefused("Unused");
    }

    private Outcome Check(string model, params string[] options) =>
        RulecShipping(Shipped, ["check", model, "--pack", "Doors", "--format", "json", .. options]);
}
