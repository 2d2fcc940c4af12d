using RuleCompiler.Testing;
using Xunit;

public sealed class PackTests
{
    private readonly RulePack _pack = RulePack.Built("My-Rules");

    [Fact]
    public Task The_queries_are_the_reviewed_ones() => _pack.VerifyReadableSnapshots();

    [Fact]
    public void The_examples_get_their_verdicts() => _pack.RunExamples(requireCoverage: false);
}
