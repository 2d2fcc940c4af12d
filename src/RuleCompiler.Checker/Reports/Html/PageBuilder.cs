using RuleCompiler.Bundles;
using RuleCompiler.Checker.Decisions;
using RuleCompiler.Checker.Issues;
using RuleCompiler.Checker.Models;
using RuleCompiler.Checker.Results;
using RuleCompiler.Runtime;

namespace RuleCompiler.Checker.Reports.Html;

/// <summary>Gathers a check's issues and findings, and has their elements drawn.</summary>
internal sealed class PageBuilder(CheckReport report, Scene scene)
{
    private readonly OrderedDictionary<string, string> _reasons = [];
    private readonly Dictionary<Finding, int> _places = [];
    private readonly PageDrawing _drawing = new(report, scene);

    /// <summary>The page, and the content of its view in space.</summary>
    public (Page Page, byte[] Solids) Build()
    {
        var issues = IssueFinder.In(report);
        var rules = report.ResultsByPack.Select(each => ToRule(each.Pack, each.Result)).ToList();
        var drawn = _drawing.Draw();
        var page = new Page(
            report.Models,
            [.. report.Packs.Select(each => ToPack(each.Pack))],
            [.. report.Warnings.Select(Wording.Line)],
            report.Baseline is not null, rules, ToIssues(issues), [.. _reasons.Keys], drawn.Elements, drawn.Storeys,
            drawn.Evidence)
        {
            Tally = IssueWording.Tally(issues),
            Coverage = new IssueWording(report).Coverage(),
            Parameters = [.. report.Parameters.Select(parameter => parameter.InWords())],
            SkippedRooms = Wording.SkippedRooms(report.Rooms),
            Decisions = report.Acceptances is { File: var file, Stale: var stale }
                ? new(Path.GetFileName(file.Path), file.Text, [.. stale.Select(each => each.InWords)])
                : null,
        };
        return (page, drawn.Solids);
    }

    private static PagePack ToPack(Bundle pack) =>
        new(pack.Name, pack.Version, pack.Title, pack.Hash, [.. pack.Documents.Select(document => document.InWords())]);

    private List<PageIssue> ToIssues(List<Issue> issues)
    {
        var rules = report.Results.Index().ToDictionary(each => each.Item, each => each.Index);
        var first = FirstScreen.Of(issues);
        int[] IndicesOf(Case each) => [rules[each.Result], each.Finding is null ? -1 : _places[each.Finding]];

        return issues.ConvertAll(issue => new PageIssue(
            IssueWording.Label(issue), IssueWording.Title(issue), IssueWording.Extent(issue), first.Contains(issue),
            [.. issue.All.SelectMany(IndicesOf)]));
    }

    private PageRule ToRule(Bundle pack, RuleResult result)
    {
        var rule = result.Rule;
        var findings = result.Findings.OrderBy(finding => finding.Verdict).ToList();
        var reasons = findings.AsParallel().AsOrdered().Select(report.ReasonOf).ToList();
        var current = findings.Select((finding, index) => ToFinding(result, finding, index, reasons[index]));
        return new(
            report.Qualify(pack, rule.Id), report.Qualify(pack, rule.Item), rule.Text, rule.Sentence,
            Wording.Name(result.Verdict), rule.Severity == Severity.Warning, result.Reason,
            result.Passed, result.Failed, result.Unknown,
            [.. current, .. (report.Baseline?.Fixed(result) ?? []).Select(ToFinding)],
            [.. Wording.References(rule)])
        {
            Pack = report.Packs.Index().First(each => each.Item.Pack == pack).Index,
            FullId = $"{pack.Name}/{rule.Id}",
            Standing = result is { Findings.Count: 0, Verdict: Verdict.Fail or Verdict.Unknown }
                ? StandingOf(result, null)
                : null,
        };
    }

    private PageStanding? StandingOf(RuleResult result, Finding? finding) =>
        report.StandingOf(result, finding) is not Standing.Open and var standing
            ? new(Wording.Name(standing), report.Acceptances?.Of(result, finding)?.InWords)
            : null;

    private PageFinding ToFinding(RuleResult result, Finding finding, int place, string reason)
    {
        _places[finding] = place;
        var diagnosis = finding.Diagnosis;
        var units = report.UnitsOf(finding.Model);

        // The worst of a name comes first.
        var values = diagnosis.Misses.DistinctBy(miss => miss.Name, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(miss => miss.Name, miss => AcceptedValue.Write(miss, units));
        return new(_drawing.Add(finding.Element), IndexOf(reason), Wording.Name(finding.Verdict), report.Baseline?.IsNew(finding)
            ?? false)
        {
            Partners = diagnosis.Partners.Count > 0 ? [.. diagnosis.Partners.Select(_drawing.Add)] : null,
            Evidence = _drawing.AddEvidence(finding),
            CountsAs = finding.CountsAs,
            Standing = StandingOf(result, finding),
            Values = values.Count > 0 ? values : null,
        };
    }

    private PageFinding ToFinding(OldFinding old) => new(_drawing.Add(old), IndexOf($"was: {old.Reason}"), "fixed", IsNew: false);

    private int IndexOf(string reason)
    {
        _reasons.TryAdd(reason, reason, out var index);
        return index;
    }
}
