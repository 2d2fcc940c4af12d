using System.Globalization;
using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Dictionaries;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Proof;

/// <summary>The rule that a seed gives, and the generator for what else the case needs.</summary>
internal sealed record RandomCase(string Origin, PackRule Bound, Random Random)
{
    /// <summary>A case is a rule on a model. RULEC_RANDOM_CASES asks for more.</summary>
    public static int Wanted(int usual) => Setting("RULEC_RANDOM_CASES", usual);

    /// <summary>The rules that compile, without end. RULEC_RANDOM_SEED asks for others.</summary>
    public static IEnumerable<RandomCase> All()
    {
        for (var seed = Setting("RULEC_RANDOM_SEED", 0); ; seed++)
        {
            var random = new Random(seed);
            var text = new RandomRule(random).Write();
            var diagnostics = new DiagnosticBag();
            var rules = PackCompiler.Bind(TestPack.Of(text, RandomRule.Map, imports: ""), new(), diagnostics)!.Rules;
            var unexpected = diagnostics.Sorted()
                .Where(each => each is { Severity: Severity.Error, Code: not ("SNL0131" or "SNL0135" or "SNL0136") });
            Assert.All(unexpected, error => Assert.Fail($"Seed {seed}: {error}\n{text}"));
            if (diagnostics.ErrorsReported == 0)
            {
                yield return new($"Seed {seed}\n{text}", rules[^1], random);
            }
        }
    }

    public static Graph GraphOf(TestModel model, ExtractionPlan plan) => KindWriter.Complete(model.ToGraph(plan), plan);

    private static int Setting(string variable, int usual) =>
        Environment.GetEnvironmentVariable(variable) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : usual;
}
