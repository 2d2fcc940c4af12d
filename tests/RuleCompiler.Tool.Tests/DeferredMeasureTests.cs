using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Checker.Packs;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Extraction;
using RuleCompiler.Runtime;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests;

public sealed class DeferredMeasureTests : Workspace
{
    private const string Rules = """
        Every Bedroom its turningCircle >= 3.5 m.
        Every Space whose headroom exists, its narrowestWidth >= 2.5 m.
        Every Door whose is external, its distance to Window >= 2 m.
        If Space leadsTo Space as next and next its turningCircle > 2 m Then Space its travel distance to ExternalDoor <= 6 m.
        Every Storey sum of (Space its clearHeight where Storey Has Space) <= 5 m.
        Every Wall whose width not exists, its Name = "none".
        """;

    [Fact]
    public void Only_the_elements_that_a_rule_counts_are_measured()
    {
        var (graph, results) = CheckWhileMeasuring(House, Compile("Every Bedroom its turningCircle >= 1 m."));

        var measured = graph.Predicate(ValueSource.Fact("shape.turningCircle").Iri).BySubject.Keys.Length;
        Assert.Equal(results[0].Passed, measured);
        Assert.InRange(measured, 1, graph.Subjects(Iris.Type, Runtime.Graphs.RdfTerm.OfIri(Iris.Class("Space"))).Count - 1);
    }

    [Fact]
    public void The_sample_house_gets_the_findings_of_its_whole_graph() => AssertSameFindings(House);

    [SharedFact]
    public void A_real_model_gets_the_findings_of_its_whole_graph() =>
        AssertSameFindings(Repository.Shared("models/AC20-FZK-Haus.ifc"));

    private static (Graph Graph, IReadOnlyList<RuleResult> Results) CheckWhileMeasuring(string model, Bundle pack)
    {
        using var files = ModelExtractor.Open([model], schema: null, limits: null, CancellationToken.None);
        var extracted = ModelExtractor.Extract(files, new Demand(pack.Plan) { IsForOneCheck = true }, CancellationToken.None);
        var results = RuleRunner.Run(pack.Rules, extracted.Facts, Limits.Default, progress: null, CancellationToken.None);
        return (extracted.Graph, results);
    }

    private static List<string> Outcomes(IReadOnlyList<RuleResult> results) =>
    [
        .. results.SelectMany(
            result => result.Findings.Select(finding => $"#{finding.StepId} {finding.Verdict}: {finding.Reason}")
            .Prepend($"{result.Rule.Id} {result.Verdict}, {result.Passed} passed")),
    ];

    private void AssertSameFindings(string model)
    {
        var pack = Compile(Rules);
        var whole = RuleRunner.Run(pack, ModelExtractor.Extract([model], pack.Plan).Graph);

        Assert.Contains(whole, result => result.Verdict == Verdict.Fail);
        Assert.Equal(Outcomes(whole), Outcomes(CheckWhileMeasuring(model, pack).Results));
    }

    private Bundle Compile(string rules) =>
        new PackResolver(Repository.PathOf("rulepacks"), [], new()).Load(Path.GetDirectoryName(Write("pack/rules.snl", rules))!)
            .Bundle!;
}
