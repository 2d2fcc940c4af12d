using System.Globalization;
using RuleCompiler.Binding;
using RuleCompiler.Bundles;
using RuleCompiler.Diagnostics;
using RuleCompiler.Emit;
using RuleCompiler.Runtime;
using RuleCompiler.Tests.Support;
using Xunit.Abstractions;

namespace RuleCompiler.Tests.Proof;

public sealed class AgreementTests(ITestOutputHelper output)
{
    private const int ModelsForEachRule = 4;

    /// <summary>A case is a rule on a model. RULEC_RANDOM_CASES asks for more, and RULEC_RANDOM_SEED for others.</summary>
    [Fact]
    public void The_interpreter_and_every_translation_of_a_random_rule_agree_on_every_element()
    {
        var (wanted, seed) = (Setting("RULEC_RANDOM_CASES", 600), Setting("RULEC_RANDOM_SEED", 0));
        List<Verdict> verdicts = [];
        for (; verdicts.Count < wanted; seed++)
        {
            verdicts.AddRange(CompareTranslations(seed));
        }

        output.WriteLine($"{verdicts.Count} cases up to seed {seed}: {string.Join(", ", verdicts.CountBy(verdict => verdict))}");
        Verdict[] common = [Verdict.Pass, Verdict.Fail, Verdict.Unknown];
        Assert.All(common, verdict => Assert.InRange(verdicts.Count(each => each == verdict), wanted / 10, wanted));
    }

    private static List<Verdict> CompareTranslations(int seed)
    {
        var random = new Random(seed);
        var (text, diagnostics) = (new RandomRule(random).Write(), new DiagnosticBag());
        var rules = PackCompiler.Bind(TestPack.Of(text, RandomRule.Map, imports: ""), new(), diagnostics).Rules;
        if (diagnostics.ErrorsReported > 0)
        {
            var unexpected = diagnostics.Sorted()
                .Where(each => each is { Severity: Severity.Error, Code: not ("SNL0131" or "SNL0135" or "SNL0136") });
            Assert.All(unexpected, error => Assert.Fail($"Seed {seed}: {error}\n{text}"));
            return [];
        }

        var somePasses = (Optimizations)random.Next((int)Optimizations.All);
        var translations = new[] { Optimizations.None, somePasses, Optimizations.All }.Distinct()
            .ToDictionary(passes => passes, passes => BundleAssembler.Emit(rules[^1], passes));
        var models = Enumerable.Range(0, ModelsForEachRule).Select(_ => new RandomModel(random).Build());
        return [.. models.Select(model => Compare($"Seed {seed}\n{text}", rules[^1], translations, model))];
    }

    private static Verdict Compare(string origin, PackRule bound, Dictionary<Optimizations, Rule> translations, TestModel model)
    {
        var (graph, expected) = (model.ToGraph(PlanCollector.Collect([bound.Rule])), new Interpreter(model).Judge(bound.Rule));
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

    private static int Setting(string variable, int usual) =>
        Environment.GetEnvironmentVariable(variable) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : usual;
}
