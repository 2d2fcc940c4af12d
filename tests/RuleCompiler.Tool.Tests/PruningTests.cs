using RuleCompiler.Checker.Packs;
using RuleCompiler.Ifc.Extraction;
using RuleCompiler.Runtime;

namespace RuleCompiler.Tool.Tests;

public sealed class PruningTests
{
    [Fact]
    public void The_sample_house_gets_the_same_findings_from_its_pruned_and_its_full_graph() =>
        AssertSameFindings([Repository.PathOf("samples/house.ifc")], "Residential");

    [SharedTheory]
    [InlineData("Duplex_A_20110907.ifc", "Duplex_Electrical_20121207.ifc")]
    [InlineData("AC20-FZK-Haus.ifc")]
    [InlineData("EnEff_Boiler_IFC2X3.ifc")]
    [InlineData("Handbuch_Heizung.ifc")]
    public void Real_models_get_the_same_findings_from_their_pruned_and_their_full_graphs(params string[] models) =>
        AssertSameFindings(
            [.. models.Select(model => Repository.Shared($"models/{model}"))],
            Repository.Shared("acceptance/basics"),
            Repository.Shared("acceptance/language"));

    private static void AssertSameFindings(string[] models, params string[] packs)
    {
        var resolver = new PackResolver(Repository.PathOf("rulepacks"), [], new());
        var full = ModelExtractor.Extract(models, plan: null).Graph;
        foreach (var bundle in packs.Select(pack => resolver.Load(pack).Bundle!))
        {
            var pruned = ModelExtractor.Extract(models, bundle.Plan).Graph;

            // A graph holds distances only for a pack.
            var served = RuleRunner.Run(bundle, full)
                .Where(result => result.Reason?.StartsWith("the graph lacks", StringComparison.Ordinal) != true).ToList();
            var rules = served.Select(result => result.Rule).ToHashSet();
            var fromPruned = RuleRunner.Run(bundle, pruned).Where(result => rules.Contains(result.Rule)).ToList();

            Assert.Equal(Outcomes(served), Outcomes(fromPruned));
        }
    }

    private static List<string> Outcomes(List<RuleResult> results)
    {
        Assert.DoesNotContain(results, result => result.Verdict == Verdict.Error);
        Assert.Contains(results, result => result.Verdict != Verdict.NotApplicable);
        return
        [
            .. results.SelectMany(result => result.Findings
                .Select(finding => $"{finding.Model} #{finding.StepId} {finding.Storey} {finding.Verdict}: {finding.Reason}")
                .Prepend($"{result.Verdict}, {result.Passed} passed: {result.Reason}")
                .Select(line => $"{result.Rule.Id} {line}")),
        ];
    }
}
