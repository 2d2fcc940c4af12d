using RuleCompiler.Checker.Results;
using RuleCompiler.Runtime;
using static RuleCompiler.Checker.Results.Wording;

namespace RuleCompiler.Checker.Issues;

/// <summary>The words in which every report tells of issues.</summary>
internal sealed class IssueWording(CheckReport report)
{
    private const int MostNamed = 3;

    public static string Label(Issue issue) => issue.Kind switch
    {
        IssueKind.NotRun => "error",
        IssueKind.Warning => "warning",
        IssueKind.Unknown => "unknown",
        _ => "fail",
    };

    /// <summary>What the rule asks or, for an unknown, what stands in its way.</summary>
    public static string Title(Issue issue) => issue is { Kind: IssueKind.Unknown, Key.Topic.Length: > 0 }
        ? issue.Key.Topic
        : issue.Worst.Result.Rule.Text ?? issue.Worst.Result.Rule.Sentence;

    /// <summary>Such as "44 doors of type 'Flush 762', on Level 1 (30) and Level 2 (14)".</summary>
    public static string Extent(Issue issue)
    {
        if (issue.Findings.Count == 0)
        {
            return "the model as a whole";
        }

        var nouns = issue.Findings.CountBy(finding => Nouns.Of(finding.IfcClass)).OrderByDescending(noun => noun.Value).ToList();
        var elements = nouns.Count > MostNamed
            ? Nouns.Count(issue.Findings.Count, "element")
            : Prose.List(nouns.ConvertAll(noun => Nouns.Count(noun.Value, noun.Key)), "and");
        var type = issue.Key.Type is { } name ? $"of type '{name}'" : null;
        var partner = issue.Key.Partner is not null && issue.Findings[0].Diagnosis.Partners is [var hit, ..]
            ? $"against the {Nouns.Of(hit.IfcClass)} {hit}"
            : null;
        return Join(", ", Join(" ", elements, type, partner), Storeys(issue));
    }

    /// <summary>Such as "30 more are accepted". Null if all its cases stand alike.</summary>
    public static string? Others(Issue issue) => issue.All.Count == issue.Cases.Count ? null : Prose.List(
        [.. issue.All.Skip(issue.Cases.Count).CountBy(each => each.Standing).Select(each =>
            $"{Number(each.Value)} more {Name(each.Key)}")],
        "and");

    public static string Tally(IReadOnlyList<Issue> issues)
    {
        var open = issues.Where(issue => issue.Standing == Standing.Open).CountBy(issue => issue.Kind).ToDictionary();
        string? Some(IssueKind kind, string words) => open.TryGetValue(kind, out var count) ? $"{Number(count)} {words}" : null;

        var kinds = Join(
            ", ", Some(IssueKind.NotRun, "not run"), Some(IssueKind.Design, "in the design"), Some(IssueKind.Data, "in the data"),
            Some(IssueKind.Warning, open.GetValueOrDefault(IssueKind.Warning) == 1 ? "warning" : "warnings"),
            Some(IssueKind.Unknown, "unknown"));
        var settled = issues.Where(issue => issue.Standing != Standing.Open).CountBy(issue => issue.Standing)
            .Select(each => $"{Number(each.Value)} {Name(each.Key)}");
        var total = Count(open.Values.Sum(), "open issue");
        return Join("; ", Join(": ", total, kinds), string.Join(", ", settled));
    }

    /// <summary>The ids of its rules, as <c>--only</c> takes them.</summary>
    public List<string> Rules(Issue issue) =>
        [.. issue.Cases.Select(each => report.Qualify(each.Pack, each.Result.Rule.Id)).Distinct()];

    /// <summary>How much of the building could be checked. Null if no rule counted any element.</summary>
    public string? Coverage()
    {
        var unknown = report.Results.Sum(result => (long)result.Unknown);
        var all = report.Results.Sum(result => (long)result.Passed + result.Findings.Count);
        var applied = report.Results.Count - report.Count(Verdict.NotApplicable);

        // Rounded down, so that 100% means all.
        return all == 0 ? null : $"{100 * (all - unknown) / all}% could be decided: {Number(all - unknown)} of {Number(all)} "
            + $"checks of an element, by the {Count(applied, "rule")} that applied";
    }

    private static string? Storeys(Issue issue)
    {
        var storeys = issue.Findings.Where(finding => finding.IfcClass != "IfcBuildingStorey")
            .Select(finding => finding.Storey).OfType<string>().CountBy(storey => storey)
            .OrderByDescending(storey => storey.Value).ToList();
        return storeys switch
        {
            [] => null,
            [var only] => $"on {only.Key}",
            { Count: > MostNamed } => $"on {storeys.Count} storeys, most on {storeys[0].Key}",
            _ => $"on {Prose.List(storeys.ConvertAll(storey => $"{storey.Key} ({Number(storey.Value)})"), "and")}",
        };
    }
}
