using System.Text.Json;
using RuleCompiler.Bundles;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests;

public sealed class ProjectReferenceTests : Workspace
{
    private const string AnyStair = "Item 1\nThere is a Stair.";
    private const string BasePackage = """<PackageReference Include="Base" Version="2.0" />""";

    [Fact]
    public void A_restored_package_is_found_and_goes_before_a_neighbour()
    {
        WritePack("repo/Base", "Base", AnyStair, imports: "");
        Restore("2.0.0");

        Assert.Equal("2.0.0", ImportedVersion(Project(BasePackage)));
    }

    [Fact]
    public void A_reference_on_the_command_line_goes_before_the_projects()
    {
        Restore("2.0.0");

        Assert.Equal("3.0", ImportedVersion(Project(BasePackage), "--reference", CompileBase("3.0", "given.spl")));
    }

    [Fact]
    public void A_project_is_found_with_its_own_references_and_needs_no_restore()
    {
        CompileBase("2.0.0", "lib/base.spl");
        WritePack("far/Middle", "Middle", AnyStair, "Base");
        Write("far/Middle/M.csproj", """<Project><ItemGroup><RuleReference Include="../../lib/*.spl" /></ItemGroup></Project>""");

        Assert.Equal("1.2.3", ImportedVersion(Project("""<ProjectReference Include="..\..\far\Middle\M.csproj" />""", "Middle")));
    }

    [Fact]
    public void A_package_that_was_never_restored_is_named_as_the_cause() =>
        Rulec("show", Project(BasePackage)).ShouldBeRefused("SNL0222", "Acme.csproj is not restored", "dotnet restore");

    [Fact]
    public void A_version_that_was_changed_after_the_restore_is_not_served_by_the_old_one()
    {
        Restore("1.0.0");

        Rulec("show", Project(BasePackage)).ShouldBeRefused("is not restored, so it lacks Base");
    }

    [Fact]
    public void A_package_that_was_cleared_from_the_cache_counts_as_not_restored()
    {
        Restore("2.0.0");
        Directory.Delete(PathOf("cache"), recursive: true);

        Rulec("show", Project(BasePackage)).ShouldBeRefused("is not restored, so it lacks Base");
    }

    [Fact]
    public void A_neighbour_that_stands_in_for_an_unrestored_package_gets_a_warning()
    {
        WritePack("repo/Base", "Base", AnyStair, imports: "");

        var outcome = Rulec("show", Project(BasePackage));

        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("warning SNL0225: The package Base is not restored", outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Acme.csproj", "<Project", "Acme.csproj cannot be read")]
    [InlineData("Acme.csproj", """<Project><ProjectReference Include="../gone/a.csproj" /></Project>""", "does not exist")]
    [InlineData("obj/project.assets.json", "{", "project.assets.json is damaged")]
    [InlineData("obj/project.assets.json", """{ "project": [] }""", "project.assets.json is damaged")]
    public void A_damaged_project_matters_only_to_a_pack_that_misses_an_import(string file, string text, string cause)
    {
        var pack = Project(BasePackage);
        Write($"repo/Acme/{file}", text);
        Rulec("show", pack).ShouldBeRefused("SNL0222", cause);

        var outcome = Rulec("show", WritePack("repo/Acme", "Acme", AnyStair, imports: ""));

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
    }

    [Fact]
    public void A_project_that_nests_past_the_limit_is_not_read()
    {
        var deep = string.Concat(Enumerable.Repeat("<a>", 70)) + string.Concat(Enumerable.Repeat("</a>", 70));

        Rulec("show", Project(deep)).ShouldBeRefused("Acme.csproj is nested deeper", "RULEC_MAX_NESTING");
    }

    [Theory]
    [InlineData("2")]
    [InlineData("1.10")]
    [InlineData("1.0.0.1")]
    [InlineData("2026.01.05")]
    [InlineData("1.0-beta.1+build.5")]
    public void Each_of_NuGets_forms_is_a_version(string version)
    {
        Write("p/rules.snl", AnyStair);
        Write("p/pack.yaml", $"name: Acme\nversion: {version}\nimports: []\n");

        Rulec("compile", PathOf("p"), "-o", PathOf("own.spl"));

        Assert.Equal(version, Bundle.Load(PathOf("own.spl")).Version);
        Assert.Equal(version, Bundle.Load(CompileBase(version, "given.spl")).Version);
    }

    [Fact]
    public void Two_spellings_of_one_version_do_not_clash()
    {
        string Importing(string name, string version)
        {
            var pack = WritePack($"far/{name}", name, AnyStair, "Base");
            Rulec("compile", pack, "--reference", CompileBase(version, "base.spl"), "-o", PathOf($"{name}.spl"));
            return PathOf($"{name}.spl");
        }

        var outcome = Rulec(
            "show", Project("", "One, Two"), "--reference", Importing("One", "1.0"), "--reference", Importing("Two", "1.0.0+a"));

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
    }

    private string Project(string item, string imports = "Base")
    {
        Write("repo/Acme/Acme.csproj", $"<Project><ItemGroup>{item}</ItemGroup></Project>");
        return WritePack("repo/Acme", "Acme", AnyStair, imports);
    }

    private string CompileBase(string version, string output)
    {
        Rulec("compile", WritePack("further/Base", "Base", AnyStair, ""), "--pack-version", version, "-o", PathOf(output));
        return PathOf(output);
    }

    private void Restore(string version)
    {
        CompileBase(version, $"cache/base/{version}/rules/Base.spl");
        Write("repo/Acme/obj/project.assets.json", $$"""
            {
              "libraries": { "Base/{{version}}": { "path": "base/{{version}}", "files": ["README.md", "rules/Base.spl"] } },
              "packageFolders": { {{JsonSerializer.Serialize(PathOf("cache"))}}: {} },
              "project": { "frameworks": { "net10.0": { "dependencies": { "Base": { "version": "[{{version}}, )" } } } } }
            }
            """);
    }

    private string ImportedVersion(string pack, params string[] options)
    {
        Assert.Equal("", Rulec(["compile", pack, "-o", PathOf("acme.spl"), .. options]).Error);
        return Assert.Single(Bundle.Load(PathOf("acme.spl")).Identity.Imports).Version;
    }
}
