using RuleCompiler.Bundles;
using RuleCompiler.Checker;
using RuleCompiler.Ifc;
using RuleCompiler.Runtime;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests;

[Collection(nameof(RunAlone))]
public sealed class HostLimitTests : Workspace
{
    private const string Nesting = "RULEC_MAX_NESTING";

    private static readonly Limits Flat = Limits.Default with { MaxNesting = 1 };

    private readonly Bundle _pack;

    public HostLimitTests()
    {
        File.WriteAllText(PathOf("rules.snl"), "Every Door its width > 100 mm.");
        Rulec("compile", PathOf("rules.snl"), "-o", PathOf("pack.spl"));
        _pack = Bundle.Load(PathOf("pack.spl"));
    }

    [Fact]
    public void Checks_that_run_at_once_each_keep_to_their_own_limits()
    {
        var failures = ParallelEnumerable.Range(0, 8).AsOrdered().WithDegreeOfParallelism(4)
            .Select(i => Record.Exception(() => Check(i % 2 == 0 ? Flat : Limits.Default)))
            .ToList();

        Assert.All(failures.Chunk(2), pair =>
        {
            Assert.Contains($"the limit of 1 levels (set {Nesting}", Assert.IsType<RuleCompilerException>(pair[0]).Message);
            Assert.Null(pair[1]);
        });
    }

    [Fact]
    public void The_environment_holds_unless_limits_are_given()
    {
        using var setting = new Setting(Nesting, "1");

        Assert.Contains(Nesting, Assert.Throws<RuleCompilerException>(() => ModelChecker.Check([House], [_pack])).Message);
        Assert.Contains(Nesting, Assert.Throws<RuleCompilerException>(() => IfcReader.Read([House], [_pack], default)).Message);
        Assert.NotEqual(0, Assert.Single(Check(Limits.Default).Results).Passed);
    }

    [Fact]
    public void A_variable_that_is_no_number_stops_only_the_calls_that_read_the_environment()
    {
        var graphFile = PathOf("house.nt");
        Rulec("extract", House, "--pack", PathOf("pack.spl"), "-o", graphFile);
        using var setting = new Setting(Nesting, "deep");

        var pack = Bundle.Load(PathOf("pack.spl"), Limits.Default);
        var graph = Graph.Load(graphFile, Limits.Default, CancellationToken.None);
        var results = RuleRunner.Run(pack, graph, Limits.Default, progress: null, CancellationToken.None);

        Assert.NotEqual(0, Assert.Single(results).Passed);
        Action[] calls = [() => Bundle.Load(PathOf("pack.spl")), () => Graph.Load(graphFile), () => RuleRunner.Run(pack, graph)];
        Assert.All(calls, call => Assert.Equal(
            $"{Nesting} must be a positive whole number, but is 'deep'.", Assert.Throws<RuleCompilerException>(call).Message));
    }

    [Fact]
    public void A_limit_must_be_positive() => Assert.Throws<ArgumentOutOfRangeException>(() => Flat with { MaxErrors = 0 });

    private CheckReport Check(Limits limits) =>
        ModelChecker.Check([House], [_pack], limits, progress: null, CancellationToken.None);
}
