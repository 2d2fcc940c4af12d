using System.Text;
using System.Text.RegularExpressions;
using RuleCompiler.Authoring.Examples;
using RuleCompiler.Language.Sources;
using RuleCompiler.Tests.Language;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Docs;

public sealed partial class DiagnosticsPageTests
{
    private static readonly Dictionary<string, string> Examples = Row()
        .Matches(File.ReadAllText(Repository.PathOf("docs/diagnostics.md")))
        .ToDictionary(row => row.Groups["code"].Value, row => row.Groups["example"].Value);

    public static TheoryData<string> Codes => [.. Examples.Keys];

    [Fact]
    public void The_page_lists_each_code_of_the_compiler_and_no_code_has_two_meanings()
    {
        var declared = Directory.GetFiles(Repository.PathOf("src"), "*Diagnostics.cs", SearchOption.AllDirectories)
            .SelectMany(file => Declaration().Matches(File.ReadAllText(file)))
            .Select(match => match.Groups[1].Value);

        Assert.Equal(Examples.Keys, declared.Order(StringComparer.Ordinal));
    }

    [Theory]
    [MemberData(nameof(Codes))]
    public void The_example_gives_its_diagnostic_and_no_other(string code)
    {
        var quoted = Quoted().Matches(Examples[code]);
        if (ExampleFile(Examples[code], quoted) is { } text)
        {
            var pack = PackCompiler.Compile(TestPack.Of("Item 1\n  Every Door its width >= 900 mm.")).Bundle!;
            var file = SourceFile.FromText("a.yaml", text, Repository.PathOf("a.yaml"));
            Assert.Equal([code], ExampleRunner.Run(pack, [file]).Diagnostics.Select(diagnostic => diagnostic.Code));
            return;
        }

        var result = Described(Examples[code]) is { } sources
            ? PackCompiler.Compile(sources)
            : new CaseFile(string.Concat(quoted.Select(AsCase))).Compile();

        // The limit on errors alone needs others.
        Assert.Equal([code], result.Diagnostics.Skip(code == "SNL0007" ? 200 : 0).Select(each => each.Code).Distinct());
    }

    private static string? ExampleFile(string example, MatchCollection quoted) => quoted switch
    {
        [var only] when only.Groups["file"].Value.StartsWith("tests/", StringComparison.Ordinal) => only.Groups["text"].Value,
        _ when example == "20 stairs of 10,000 steps" => "expect: { 1: pass }\nelements:\n"
            + Twenty(i => $" S{i}: {{ is: Stair, stair: {{ risers: [{Times(50, "200,")}], riser: 1, tread: 1, width: 1 }} }}\n"),
        _ => null,
    };

    private static string AsCase(Match quoted)
    {
        var header = quoted.Groups["file"] is { Success: true } file ? $"--- {file}\n" : "";
        return $"{header}{quoted.Groups["text"].Value.Replace('¶', '\n')}\n";
    }

    /// <summary>The examples that the page can only describe.</summary>
    private static PackSources? Described(string example) => example switch
    {
        "a file of 17 MB" => Saved(new byte[17 << 20]),
        "a Word document named `rules.snl`" => Saved("PK\u0003\u0004\u0014\0\u0006\0\0\0"u8.ToArray()),
        "a file saved as GBK" =>
            Saved(CodePagesEncodingProvider.Instance.GetEncoding("GBK")!.GetBytes("There is no Space its Name equals \"卧室\".")),
        "a file saved as Windows-1252" => Saved(Encoding.Latin1.GetBytes("There is no Space its Name equals \"Küche\".")),
        "a file that declares the encoding `ANSI`" =>
            new("Test", [new("a.ids", Encoding.Latin1.GetBytes("<?xml version='1.0' encoding='ANSI'?>ü"))], _ => null),
        "65 brackets inside each other" => TestPack.Of($"Every Wall {new string('(', 65)}is external{new string(')', 65)}."),
        "20 templates, each of which applies the next twice" => TestPack.Of(
            $"Apply T0().\n{Twenty(i => $"Template T{i}()\n  Apply T{i + 1}(). Apply T{i + 1}().\n")}"
            + "Template T20()\n  There is a Door."),
        "20 lists, each of which holds the one before twice" =>
            TestPack.Of("", $"relations:\n- &a0 [x]\n{Twenty(i => $"- &a{i + 1} [*a{i}, *a{i}]\n")}"),
        "300 sentences with a mistake" => TestPack.Of(Times(300, "There is a Dor.\n")),
        "60,000 sentences" => TestPack.Of($"{Times(600, "Apply T().\n")}Template T()\n{Times(100, "There is a Door.\n")}"),
        "20 concepts, each of which holds the one before under 30 negations" => TestPack.Of("", "concepts:\n  C0: { is: Wall }\n"
            + Twenty(i => $"  C{i + 1}: {{ is: Wall, where: {Times(30, "not ")}is C{i} }}\n")),
        "a sentence with 80 names" => TestPack.Of(
            $"Every Wall is external{Twenty(i => string.Concat("bcde".Select(name => $" and hosts Door as {name}{i}")))}."),
        "a relation with 30 subjects, verbs and objects" => TestPack.Of(
            "", $"relations: {{ subject: &a [{Times(30, "Wall, ")}], verb: *a, object: *a, path: hosts }}"),
        "a list of 300,000 relations" => TestPack.Of("", $"relations: [{Times(300_000, "a,")}]"),
        "a table of 100 rows and 100 columns" =>
            TestPack.Of("", $"tables: {{ limit: {{ rows: [{Times(100, $"[{Times(101, "1, ")}], ")}] }} }}"),
        "an order of 1,001 ratings" => TestPack.Of("", $"orders: {{ a: [{string.Join(", ", Enumerable.Range(0, 1001))}] }}"),
        "imports that lead to Core 1.0.0 and to Core 0.0.1" => TestPack.Of("", imports: "Core, Old") with
        {
            FindImport = name => name == "Old" ? OneFile("pack.yaml", "{ name: Core, version: 0.0.1 }") : null,
        },
        "a project that references `RuleCompiler.Packs.Core`, before `dotnet restore`" =>
            TestPack.Of("There is a Door.") with { UnrestoredPackageOf = name => $"RuleCompiler.Packs.{name}" },
        _ when example.Split('`') is ["an applicability that holds ", var facets, ""] => Ids(facets),
        _ => null,
    };

    private static PackSources Ids(string facets) => OneFile("a.ids", $"""
        <ids xmlns="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema">
        <specifications><specification><applicability>{facets}</applicability></specification></specifications></ids>
        """);

    private static PackSources OneFile(string path, string text) => new("Test", [SourceFile.FromText(path, text)], _ => null);

    private static PackSources Saved(byte[] rules) => new("Test", [new("rules.snl", rules)], _ => null);

    private static string Times(int count, string text) => string.Concat(Enumerable.Repeat(text, count));

    private static string Twenty(Func<int, string> line) => string.Concat(Enumerable.Range(0, 20).Select(line));

    [GeneratedRegex(@"^\| (?<code>SNL\d+) \|[^|]+\| (?<example>.+) \|\r?$", RegexOptions.Multiline)]
    private static partial Regex Row();

    [GeneratedRegex(@"(?:(?<file>\S+): )?`(?<text>[^`]+)`")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"""(SNL\d{4})""")]
    private static partial Regex Declaration();
}
