using RuleCompiler.Checker.Issues;
using RuleCompiler.Checker.Results;
using RuleCompiler.Runtime;
using static RuleCompiler.Checker.Results.Wording;

namespace RuleCompiler.Checker.Reports;

/// <param name="UseColor">Whether to write ANSI colours.</param>
/// <param name="ListAll">Whether every issue is written with every element, and every other rule.</param>
internal sealed record TextOptions(bool UseColor = false, bool ListAll = false);

/// <summary>The report for people: a summary, and then what to mend first.</summary>
internal sealed class TextReport(CheckReport report, StyledWriter output, bool listAll)
{
    /// <summary>The issues of the first screen share these.</summary>
    private const int MostElements = 10;

    private const int MostIds = 12;
    private const int MostBlocked = 4;
    private const int MostStale = 10;

    private readonly IssueWording _wording = new(report);

    public static void Write(CheckReport report, Stream stream, TextOptions options)
    {
        using var writer = new StyledWriter(stream, options.UseColor);
        new TextReport(report, writer, options.ListAll).Write();
    }

    private static Style StyleOf(Issue issue) => issue switch
    {
        { Standing: not Standing.Open } => Style.Faint,
        { Kind: IssueKind.Warning } => Style.Yellow,
        { Kind: IssueKind.Unknown } => Style.Cyan,
        _ => Style.Red,
    };

    private static string Milliseconds(TimeSpan time) => $"{Number((long)time.TotalMilliseconds)} ms";

    private void Write()
    {
        var issues = IssueFinder.In(report);
        WriteSummary(issues);
        var shown = listAll ? issues : FirstScreen.Of(issues);
        foreach (var issue in shown)
        {
            output.WriteLine();
            WriteIssue(issue, listAll ? int.MaxValue : Math.Max(MostElements / shown.Count, 1));
        }

        output.WriteLine();
        WriteStaleDecisions();
        WriteRemainingIssues([.. issues.Except(shown).Where(issue => issue.Standing == Standing.Open)]);
        WriteOtherRules();
        if (report.Timings is { } timings)
        {
            output.Write($"Compile {Milliseconds(timings.Compile)}, read {Milliseconds(timings.Read)}, ", Style.Faint)
                .WriteLine($"extract {Milliseconds(timings.Extract)}, query {Milliseconds(timings.Query)}", Style.Faint);
        }
    }

    private void WriteSummary(List<Issue> issues)
    {
        var packs = report.Packs.Select(pack => $"{pack.Pack.Name} {pack.Pack.Version}");
        output.WriteLine($"Checked {string.Join(", ", report.Models)} against {string.Join(", ", packs)}");
        foreach (var document in report.Packs.SelectMany(pack => pack.Pack.Documents))
        {
            output.WriteLine(document.InWords());
        }

        foreach (var parameter in report.Parameters.Where(parameter => listAll || !parameter.IsAtDefault))
        {
            output.WriteLine($"Parameter {parameter.InWords()}");
        }

        output.WriteLine(Verdicts(report));
        if (_wording.Coverage() is { } coverage)
        {
            output.WriteLine(coverage);
        }

        if (report.Baseline is { } baseline)
        {
            output.Write("Against the baseline: ")
                .Write($"{Number(baseline.NewCount)} new", baseline.NewCount > 0 ? Style.Red : Style.Green)
                .WriteLine($", {Number(baseline.KnownCount)} known, {Number(baseline.FixedCount)} fixed");
        }

        if (SkippedRooms(report.Rooms) is { } skipped)
        {
            output.WriteLine(skipped, Style.Cyan);
        }

        output.WriteLine(IssueWording.Tally(issues), Style.Bold);
    }

    private void WriteIssue(Issue issue, int mostElements)
    {
        var style = StyleOf(issue);
        var rules = _wording.Rules(issue);
        var result = issue.Worst.Result;
        var isBlocker = issue is { Kind: IssueKind.Unknown, Findings.Count: > 0 };
        var label = Join(" ", issue.Standing == Standing.Open ? null : Name(issue.Standing), IssueWording.Label(issue));
        output.Write(label.ToUpperInvariant(), style).Write(" ")
            .WriteLine(Join("  ", isBlocker ? null : rules[0], IssueWording.Title(issue)), Style.Bold);
        if (listAll && !isBlocker && result.Rule.Text is not null)
        {
            output.Write("  ").WriteLine(result.Rule.Sentence, Style.Faint);
        }

        foreach (var line in References(result.Rule))
        {
            output.Write("  ").WriteLine(line, Style.Faint);
        }

        if (issue.Findings.Count == 0)
        {
            output.Write("  ").WriteLine(Join("; ", result.Reason, DecisionOn(issue.Worst)), style);
            return;
        }

        var blocked = isBlocker || rules.Count > 1 ? $"it blocks {List(rules, listAll ? rules.Count : MostBlocked)}" : null;
        output.Write("  ").WriteLine(Join("; ", IssueWording.Extent(issue), IssueWording.Others(issue), blocked));
        WriteCases([.. (listAll ? issue.All : issue.Cases).DistinctBy(each => (each.Finding!.Model, each.Finding.StepId))],
            mostElements, issue);
    }

    private void WriteCases(List<Case> cases, int most, Issue issue)
    {
        // Cut before grouping: a reason is put into words only when it is read.
        foreach (var alike in cases.Take(most).GroupBy(each => report.ReasonOf(each.Finding!)))
        {
            foreach (var each in alike)
            {
                WriteElement(each);
            }

            if (alike.Key != IssueWording.Title(issue))
            {
                output.Write("      ").WriteLine(alike.Count() > 1 ? $"each: {alike.Key}" : alike.Key, StyleOf(issue));
            }
        }

        if (cases.Count > most)
        {
            output.WriteLine($"    ... and {Number(cases.Count - most)} more", Style.Faint);
        }
    }

    private void WriteElement(Case each)
    {
        var finding = each.Finding!;
        var storey = finding.Storey == finding.Name ? null : finding.Storey;
        var identity = Join(" ", finding.IfcClass, report.Instance(finding.Model, finding.StepId), finding.GlobalId);
        var standing = each.Standing == Standing.Open ? null : Join(": ", Name(each.Standing), DecisionOn(each));
        output.Write("    ").Write(each.Standing == Standing.Open && report.StatusOf(finding) == "new" ? "NEW " : "", Style.Bold)
            .Write($"{Join(", ", Label(finding.Number, finding.Name), storey)}  ")
            .WriteLine(Join("  ", $"[{identity}]", finding.CountsAs, standing), Style.Faint);
    }

    private string? DecisionOn(Case each) => report.Acceptances?.Of(each.Result, each.Finding)?.InWords;

    private void WriteStaleDecisions()
    {
        if (report.Acceptances is not { Stale: [_, ..] stale })
        {
            return;
        }

        output.WriteLine($"Decisions that no longer hold: {Number(stale.Count)}", Style.Yellow);
        foreach (var decision in stale.Take(listAll ? stale.Count : MostStale))
        {
            output.WriteLine($"  {decision.InWords}");
        }
    }

    private void WriteRemainingIssues(List<Issue> issues)
    {
        if (issues.Count > 0)
        {
            var rules = List([.. issues.SelectMany(_wording.Rules).Distinct()], MostIds);
            output.Write($"{Count(issues.Count, "more issue")}", Style.Bold).WriteLine($", of {rules}");
        }
    }

    private void WriteOtherRules()
    {
        var passed = RulesWith(Verdict.Pass).ConvertAll(rule => rule.Id);
        var idle = RulesWith(Verdict.NotApplicable);
        if (passed.Count > 0)
        {
            output.Write("Passed", Style.Green).WriteLine($": {List(passed, listAll ? passed.Count : MostBlocked)}");
        }

        var byReason =
            idle.GroupBy(rule => rule.Result.Reason, rule => rule.Id).OrderByDescending(rules => rules.Count()).ToList();
        var shown = listAll || byReason.Count <= MostBlocked ? byReason : byReason[..2];
        foreach (var rules in shown)
        {
            var ids = List([.. rules], listAll ? int.MaxValue : MostBlocked);
            output.WriteLine(Join(", as ", $"Not applicable: {ids}", rules.Key));
        }

        if (idle.Count == report.Results.Count)
        {
            output.WriteLine("No rule found anything to check. If the model has other names for things, give them with --map.");
        }

        WriteWhatIsLeftOut(byReason.Skip(shown.Count).Sum(rules => rules.Count()));
    }

    private void WriteWhatIsLeftOut(int idleRules)
    {
        if (listAll)
        {
            return;
        }

        var defaults = report.Parameters.Count(parameter => parameter.IsAtDefault);
        string?[] parts =
        [
            "every finding",
            idleRules > 0 ? $"why {Count(idleRules, "other rule")} did not apply" : null,
            defaults > 0 ? $"the defaults of {Count(defaults, "parameter")}" : null,
        ];
        output.WriteLine($"--all lists {Prose.List([.. parts.OfType<string>()], "and")}.", Style.Faint);
    }

    private List<(string Id, RuleResult Result)> RulesWith(Verdict verdict) =>
    [
        .. from each in report.ResultsByPack
           where each.Result.Verdict == verdict
           select (report.Qualify(each.Pack, each.Result.Rule.Id), each.Result),
    ];
}
