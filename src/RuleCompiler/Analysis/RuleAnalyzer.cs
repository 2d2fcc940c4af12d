using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Symbols;

namespace RuleCompiler.Analysis;

/// <summary>Warns of rules that cannot do their job.</summary>
internal static class RuleAnalyzer
{
    public static IEnumerable<Diagnostic> Analyze(PackRule packRule)
    {
        var id = packRule.Id;
        var at = packRule.Location;
        var rule = packRule.Rule;
        if (!Satisfiability.IsPossible(rule.Condition))
        {
            yield return AnalysisDiagnostics.NeverApplies(at, id);
        }
        else if (rule.Kind != RuleKind.Some && !Satisfiability.IsPossible(rule.Violations.Where))
        {
            yield return AnalysisDiagnostics.NeverFails(at, id);
        }

        if (rule.Violations.DescendantsAndSelf().OfType<Related>().FirstOrDefault(r => r.Subject == r.Target) is { } loop)
        {
            yield return AnalysisDiagnostics.SelfRelated(at, id, loop.Verb);
        }

        if (FindUnrelated(rule) is { } stranger)
        {
            yield return AnalysisDiagnostics.Unrelated(at, id, rule.Reported.Name, stranger.Name);
        }
    }

    /// <summary>A variable that no chain of relations and comparisons ties to the reported one.</summary>
    private static Variable? FindUnrelated(BoundRule rule)
    {
        var nodes = Written(rule.Violations).ToList();
        var ties = nodes.Where(node => node is Related or Comparison).Select(node => Mentioned(node).ToHashSet()).ToList();

        // An element that a distance found is tied to where the distance starts, although no clause says so.
        ties.AddRange(
            from nearest in rule.Violations.DescendantsAndSelf().OfType<Nearest>()
            where nearest.Contender is not null
            select new HashSet<Variable> { nearest.From, nearest.Contender! });
        HashSet<Variable> related = [rule.Reported];
        while (ties.Find(tie => tie.Overlaps(related) && !tie.IsSubsetOf(related)) is { } tie)
        {
            related.UnionWith(tie);
        }

        // An aggregate over the whole model is a usual thing to write, so its variables are not suspects.
        var suspects = rule.Domains.Concat(nodes.OfType<Existential>().SelectMany(some => some.Scope.Domains));
        return suspects.FirstOrDefault(domain => domain.Link is null && !related.Contains(domain.Variable))?.Variable;
    }

    private static IEnumerable<Variable> Mentioned(Node node) => Written(node).SelectMany(part => part.FreeVariables());

    /// <summary>The nodes that the sentence itself holds, and not its definitions.</summary>
    private static IEnumerable<Node> Written(Node node) =>
        node.HasImpliedChildren ? [] : node.Children.SelectMany(Written).Prepend(node);
}
