using RuleCompiler.Bundles;
using RuleCompiler.Emit;
using RuleCompiler.Language.Sources;
using RuleCompiler.Optimization;

namespace RuleCompiler.Packs.Tests;

public sealed class SnapshotTests : IDisposable
{
    private const string Doors = "Item a/b\n  Every Door its width >= 900 mm.\n";
    private const string Stairs = "Item stairs\n  There is a Stair.\n";
    private const string Dens = "Item dens\n  Every Den Has Window.\n  Every Den its area > 2 m2.\n";
    private const string Den = "concepts:\n  Den:\n    is: Space\n    where: its Name contains \"den\"";

    private readonly DirectoryInfo _root = Directory.CreateTempSubdirectory("rulec test ");

    public void Dispose() => _root.Delete(recursive: true);

    [Theory]
    [InlineData(Doors, Doors + Stairs, "New: stairs-1.verified.rq", "+# stairs-1: There is a Stair.")]
    [InlineData(Doors + Stairs, Doors, "Removed: stairs-1.verified.rq", "-# stairs-1: There is a Stair.")]
    [InlineData(Doors + Stairs, Stairs + "Item a/b\n  Every Door its width >= 1 m.",
        "from 1 snapshot ", "Changed: a%2Fb-1.verified.rq")]
    public async Task A_change_fails_with_its_diff_until_it_is_accepted(string before, string after, string change, string line)
    {
        Func<string, Snapshots>[] forms = [InFull, rules => Readable(Compile(rules))];
        foreach (var form in forms)
        {
            form(before).Accept();
            var failure = await Assert.ThrowsAsync<RuleCompilerException>(form(after).Verify);
            Assert.Contains(change, failure.Message, StringComparison.Ordinal);
            Assert.Contains(line, failure.Message, StringComparison.Ordinal);

            form(after).Accept();
            await form(after).Verify();
            Assert.Empty(Received());
        }
    }

    [Fact]
    public void The_full_form_has_every_query_whole_and_nothing_else()
    {
        InFull(Doors).Accept();

        var names = _root.GetFileSystemInfos().Select(file => file.Name).Order(StringComparer.Ordinal);
        Assert.Equal(["a%2Fb-1.verified.rq", "plan.verified.txt"], names);
        Assert.Equal(Compile(Doors).Rules[0].Sparql, File.ReadAllText(Path.Combine(_root.FullName, "a%2Fb-1.verified.rq")));
        Assert.Contains("  value attr:OverallWidth", File.ReadAllLines(Path.Combine(_root.FullName, "plan.verified.txt")));
    }

    [Fact]
    public async Task A_new_word_is_accepted_by_renaming_the_one_received_file_as_the_tools_of_Verify_do()
    {
        Readable(Compile(Dens, Den)).Accept();
        var after = Compile(Dens, Den + " or its Name contains \"snug\"");

        var failure = await Assert.ThrowsAsync<RuleCompilerException>(Readable(after).Verify);
        Assert.Contains("Changed: terms/concept.Den.verified.rq", failure.Message, StringComparison.Ordinal);
        Assert.DoesNotContain("Only the seal", failure.Message, StringComparison.Ordinal);
        var received = Assert.Single(Received());
        received.MoveTo(Path.Combine(received.DirectoryName!, "concept.Den.verified.rq"), overwrite: true);
        await Readable(after).Verify();
    }

    [Fact]
    public async Task A_term_that_no_rule_reaches_any_more_is_removed()
    {
        Readable(Compile(Dens + Stairs, Den)).Accept();

        var failure = await Assert.ThrowsAsync<RuleCompilerException>(Readable(Compile(Stairs, Den)).Verify);
        Assert.Contains("Removed: terms/concept.Den.verified.rq", failure.Message, StringComparison.Ordinal);
        Readable(Compile(Stairs, Den)).Accept();
        Assert.Empty(Directory.GetFiles(Path.Combine(_root.FullName, "terms")));
    }

    [Fact]
    public async Task A_change_that_only_the_seal_shows_is_explained()
    {
        Readable(Compile(Dens, Den)).Accept();
        var plain = Compile(Dens, Den, Optimizations.None);

        var failure = await Assert.ThrowsAsync<RuleCompilerException>(Readable(plain).Verify);
        Assert.Contains("Only the seal differs", failure.Message, StringComparison.Ordinal);
    }

    private static Bundle Compile(string rules, string map = "", Optimizations passes = Optimizations.All)
    {
        SourceFile[] files = [SourceFile.FromText("rules.snl", rules), SourceFile.FromText("map.yaml", map)];
        return PackCompiler.Compile(new("Acme", files, _ => null), new CompileOptions { Optimizations = passes }).Bundle!;
    }

    private FileInfo[] Received() => _root.GetFiles("*.received.*", SearchOption.AllDirectories);

    private Snapshots InFull(string rules) => Snapshots.InFull(Compile(rules), _root.FullName);

    private Snapshots Readable(Bundle bundle) => Snapshots.Readable(bundle, _root.FullName);
}
