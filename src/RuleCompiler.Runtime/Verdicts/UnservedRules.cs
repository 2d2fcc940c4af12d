using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Runtime.Verdicts;

/// <summary>
/// A pack may have grown since an earlier release stored a graph for it, and a graph that was extracted for no pack holds no
/// distances or routes. Such a graph still gets the rules that it can serve.
/// </summary>
internal static class UnservedRules
{
    /// <summary>The rules that are unknown for what the graph lacks, each with the reason.</summary>
    /// <exception cref="RuleCompilerException">The graph was extracted for another pack, or serves no rule.</exception>
    public static Dictionary<Rule, string> Among(Bundle bundle, IReadOnlyList<Rule> rules, Graph graph)
    {
        var mayServeInPart = graph.Origins.Any(origin => origin.Revision < Catalog.Revision || origin.Plan is null);
        Dictionary<Rule, string> unserved = [];
        if (mayServeInPart && Lacks(graph, bundle.Plan) is not null && rules.All(rule => rule.FindPlan is not null))
        {
            foreach (var rule in rules)
            {
                if (Lacks(graph, rule.FindPlan!()) is { } lacking)
                {
                    unserved[rule] = $"the graph lacks {lacking}; extract it again with this pack";
                }
            }

            if (unserved.Count < rules.Count)
            {
                return unserved;
            }
        }

        graph.EnsureServes(bundle);
        return unserved;
    }

    private static string? Lacks(Graph graph, ExtractionPlan plan) => graph.Origins.Count > 1 && plan.NeedsModelsTogether
        ? "the measures between its models"
        : graph.Origins.Select(origin => origin.Lacks(plan)).FirstOrDefault(lacking => lacking is not null);
}
