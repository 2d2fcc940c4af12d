using System.Text;
using RuleCompiler.Checker.Issues;
using RuleCompiler.Checker.Results;
using RuleCompiler.Runtime;
using static RuleCompiler.Checker.Results.Wording;

namespace RuleCompiler.Checker.Reports;

/// <summary>The report for a pull request or the summary of a CI run.</summary>
internal sealed class MarkdownReport(CheckReport report)
{
    /// <summary>GitHub refuses a comment of more than 65,536 characters.</summary>
    private const int MostCharacters = 60_000;

    private const int MostElements = 5;

    private readonly StringBuilder _text = new();
    private readonly IssueWording _wording = new(report);

    public static void Write(CheckReport report, Stream stream) =>
        stream.Write(Encoding.UTF8.GetBytes(new MarkdownReport(report).Write()));

    private string Write()
    {
        var issues = IssueFinder.In(report);
        var first = FirstScreen.Of(issues);
        Line($"## Model check: {Markdown.Code(string.Join(", ", report.Models))}\n");
        Line($"**{IssueWording.Tally(issues)}.** {Join(". ", Verdicts(report), _wording.Coverage())}.\n");
        foreach (var issue in first)
        {
            WriteIssue(issue);
        }

        WriteList(
            "Decisions that no longer hold", (report.Acceptances?.Stale ?? []).Select(stale => Markdown.Code(stale.InWords)));
        foreach (var alike in issues.Except(first).GroupBy(issue => issue.Standing))
        {
            WriteList(
                alike.Key == Standing.Open ? "More open issues" : $"Issues that are {Name(alike.Key)}", alike.Select(OnOneLine));
        }

        WriteList("Rules that did not apply", report.ResultsByPack.Where(each => each.Result.Verdict == Verdict.NotApplicable)
            .Select(each =>
                $"{Markdown.Code(report.Qualify(each.Pack, each.Result.Rule.Id))}: {Markdown.Text(each.Result.Reason ?? "")}"));
        var packs = report.Packs.Select(each => Markdown.Code($"{each.Pack.Name} {each.Pack.Version} {each.Pack.Hash}"));
        Line($"Packs: {string.Join(", ", packs)}");
        return _text.ToString();
    }

    private string Heading(Issue issue) => $"**{IssueWording.Label(issue).ToUpperInvariant()}** "
        + $"{Markdown.Text(IssueWording.Title(issue))} {Markdown.Code(List(_wording.Rules(issue), 3))}";

    private string OnOneLine(Issue issue) => Join(
        " — ", Heading(issue), Markdown.Text(IssueWording.Extent(issue)),
        Markdown.Text(report.Acceptances?.Of(issue.Worst.Result, issue.Worst.Finding)?.InWords ?? ""));

    private void WriteIssue(Issue issue)
    {
        Line($"{Heading(issue)}\n");
        Line($"{Markdown.Text(Join("; ", IssueWording.Extent(issue), IssueWording.Others(issue), issue.Worst.Result.Reason))}\n");
        foreach (var finding in issue.Findings.Take(MostElements))
        {
            var element = Markdown.Code(Join(" ", Label(finding.Number, finding.Name), finding.GlobalId));
            Line($"- {element}: {Markdown.Text(report.ReasonOf(finding))}");
        }

        Line(issue.Findings.Count > MostElements ? $"- and {Number(issue.Findings.Count - MostElements)} more\n" : "");
    }

    private void WriteList(string heading, IEnumerable<string> entries)
    {
        var lines = entries.ToList();
        if (lines.Count == 0)
        {
            return;
        }

        // Each list leaves half of the room that is left to those after it.
        var end = (_text.Length + MostCharacters) / 2;
        Line($"<details><summary>{heading} ({Number(lines.Count)})</summary>\n");
        var written = 0;
        while (written < lines.Count && _text.Length + lines[written].Length < end)
        {
            Line($"- {lines[written++]}");
        }

        Line(written < lines.Count ? $"- and {Number(lines.Count - written)} more\n" : "");
        Line("</details>\n");
    }

    private void Line(string text) => _text.Append(text).Append('\n');
}
