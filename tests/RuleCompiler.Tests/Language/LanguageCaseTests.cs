using RuleCompiler.Optimization;

namespace RuleCompiler.Tests.Language;

public sealed class LanguageCaseTests
{
    public static TheoryData<string> Cases(string folder) =>
        [.. Directory.GetFiles(Folder(folder), "*.case").Select(file => Path.GetFileNameWithoutExtension(file))];

    [Theory]
    [MemberData(nameof(Cases), "Diagnostics")]
    public Task Every_mistake_is_reported_at_its_place(string name) =>
        Verify(Read("Diagnostics", name).Annotated()).UseDirectory("Diagnostics").UseFileName(name);

    [Theory]
    [MemberData(nameof(Cases), "Queries")]
    public Task A_sentence_compiles_to_the_reviewed_queries(string name)
    {
        var result = Read("Queries", name).Compile();

        Assert.Empty(result.Diagnostics);
        return Verify(string.Join('\n', result.Bundle!.Rules.Select(rule => rule.Sparql)), "rq").UseDirectory("Queries")
            .UseFileName(name);
    }

    [Fact]
    public Task The_plain_translation_scans_tests_and_then_filters()
    {
        var plain = Read("Queries", "paper-elevator").Compile(Optimizations.None).Bundle!;

        return Verify(plain.Rules[0].Sparql, "rq").UseDirectory("Queries").UseFileName("paper-elevator.plain");
    }

    [Theory]
    [InlineData("optimised")]
    [InlineData("plain")]
    public Task A_plan_shows_every_selection_of_its_rule(string form)
    {
        var result = Read("Plans", "nested").Compile(form == "plain" ? Optimizations.None : Optimizations.All);

        Assert.Empty(result.Diagnostics);
        var plans = result.Bundle!.Rules.Select(rule => result.Plans![rule.Id]);
        return Verify(string.Join('\n', plans)).UseDirectory("Plans").UseFileName($"nested.{form}");
    }

    private static string Folder(string name) => Repository.PathOf($"tests/RuleCompiler.Tests/Language/{name}");

    private static CaseFile Read(string folder, string name) =>
        new(File.ReadAllText(Path.Combine(Folder(folder), $"{name}.case")));
}
