using System.Collections.Concurrent;
using RuleCompiler.Bundles;
using RuleCompiler.Checker;
using RuleCompiler.Ifc;
using RuleCompiler.Runtime;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests;

public sealed class LibraryTests : Workspace, IProgress<CheckProgress>
{
    private readonly ConcurrentBag<int> _done = [];
    private readonly Bundle _pack;

    public LibraryTests()
    {
        Rulec("compile", "Residential", "-o", PathOf("pack.spl"));
        _pack = Bundle.Load(PathOf("pack.spl"));
    }

    [Fact]
    public void A_saved_report_is_the_one_that_the_tool_prints()
    {
        ModelChecker.Check([House], [_pack], this).Save(PathOf("report.json"));

        var printed = Rulec("check", House, "--pack", PathOf("pack.spl"), "--format", "json").Output;
        Assert.Equal(printed, File.ReadAllText(PathOf("report.json")));
        Assert.Equal(Enumerable.Range(0, _pack.Rules.Count + 1), _done.Order());
    }

    [Fact]
    public void Threads_that_share_a_bundle_and_a_graph_get_the_same_findings()
    {
        static string Reasons(IEnumerable<RuleResult> results) =>
            string.Join('\n', results.SelectMany(r => r.Findings).Select(f => f.Reason));
        var (graph, expected) = (IfcReader.Read([House], [_pack]), Reasons(ModelChecker.Check([House], [_pack]).Results));

        var runs = ParallelEnumerable.Range(0, 16).WithDegreeOfParallelism(8)
            .Select(i => Reasons(i % 2 == 0 ? RuleRunner.Run(_pack, graph) : ModelChecker.Check([House], [_pack]).Results));

        Assert.Contains("8.2 m²", expected, StringComparison.Ordinal);
        Assert.All(runs.ToList(), reasons => Assert.Equal(expected, reasons));
    }

    [Fact]
    public void A_check_without_a_model_or_a_pack_is_refused_rather_than_passed()
    {
        Assert.Throws<ArgumentException>("models", () => ModelChecker.Check([], [_pack]));
        Assert.Throws<ArgumentException>("packs", () => ModelChecker.Check([House], []));
        Assert.Throws<ArgumentException>("models", () => IfcReader.Read([], [_pack]));
    }

    [Fact]
    public void A_model_that_has_changed_since_its_check_is_not_drawn()
    {
        var model = Write("house.ifc", File.ReadAllText(House));
        var report = ModelChecker.Check([model], [_pack]);

        report.Save(PathOf("before.html"));
        File.AppendAllText(model, "\n");
        report.Save(PathOf("changed.html"));
        File.Delete(model);
        report.Save(PathOf("gone.html"));

        Assert.Contains("\"outline\"", File.ReadAllText(PathOf("before.html")), StringComparison.Ordinal);
        Assert.DoesNotContain("\"outline\"", File.ReadAllText(PathOf("changed.html")), StringComparison.Ordinal);
        Assert.Contains("8.2 m", File.ReadAllText(PathOf("gone.html")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_cancelled_check_stops() =>
        Assert.ThrowsAny<OperationCanceledException>(
            () => ModelChecker.Check([House], [_pack], null, new CancellationToken(canceled: true)));

    void IProgress<CheckProgress>.Report(CheckProgress value) => _done.Add(value.RulesDone);
}
