namespace RuleCompiler.Ifc.Tests.Extracting;

public sealed class WorkersTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(1024)]
    [InlineData(5000)]
    public void Every_step_is_done_once(int count)
    {
        var visits = new int[count];

        Workers.For(count, () => visits, (all, i) => Interlocked.Increment(ref all[i]));

        Assert.Equal(Enumerable.Repeat(1, count), visits);
    }

    [Fact]
    public void The_earliest_failure_is_thrown_bare()
    {
        var failure = Assert.Throws<RuleCompilerException>(() => Workers.For(5000, () => 1000, (firstBad, i) =>
        {
            if (i >= firstBad)
            {
                throw new RuleCompilerException($"step {i}");
            }
        }));

        Assert.Equal("step 1000", failure.Message);
    }
}
