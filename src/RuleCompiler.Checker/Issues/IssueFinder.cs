using RuleCompiler.Runtime;

namespace RuleCompiler.Checker.Issues;

/// <summary>Groups the findings of a check into issues, and puts those in the order in which to mend them.</summary>
internal static class IssueFinder
{
    public static List<Issue> In(CheckReport report)
    {
        var keyed =
            CasesOf(report).AsParallel().AsOrdered().Select(each => (Key: KeyOf(each.Case, each.Rule), each.Case)).ToList();
        var ranked = keyed.GroupBy(each => each.Key, (key, members) => new Issue(key, members.Select(each => each.Case)))
            .OrderBy(issue => issue.Standing).ThenBy(issue => issue.Kind).ThenByDescending(Weight).ToList();
        MarkRepeats(ranked);
        return [.. ranked.OrderBy(issue => issue.Standing).ThenBy(issue => issue.Kind).ThenBy(issue => issue.IsRepeat)];
    }

    private static List<(string Rule, Case Case)> CasesOf(CheckReport report)
    {
        List<(string Rule, Case Case)> cases = [];
        Dictionary<string, int> uses = [];
        foreach (var (pack, result) in report.ResultsByPack)
        {
            // Two packs can have one name, so a repeated id is numbered.
            var id = $"{pack.Name}/{result.Rule.Id}";
            uses[id] = uses.GetValueOrDefault(id) + 1;
            var rule = uses[id] == 1 ? id : $"{id} {uses[id]}";
            cases.AddRange(CheckReport.FindingsOrWhole(result)
                .Select(finding => (rule, new Case(pack, result, finding, report.StandingOf(result, finding)))));
        }

        return cases;
    }

    private static IssueKey KeyOf(Case each, string rule)
    {
        if (each.Finding is not { Diagnosis: var diagnosis } finding)
        {
            return new(rule, "");
        }

        if (diagnosis.LackingClass is not null || finding.Verdict == Verdict.Unknown)
        {
            return new("", diagnosis.Topic) { Class = diagnosis.LackingClass is { } lacking ? Nouns.Of(lacking) : null };
        }

        if (diagnosis is { IsClash: true, Partners: [var partner, ..] })
        {
            return new(rule, "") { Partner = partner.GlobalId ?? $"{partner.Model}#{partner.StepId}" };
        }

        var isByType = diagnosis.IsOfTheElementAlone && finding.IfcClass != "IfcSpace";
        return new(rule, diagnosis.Topic) { Type = isByType ? finding.Element.TypeName : null };
    }

    /// <summary>Ten times the elements do not weigh ten times as much, as they mostly take one fix.</summary>
    private static double Weight(Issue issue)
    {
        var blockedRules = issue.Cases.DistinctBy(each => each.Result).Count();
        var gravity = issue.Kind == IssueKind.Unknown ? blockedRules : Math.Min(issue.Worst.Gravity, 1);
        return Math.Log2(3 + issue.Findings.Count) * (0.05 + Math.Sqrt(gravity));
    }

    private static void MarkRepeats(List<Issue> ranked)
    {
        HashSet<(string Pack, string Item)> items = [];
        Dictionary<string, string> firstPacks = [];
        foreach (var issue in ranked.Where(issue => issue.Kind != IssueKind.Unknown))
        {
            var elements =
                string.Join(' ', issue.Findings.Select(each => $"{each.Model}#{each.StepId}").Order(StringComparer.Ordinal));
            var pack = issue.Worst.Pack.Name;
            var isNewItem = items.Add((pack, issue.Worst.Result.Rule.Item));

            // Two codes mostly find the same fault in the same elements, where two rules of one code find two.
            firstPacks.TryAdd(elements, pack);
            issue.IsRepeat = !isNewItem || (issue.Worst.Finding?.Diagnosis.IsAboutDesign == true && firstPacks[elements] != pack);
        }
    }
}
