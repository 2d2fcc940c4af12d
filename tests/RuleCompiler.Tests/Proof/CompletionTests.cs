using RuleCompiler.Bundles;
using RuleCompiler.Emit;
using RuleCompiler.Optimization;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Queries;
using RuleCompiler.Runtime.Verdicts;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Proof;

/// <summary>The promise itself, which needs no interpreter: what is decided does not rest on what is missing.</summary>
public sealed class CompletionTests
{
    private const int ModelsForEachRule = 8;

    [Fact]
    public void Filling_in_missing_data_never_changes_a_pass_or_a_fail()
    {
        var rules = RandomCase.All().Take(RandomCase.Wanted(2400) / ModelsForEachRule);

        var outcomes = rules.SelectMany(CompareBeforeAndAfter).ToList();

        // Or the completion fills in too little to show anything.
        Assert.True(outcomes.Count(each => each == (Verdict.Unknown, Verdict.Pass)) > outcomes.Count / 50);
        Assert.True(outcomes.Count(each => each == (Verdict.Unknown, Verdict.Fail)) > outcomes.Count / 50);
    }

    private static IEnumerable<(Verdict Before, Verdict After)> CompareBeforeAndAfter(RandomCase test)
    {
        var (bound, rule) = (test.Bound.Rule, BundleAssembler.Emit(test.Bound, Optimizations.All));
        var plan = PlanCollector.Collect([bound]);
        var reportsAnObject = bound.Domains.Any(domain => domain.Variable == bound.Reported && domain.Link is not null);
        for (var i = 0; i < ModelsForEachRule; i++)
        {
            var model = new RandomModel(test.Random).Build();
            var (before, given) = (Judge(rule, RandomCase.GraphOf(model, plan)), model.ToString());
            new Completion(test.Random, bound).Fill(model);
            var after = Judge(rule, RandomCase.GraphOf(model, plan));

            var elements = model.Elements.Select(each => (Before: VerdictOf(each, before), After: VerdictOf(each, after)));

            // The subject of an unrecorded relation is reported in place of the objects that it may have.
            var elementsKeep = elements.Where(element => element.Before == Verdict.Fail || !reportsAnObject)
                .All(element => Keeps(element.Before, element.After));
            if (!Keeps(before.Verdict, after.Verdict) || !elementsKeep)
            {
                var change = $"{before.Verdict} ({before.Verdicts()}) became {after.Verdict} ({after.Verdicts()})";
                Assert.Fail(string.Join('\n', test.Origin, change, given, "was filled in to", model));
            }

            yield return (before.Verdict, after.Verdict);
        }
    }

    // An element that may belong to a concept can pass, and then turn out not to belong.
    private static bool Keeps(Verdict before, Verdict after) => (before, after) switch
    {
        (_, Verdict.Error) => false,
        (Verdict.Unknown, _) or (Verdict.Pass, Verdict.NotApplicable) => true,
        _ => before == after,
    };

    private static RuleResult Judge(Rule rule, Graph graph) =>
        new RuleJudge(graph, new QueryEngine(graph).Select).Judge(rule, CancellationToken.None);

    private static Verdict VerdictOf(TestElement element, RuleResult result) => result.ByElement()
        .Where(each => each.Id == element.Id).Select(each => each.Verdict).FirstOrDefault(Verdict.NotApplicable);
}
