using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Queries;

namespace RuleCompiler.Runtime.Verdicts;

/// <summary>Says what matched nothing, for a rule that did not apply.</summary>
internal static class IdleReason
{
    /// <param name="scope">What the rule is about. A bundle of an earlier release does not say.</param>
    /// <param name="hasCandidates">Whether its precheck, if it has one, found any.</param>
    /// <param name="select">Runs a query.</param>
    public static string Of(ScopeNote? scope, bool hasCandidates, Func<string, QueryResult> select)
    {
        if (scope is not { Elements: [var first, ..] })
        {
            return "nothing in the model meets its condition";
        }

        bool IsAbsent(string className) => className.All(c => char.IsAsciiLetterOrDigit(c) || c == '_')
            && select($"SELECT ?element WHERE {{ ?element a <{Iris.Class(className)}> }} LIMIT 1").RowCount == 0;

        if (scope.Elements.FirstOrDefault(element => IsAbsent(element.Class)) is { } absent)
        {
            return $"the model has no {absent.Concept}";
        }

        if (!hasCandidates && scope.Candidates is { } candidates)
        {
            return NoneOf(candidates.Element, candidates.Condition);
        }

        List<string> uncounted = [.. scope.Counted.Where(IsAbsent)];
        var reason = NoneOf(first, scope.Condition);
        return uncounted.Count > 0 ? $"the model has no {Prose.List(uncounted, "or")}, and {reason}" : reason;
    }

    private static string NoneOf(ElementNote element, string condition) => condition.Length > 0
        ? $"no {element.Concept} meets the condition: {condition}"
        : $"no {element.Class} of the model counts as {element.Concept}";
}
