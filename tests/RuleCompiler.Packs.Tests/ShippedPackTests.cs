namespace RuleCompiler.Packs.Tests;

public sealed class ShippedPackTests
{
    public static TheoryData<string> Packs =>
    [
        .. new DirectoryInfo(Repository.PathOf("rulepacks")).EnumerateDirectories()
            .Where(folder => folder.GetFiles("pack.yaml").Length > 0)
            .Select(folder => $"rulepacks/{folder.Name}"),
        "templates/rulepack",
    ];

    [Theory]
    [MemberData(nameof(Packs))]
    public Task The_queries_are_the_reviewed_ones(string pack) =>
        RulePack.Compile(Repository.PathOf(pack)).VerifyReadableSnapshots();

    [Theory]
    [MemberData(nameof(Packs))]
    public void Every_rule_passes_and_fails_where_its_examples_say(string pack) =>
        RulePack.Compile(Repository.PathOf(pack)).RunExamples(requireCoverage: true);

    [Fact]
    public void Core_takes_rooms_and_elements_for_what_its_examples_say() =>
        RulePack.Compile(Repository.PathOf("tests/RuleCompiler.Packs.Tests/CoreExamples")).RunExamples();

    [Fact]
    public void Clauses_drawn_from_real_codes_pass_and_fail_where_their_examples_say() =>
        RulePack.Compile(Repository.PathOf("tests/RuleCompiler.Packs.Tests/Clauses")).RunExamples(requireCoverage: true);
}
