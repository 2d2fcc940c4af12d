using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Files;

public sealed class SizeTests
{
    private static readonly Limits Small =
        Limits.Default with { MaxExpandedClauses = 100, MaxExpandedPack = 1000, MaxYamlValues = 500 };

    /// <summary>Makes a file long enough to be counted before it is parsed.</summary>
    private static readonly string LongComment = $"#{new string('.', 200_000)}\n";

    [Theory]
    [InlineData("Every Door is external", " and is external", 100, "SNL0142")]
    [InlineData("Every Door ", "(", 4000, "SNL0142")]
    [InlineData("", "Every Door is external.\n", 91, "SNL0143")]
    [InlineData("", "Every Door is external.\n", 90, null)]
    [InlineData("Every Door is external", " and its width is between 1 and 2", 60, null)]
    public void Only_a_file_that_is_surely_past_a_limit_is_refused_unparsed(string start, string part, int times, string? code)
    {
        var diagnostics = new DiagnosticBag(Small);

        var file = SnlReader.ReadFile(new SourceText("a", "a", LongComment + start + Times(times, _ => part)), diagnostics);

        Assert.Equal(code, diagnostics.Sorted().SingleOrDefault()?.Code);
        Assert.Equal(code is null, file.Items.Count > 0);
    }

    [Fact]
    public void The_plain_lines_of_a_dictionary_count_towards_the_limit_on_values() =>
        Assert.Equal("SNL0215", MistakeIn($"dictionaries:\n  shops:\n{Times(300, i => $"    shop{i}: Shop\n")}").Code);

    [Fact]
    public void A_word_with_more_than_sixteen_kinds_is_refused() => Assert.Equal(
        "Expected at most 16 kinds here.", MistakeIn($"dictionaries:\n  shops:\n    all: [{Times(16, _ => "A, ")}B]\n").Message);

    [Fact]
    public void The_cells_that_serve_for_unknown_keys_count_towards_a_sentence()
    {
        var flags = Times(3, i => $"  p{i}: {{ type: boolean }}\n");
        var rows = Times(8, i => $"[{i % 2 == 0}, {i / 2 % 2 == 0}, {i / 4 == 0}, 1], ");
        var map = $"parameters:\n{flags}tables:\n  least: {{ of: Door, unit: m, by: [p0, p1, p2], rows: [{rows}] }}";
        var pack = TestPack.Of($"Every Door its OverallWidth >= its least{Times(9, _ => " + its least")}.", map, imports: "");

        var diagnostics = PackCompiler.Compile(pack, new() { Limits = Small }).Diagnostics;

        Assert.Equal("SNL0142", Assert.Single(diagnostics).Code);
    }

    private static Diagnostic MistakeIn(string map)
    {
        var diagnostics = new DiagnosticBag(Small);
        MapReader.Read(new SourceText("map.yaml", "map.yaml", map), diagnostics);
        return Assert.Single(diagnostics.Sorted());
    }

    private static string Times(int count, Func<int, string> part) => string.Concat(Enumerable.Range(0, count).Select(part));
}
