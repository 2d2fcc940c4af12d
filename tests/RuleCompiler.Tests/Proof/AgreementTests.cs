using RuleCompiler.Bundles;
using RuleCompiler.Emit;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Optimization;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Queries;
using RuleCompiler.Runtime.Verdicts;
using RuleCompiler.Tests.Support;
using Xunit.Abstractions;

namespace RuleCompiler.Tests.Proof;

public sealed class AgreementTests(ITestOutputHelper output)
{
    private const int ModelsForEachRule = 4;

    [Fact]
    public void The_interpreter_and_every_translation_of_a_random_rule_agree_on_every_element()
    {
        var wanted = RandomCase.Wanted(400);
        var verdicts = RandomCase.All().SelectMany(CompareTranslations).Take(wanted).ToList();

        output.WriteLine($"{verdicts.Count} cases: {string.Join(", ", verdicts.CountBy(verdict => verdict))}");
        Verdict[] common = [Verdict.Pass, Verdict.Fail, Verdict.Unknown];
        Assert.All(common, verdict => Assert.InRange(verdicts.Count(each => each == verdict), wanted / 10, wanted));
    }

    [Fact]
    public void The_rules_of_a_usual_run_reach_the_rarer_clauses()
    {
        var tested = RandomCase.All().Take(400 / ModelsForEachRule).Select(test => test.Origin.Split("Item tested")[1]).ToList();

        string[] phrases = ["by more than", "a duplicate of", "precedes", "its sort", "If margin"];
        Assert.All(phrases, phrase => Assert.Contains(tested, rule => rule.Contains(phrase, StringComparison.Ordinal)));
    }

    private static List<Verdict> CompareTranslations(RandomCase test)
    {
        var (origin, bound, random) = test;
        var somePasses = (Optimizations)random.Next((int)Optimizations.All);
        var translations = new[] { Optimizations.None, somePasses, Optimizations.All }.Distinct()
            .ToDictionary(passes => passes, passes => BundleAssembler.Emit(bound, passes));
        var models = Enumerable.Range(0, ModelsForEachRule).Select(_ => new RandomModel(random).Build());
        return [.. models.Select(model => Compare(origin, bound, translations, model))];
    }

    private static Verdict Compare(string origin, PackRule bound, Dictionary<Optimizations, Rule> translations, TestModel model)
    {
        var graph = RandomCase.GraphOf(model, PlanCollector.Collect([bound.Rule]));
        var expected = new Interpreter(model).Judge(bound.Rule);
        var (engine, leviathan) = (new QueryEngine(graph), new LeviathanEngine(graph));
        var runs = translations
            .Select(each => (Name: $"our executor with {each.Key}", Rule: each.Value, Judge: new RuleJudge(graph, engine.Select)))
            .Append((Name: "Leviathan", Rule: translations[Optimizations.All], Judge: new RuleJudge(graph, leviathan.Select)));
        foreach (var (name, rule, judge) in runs)
        {
            var result = judge.Judge(rule, CancellationToken.None);
            var actual = (result.Verdict, result.Verdicts());
            var reasons = result.Findings.Select(finding => finding.Reason).ToList();
            if (actual != expected || engine.HasFallenBack || reasons.Exists(string.IsNullOrWhiteSpace))
            {
                var difference = $"Expected {expected}, but {name} gave {actual} {result.Reason}";
                Assert.Fail(string.Join('\n', [origin, difference, .. reasons, $"{model}", rule.Sparql]));
            }
        }

        return expected.Rule;
    }
}
