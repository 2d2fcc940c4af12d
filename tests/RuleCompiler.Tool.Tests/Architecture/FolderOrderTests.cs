using System.Reflection;

namespace RuleCompiler.Tool.Tests.Architecture;

public sealed class FolderOrderTests
{
    private static readonly string Configuration =
        typeof(FolderOrderTests).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;

    public static TheoryData<string> Projects =>
    [
        .. Directory.GetDirectories(Repository.PathOf("src"))
            .Where(folder => Directory.GetFiles(folder, "*.csproj").Length > 0)
            .Select(folder => Path.GetFileName(folder)),
    ];

    [Theory]
    [MemberData(nameof(Projects))]
    public void The_folders_of_a_project_form_no_cycle(string project)
    {
        var cycles = Cycles($"src/{project}");

        Assert.True(cycles.Count == 0, string.Join('\n', cycles));
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void Namespaces_follow_folders(string project)
    {
        var misplaced = new SourceProject(Repository.PathOf($"src/{project}")).MisplacedTypes().ToList();

        Assert.True(misplaced.Count == 0, string.Join('\n', misplaced));
    }

    [Fact]
    public void A_planted_cycle_is_found_with_the_types_that_close_it()
    {
        var cycles = Cycles("tests/RuleCompiler.Tool.Tests");

        var cycle = Assert.Single(cycles, each => each.Contains("Planted", StringComparison.Ordinal));
        Assert.Contains("Architecture/Planted/Hen -> Architecture/Planted/Egg: Bird uses Shell", cycle);
        Assert.Contains("Architecture/Planted/Egg -> Architecture/Planted/Hen: Shell uses Bird", cycle);
    }

    private static List<string> Cycles(string project) =>
        FolderCycles.Describe(FolderUses.Read(new SourceProject(Repository.PathOf(project)), Configuration));
}
