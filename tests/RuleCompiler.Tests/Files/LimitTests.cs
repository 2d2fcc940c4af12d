using RuleCompiler.Bundles;
using RuleCompiler.Emit;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Sources;
using RuleCompiler.Runtime;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Files;

public sealed class LimitTests
{
    private const string Nesting = "RULEC_MAX_NESTING";
    private const string Expansion = "RULEC_MAX_EXPANSION";

    /// <summary>Packs that nest as deep as they are told to.</summary>
    private static readonly Dictionary<string, Func<int, PackSources>> Nested = new()
    {
        ["brackets"] = n => TestPack.Of($"Every Wall {Times(n, "(")}is external{Times(n, ")")}."),
        ["brackets in arithmetic"] = n => TestPack.Of($"Every Door {Times(n, "(")}its width{Times(n, ")")} > 1."),
        ["negations"] = n => TestPack.Of($"Every Wall {Times(n, "not ")}is external."),
        ["a sum"] = n => TestPack.Of($"Every Door its width{Times(n, " + its height")} > 1."),
        ["a sum of distances"] = n => TestPack.Of($"Every Door 1 m < 0 m{Times(n, " + distance between Door and Door")}."),
        ["elements"] = n =>
            TestPack.Of($"Every Wall as w0 w0 is external{Each(n, i => $" and w{i} hasPart Wall as w{i + 1}")}."),
        ["templates"] = n => Templates(n, i => $"Apply T{i + 1}(x).", "Every Door its width > x."),
        ["concepts"] = n => Concepts(n, i => $"{{ is: C{i} }}"),
        ["conditions"] = n => Concepts(n, i => $"{{ is: Wall, where: is C{i} }}"),
        ["references"] = n => References(n, i => $"Every Wall satisfies Item i{i + 1}."),
        ["a path"] = n => Path($"{Times(n / 2, "(")}hosts{Times(n / 2, ")")}"),
    };

    /// <summary>Packs whose size, written out, is a power of the number that they are told.</summary>
    private static readonly Dictionary<string, Func<int, PackSources>> Doubling = new()
    {
        ["templates"] = n => Templates(n, i => $"Apply T{i + 1}(x). Apply T{i + 1}(x).", "There is a Door."),
        ["arguments"] = n => Templates(n, i => $"Apply T{i + 1}(x + x).", "Every Door its width > x."),
        ["the words of arguments"] = n => Templates(n, i => $"Apply T{i + 1}(x + x).", "Every Door its x > 1."),
        ["conditions"] = n => Concepts(n, i => $"{{ is: Wall, where: is C{i} or is C{i} }}"),
        ["a concept in two branches"] = n => Concepts(n, i => $"{{ is: Wall, where: hasPart C{i} or hosts C{i} }}"),
        ["nearest elements"] = n => Concepts(n, i => $"{{ is: Wall, where: its distance to C{i} < 1 m }}"),
        ["formulas"] = n => TestPack.Of($"Every Door its p{n} > 1.", "properties:\n  p0: { formula: its width }\n"
            + Each(n, i => $"  p{i + 1}: {{ formula: its p{i} + its p{i} }}\n")),
        ["references"] = n => References(n, i => $"Every Wall satisfies Item i{i + 1} and satisfies Item i{i + 1}."),
        ["a path"] = n => Path($"{Times(n / 2, "(")}isConnectedTo{Times(n / 2, ")+")}"),
        ["aliases"] = n =>
            TestPack.Of("", $"relations:\n- &a0 [x]\n{Each(n, i => $"- &a{i + 1} [*a{i}, *a{i}]\n")}"),
        ["aliases of a long value"] = n => TestPack.Of("", $"relations: [&a {Times(n * 5000, "x")}{Times(n, ", *a")}]"),
        ["lists in a relation"] = n =>
            TestPack.Of("", $"relations: {{ subject: &a [{Times(n, "Wall, ")}], verb: *a, object: *a }}"),
    };

    public static TheoryData<string> KindsOfNesting => [.. Nested.Keys];

    public static TheoryData<string> KindsOfDoubling => [.. Doubling.Keys];

    [Theory]
    [MemberData(nameof(KindsOfNesting))]
    public void Nesting_past_the_limit_is_refused_by_name_until_the_limit_is_raised(string kind)
    {
        AssertRefused(Nested[kind](70), $"set {Nesting} to raise it");

        var bytes = Nested[kind](70).Compile(Within(new() { MaxNesting = 80, MaxExpandedClauses = 100_000 })).Bytes();
        var results = RuleRunner.Run(Bundle.Load(new MemoryStream(bytes), kind), new TestModel().ToGraph());
        Assert.All(results, result => Assert.Equal(Verdict.NotApplicable, result.Verdict));
    }

    [Theory]
    [MemberData(nameof(KindsOfNesting))]
    public void No_limit_lets_nesting_overflow_the_stack(string kind) => Assert.Contains(
        PackCompiler.Compile(Nested[kind](2000), Within(new() { MaxNesting = int.MaxValue })).Diagnostics,
        diagnostic => diagnostic.Message.Contains($"the most that {Nesting} can allow", StringComparison.Ordinal));

    [Theory]
    [InlineData("map.yaml", "[")]
    [InlineData("map.yaml", "- ")]
    [InlineData("pack.yaml", "{ a: ")]
    [InlineData("client.ids", "<a>")]
    public void Endless_nesting_of_YAML_or_XML_is_refused_under_any_limit(string file, string opener)
    {
        var pack = new PackSources("Test", [SourceFile.FromText(file, Times(100_000, opener))], _ => null);

        AssertRefused(pack, $"set {Nesting} to raise it");
        Assert.Contains("the most that", OnlyDiagnostic(pack, new() { MaxNesting = int.MaxValue }).Message);
    }

    [Theory]
    [MemberData(nameof(KindsOfDoubling))]
    public void What_multiplies_is_refused_by_name(string kind) => AssertRefused(Doubling[kind](30), Expansion);

    [Fact]
    public void A_higher_limit_lets_a_sentence_grow()
    {
        var pack = Doubling["templates"](10);

        AssertRefused(pack, Expansion);
        Assert.Equal(1024, pack.Compile(Within(new() { MaxExpandedClauses = 20_000 })).Rules.Count);
    }

    [Fact]
    public void Sentences_that_each_stay_within_their_limit_share_that_of_the_pack()
    {
        var pack = TestPack.Of(Times(100, "There is a Door.\n"));

        Assert.Equal("SNL0143", OnlyDiagnostic(pack, new() { MaxExpandedPack = 500 }).Code);
        Assert.Equal(100, pack.Compile(Within(new() { MaxExpandedPack = 2000 })).Rules.Count);
    }

    [Fact]
    public void A_higher_limit_lets_a_larger_file_in()
    {
        var pack = TestPack.Of($"There is a Door. #{new string(' ', 1 << 20)}");

        Assert.Equal("SNL0001", OnlyDiagnostic(pack, new() { MaxSourceMegabytes = 1 }).Code);
        Assert.Single(pack.Compile(Within(new() { MaxSourceMegabytes = 2 })).Rules);
    }

    [Fact]
    public void No_number_of_concepts_makes_a_rule_vanish()
    {
        var pack = TestPack.Of(
            Each(400, i => $"Every C{i} is external.\n"), $"concepts:\n{Each(400, i => $"  C{i}: {{ is: Wall }}\n")}");

        Assert.Equal(400, pack.Compile(Within(new() { MaxExpandedClauses = 300 })).Rules.Count);
    }

    [Fact]
    public void A_pattern_cannot_overflow_the_stack_of_its_parser() =>
        AssertRefused(TestPack.Of($"Every Door its Name matches \"{Times(500_000, "[a-")}\"."), "subtracts more than");

    [Fact]
    public void A_long_word_gets_no_suggestion() => AssertRefused(
        TestPack.Of($"There is a {Times(100_000, "a")}.", $"concepts:\n  ? {Times(100_000, "b")}\n  : {{ is: Wall }}"),
        "Unknown concept");

    private static void AssertRefused(PackSources pack, string cause)
    {
        var (bundle, diagnostics) = PackCompiler.Compile(pack);
        Assert.Null(bundle);
        Assert.Contains(diagnostics, diagnostic => diagnostic.Message.Contains(cause, StringComparison.Ordinal));
    }

    private static CompileOptions Within(Limits limits) => new() { Limits = limits };

    private static Diagnostic OnlyDiagnostic(PackSources pack, Limits limits) =>
        Assert.Single(PackCompiler.Compile(pack, Within(limits)).Diagnostics);

    private static PackSources Templates(int count, Func<int, string> body, string last) =>
        TestPack.Of($"Apply T0(1 m).\n{Each(count, i => $"Template T{i}(x)\n  {body(i)}\n")}Template T{count}(x)\n  {last}");

    private static PackSources Concepts(int count, Func<int, string> next) => TestPack.Of(
        $"Every C{count} is external.",
        $"concepts:\n  C0: {{ is: Wall, where: is external }}\n{Each(count, i => $"  C{i + 1}: {next(i)}\n")}");

    private static PackSources References(int count, Func<int, string> body)
    {
        var items = $"{Each(count, i => $"Item i{i}\n  {body(i)}\n")}Item i{count}\n  Every Wall is external.";
        return TestPack.Of("Every Wall satisfies Item i0.", imports: "Code").Importing(TestPack.Named("Code", items));
    }

    private static PackSources Path(string path) =>
        TestPack.Of("Every Wall on Door.", $"relations: {{ subject: Wall, verb: on, object: Door, path: {path} }}");

    private static string Times(int count, string text) => string.Concat(Enumerable.Repeat(text, count));

    private static string Each(int count, Func<int, string> line) => string.Concat(Enumerable.Range(0, count).Select(line));
}
