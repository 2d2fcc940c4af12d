using RuleCompiler.Checker.Results;

namespace RuleCompiler.Checker.Issues;

internal static class FirstScreen
{
    private const int MostIssues = 7;
    private const int MostUnknown = 2;

    /// <summary>The worst open issues, and a place or two for those that keep the most from being checked.</summary>
    public static List<Issue> Of(IReadOnlyList<Issue> ranked)
    {
        var open = ranked.Where(issue => issue.Standing == Standing.Open).ToLookup(issue => issue.Kind == IssueKind.Unknown);

        // Fifty clashes of one rule must not push all else off the screen.
        var chosen = open[false].OrderBy(issue => issue.IsRepeat).Take(MostIssues - Math.Min(MostUnknown, open[true].Count()));
        List<Issue> failed = [.. open[false].Intersect(chosen)];
        return [.. failed, .. open[true].Take(MostIssues - failed.Count)];
    }
}
