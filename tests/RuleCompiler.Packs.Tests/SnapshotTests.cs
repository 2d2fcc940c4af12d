using RuleCompiler.Language.Sources;

namespace RuleCompiler.Packs.Tests;

public sealed class SnapshotTests : IDisposable
{
    private const string Doors = "Item a/b\n  Every Door its width >= 900 mm.\n";
    private const string Stairs = "Item stairs\n  There is a Stair.\n";

    private readonly DirectoryInfo _root = Directory.CreateTempSubdirectory("rulec test ");

    public void Dispose() => _root.Delete(recursive: true);

    [Theory]
    [InlineData(Doors, Doors + Stairs, "New: stairs-1.verified.rq", "+# stairs-1: There is a Stair.")]
    [InlineData(Doors + Stairs, Doors, "Removed: stairs-1.verified.rq", "-# stairs-1: There is a Stair.")]
    [InlineData(Doors + Stairs, Stairs + "Item a/b\n  Every Door its width >= 1 m.",
        "from 1 snapshot ", "Changed: a%2Fb-1.verified.rq")]
    public async Task A_change_fails_with_its_diff_until_it_is_accepted(string before, string after, string change, string line)
    {
        SnapshotsOf(before).Accept();
        var failure = await Assert.ThrowsAsync<RuleCompilerException>(SnapshotsOf(after).Verify);
        Assert.Contains(change, failure.Message, StringComparison.Ordinal);
        Assert.Contains(line, failure.Message, StringComparison.Ordinal);

        SnapshotsOf(after).Accept();
        await SnapshotsOf(after).Verify();
        Assert.Empty(_root.GetFiles("*.received.*"));
    }

    private Snapshots SnapshotsOf(string rules) =>
        new(PackCompiler.Compile(new("Acme", [SourceFile.FromText("rules.snl", rules)], _ => null)).Bundle!, _root.FullName);
}
