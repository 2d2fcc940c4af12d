using RuleCompiler.Bundles;
using RuleCompiler.Runtime;
using static RuleCompiler.Checker.Results.Wording;

namespace RuleCompiler.Checker.Reports;

/// <param name="UseColor">Whether to write ANSI colours.</param>
/// <param name="ListAll">Whether long lists are written in full.</param>
internal sealed record TextOptions(bool UseColor = false, bool ListAll = false);

/// <summary>The report for people: a summary, then the rules that need attention, the worst first.</summary>
internal sealed class TextReport
{
    private const int MostElements = 10;
    private const int MostIds = 12;

    private readonly CheckReport _report;
    private readonly StyledWriter _out;
    private readonly bool _listAll;

    private TextReport(CheckReport report, StyledWriter writer, bool listAll)
    {
        _report = report;
        _out = writer;
        _listAll = listAll;
    }

    public static void Write(CheckReport report, Stream stream, TextOptions options)
    {
        using var writer = new StyledWriter(stream, options.UseColor);
        new TextReport(report, writer, options.ListAll).Write();
    }

    private void Write()
    {
        WriteSummary();
        var failed = Rules(Verdict.Fail).OrderBy(rule => rule.Result.Rule.Severity);
        foreach (var (id, result) in Rules(Verdict.Error).Concat(failed).Concat(Rules(Verdict.Unknown)))
        {
            _out.WriteLine();
            WriteRule(id, result);
        }

        WriteTheRest();
        if (_report.Timings is { } timings)
        {
            _out.WriteLine();
            _out.Write($"Compile {Ms(timings.Compile)}, read {Ms(timings.Read)}, ", Style.Faint)
                .WriteLine($"extract {Ms(timings.Extract)}, query {Ms(timings.Query)}", Style.Faint);
        }

        static string Ms(TimeSpan time) => $"{Number((long)time.TotalMilliseconds)} ms";
    }

    private void WriteSummary()
    {
        var packs = _report.Packs.Select(pack => $"{pack.Pack.Name} {pack.Pack.Version}");
        _out.WriteLine($"Checked {string.Join(", ", _report.Models)} against {string.Join(", ", packs)}");
        foreach (var document in _report.Packs.SelectMany(pack => pack.Pack.Documents))
        {
            _out.WriteLine(document.InWords());
        }

        foreach (var parameter in _report.Parameters)
        {
            _out.WriteLine($"Parameter {parameter}");
        }

        _out.Write(Count(_report.Results.Count, "rule"), Style.Bold);
        (Verdict, string, Style)[] tallies =
        [
            (Verdict.Error, "could not be run", Style.Red), (Verdict.Fail, "failed", Style.Red),
            (Verdict.Unknown, "unknown", Style.Yellow), (Verdict.Pass, "passed", Style.Green),
            (Verdict.NotApplicable, "not applicable", Style.Plain),
        ];
        var separator = ": ";
        foreach (var (verdict, words, style) in tallies)
        {
            if (_report.Count(verdict) is > 0 and var count)
            {
                _out.Write(separator).Write($"{Number(count)} {words}", style);
                separator = ", ";
            }
        }

        _out.WriteLine();
        if (_report.Baseline is { } baseline)
        {
            _out.Write("Against the baseline: ")
                .Write($"{Number(baseline.NewCount)} new", baseline.NewCount > 0 ? Style.Red : Style.Green)
                .WriteLine($", {Number(baseline.KnownCount)} known, {Number(baseline.FixedCount)} fixed");
        }

        if (SkippedRooms(_report.Rooms) is { } skipped)
        {
            _out.WriteLine(skipped, Style.Yellow);
        }
    }

    private void WriteRule(string id, RuleResult result)
    {
        var (label, style) = (result.Verdict, result.Rule.Severity) switch
        {
            (Verdict.Error, _) => ("ERROR", Style.Red),
            (Verdict.Fail, Severity.Warning) => ("WARNING", Style.Yellow),
            (Verdict.Fail, _) => ("FAIL", Style.Red),
            _ => ("UNKNOWN", Style.Yellow),
        };
        _out.Write(label, style).Write(" ").WriteLine(result.Rule.Text is { } text ? $"{id}  {text}" : id, Style.Bold);
        _out.Write("  ").WriteLine(result.Rule.Sentence, Style.Faint);
        foreach (var line in References(result.Rule))
        {
            _out.Write("  ").WriteLine(line, Style.Faint);
        }

        if (result.Reason is { } reason)
        {
            _out.Write("  ").WriteLine(reason, style);
        }

        WriteFindings(result, Verdict.Fail, result.Failed, "failed", style);
        WriteFindings(result, Verdict.Unknown, result.Unknown, "unknown", Style.Yellow);
    }

    private void WriteFindings(RuleResult result, Verdict verdict, int count, string words, Style style)
    {
        if (count == 0)
        {
            return;
        }

        _out.WriteLine($"  {Number(count)} of {Count(result.Passed + result.Findings.Count, "element")} {words}:");

        // Cut before grouping: a reason is put into words only when it is read.
        var shown = result.Findings.Where(finding => finding.Verdict == verdict)
            .OrderBy(finding => _report.StatusOf(finding) == "known")
            .Take(_listAll ? count : MostElements)
            .ToList();
        foreach (var alike in shown.GroupBy(finding => finding.Reason))
        {
            foreach (var finding in alike)
            {
                WriteElement(finding);
            }

            _out.Write("      ").WriteLine(alike.Count() > 1 ? $"each: {alike.Key}" : alike.Key, style);
        }

        if (count > shown.Count)
        {
            _out.WriteLine($"    ... and {Number(count - shown.Count)} more (--all lists them)");
        }
    }

    private void WriteElement(Finding finding)
    {
        var storey = finding.Storey == finding.Name ? null : finding.Storey;
        var identity = Join(" ", finding.IfcClass, _report.Instance(finding.Model, finding.StepId), finding.GlobalId);
        _out.Write("    ").Write(_report.StatusOf(finding) == "new" ? "NEW " : "", Style.Bold)
            .Write($"{Join(", ", Label(finding.Number, finding.Name), storey)}  ")
            .WriteLine(Join("  ", $"[{identity}]", finding.CountsAs), Style.Faint);
    }

    private void WriteTheRest()
    {
        var passed = Ids(Verdict.Pass);
        var idle = Ids(Verdict.NotApplicable);
        if (passed.Count + idle.Count > 0)
        {
            _out.WriteLine();
        }

        WriteIds("Passed", passed, Style.Green);
        WriteIds("Not applicable", idle, Style.Plain);
        if (idle.Count == _report.Results.Count)
        {
            _out.WriteLine("No rule found anything to check. If the model has other names for things, give them with --map.");
        }
    }

    private void WriteIds(string label, List<string> ids, Style style)
    {
        if (ids.Count > 0)
        {
            _out.Write(label, style).WriteLine($": {List(ids, _listAll ? ids.Count : MostIds)}");
        }
    }

    private List<string> Ids(Verdict verdict) => [.. Rules(verdict).Select(rule => rule.Id)];

    private IEnumerable<(string Id, RuleResult Result)> Rules(Verdict verdict) =>
        from each in _report.ResultsByPack
        where each.Result.Verdict == verdict
        select (_report.Qualify(each.Pack, each.Result.Rule.Id), each.Result);
}
