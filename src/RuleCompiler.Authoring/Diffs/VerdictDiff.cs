using RuleCompiler.Bundles;
using RuleCompiler.Checker;
using RuleCompiler.Checker.Models;
using RuleCompiler.Checker.Results;
using RuleCompiler.Checker.Running;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Answers;

namespace RuleCompiler.Authoring.Diffs;

/// <summary>An element whose verdict has turned. One that a rule does not count has no verdict.</summary>
internal sealed record TurnedElement(Verdict? Old, Verdict? New, string Label, string? Reason);

/// <summary>A rule whose verdict has turned for the model or for some elements. A version that lacks it has no verdict.</summary>
internal sealed record TurnedRule(string Id, Verdict? Old, Verdict? New, string? Reason, IReadOnlyList<TurnedElement> Elements)
{
    public bool HasError => Old == Verdict.Error || New == Verdict.Error;
}

/// <summary>The verdicts on one model, or on linked ones, that differ between two versions of a pack.</summary>
internal sealed record VerdictDiff(IReadOnlyList<string> Models, IReadOnlyList<TurnedRule> Rules)
{
    public IReadOnlyList<ModelWarning> Warnings { get; private init; } = [];

    public bool HasAppliedRule { get; private init; }

    /// <summary>Each version gets its own reading of the models, as what one declares must not serve the other.</summary>
    public static VerdictDiff Between(Bundle old, Bundle current, Func<ModelLoader> open)
    {
        using var first = open();
        var before = Check(old, first);
        using var second = open();
        var after = Check(current, second);
        var oldResults = before.Results.ToDictionary(result => result.Rule.Id, result => new Outcome(before, result));
        var newResults = after.Results.ToDictionary(result => result.Rule.Id, result => new Outcome(after, result));
        var rules = newResults.Keys.Union(oldResults.Keys)
            .Select(id => Compare(id, oldResults.GetValueOrDefault(id), newResults.GetValueOrDefault(id)))
            .Where(rule => rule.Old != rule.New || rule.Elements.Count > 0 || rule.HasError);
        return new(after.Models, [.. rules])
        {
            Warnings = after.Warnings,
            HasAppliedRule = after.Results.Any(result => result.Verdict != Verdict.NotApplicable),
        };
    }

    private static CheckReport Check(Bundle pack, ModelLoader models) =>
        ModelChecker.Run(models, [new RuleSelection(pack, pack.Rules)], progress: null).Report;

    private static TurnedRule Compare(string id, Outcome? old, Outcome? current)
    {
        var explained = old?.Result.Verdict == Verdict.Error && current?.Result.Verdict != Verdict.Error ? old : current;
        var rule = new TurnedRule(id, old?.Result.Verdict, current?.Result.Verdict, explained?.Result.Reason, []);
        if (rule.HasError)
        {
            return rule;
        }

        var before = old?.ByElement() ?? [];
        var after = current?.ByElement() ?? [];
        var turned =
            from key in after.Keys.Union(before.Keys)
            let was = before.GetValueOrDefault(key)
            let now = after.GetValueOrDefault(key)
            where was?.Verdict != now?.Verdict
            orderby key.StepId
            select new TurnedElement(was?.Verdict, now?.Verdict, (now ?? was).Label(), now?.Reason() ?? Former(was?.Reason()));
        return rule with { Elements = [.. turned] };
    }

    private static string? Former(string? reason) => reason is null ? null : $"before, {reason}";

    private sealed record Outcome(CheckReport Report, RuleResult Result)
    {
        public Dictionary<(string Model, long StepId), Judged> ByElement()
        {
            var passed = Result.PassedElements.Select(element => new Judged(Report, Report.Describe!(element), Finding: null));
            return Result.Findings.Select(finding => new Judged(Report, finding.Element, finding)).Concat(passed)
                .DistinctBy(judged => judged.Key)
                .ToDictionary(judged => judged.Key);
        }
    }

    private sealed record Judged(CheckReport Report, ElementInfo Element, Finding? Finding)
    {
        public (string Model, long StepId) Key => (Element.Model, Element.StepId);

        public Verdict Verdict => Finding?.Verdict ?? Verdict.Pass;

        public string? Reason() => Finding is null ? null : Report.ReasonOf(Finding);

        public string Label() => Wording.Join(", ", Wording.Label(Element.Number, Element.Name), Element.Storey)
            + $"  [{Wording.Join(" ", Element.IfcClass, Report.Instance(Element.Model, Element.StepId))}]";
    }
}
