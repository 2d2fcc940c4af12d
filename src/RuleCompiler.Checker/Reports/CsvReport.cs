using System.Buffers;
using System.Globalization;
using System.Text;
using RuleCompiler.Checker.Results;
using RuleCompiler.Runtime;

namespace RuleCompiler.Checker.Reports;

/// <summary>A row for each finding, and one for each rule that has none.</summary>
internal static class CsvReport
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\r\n\t");

    private static readonly string[] Headings =
    [
        "packRule", "rule",
        "verdict", "model", "storey", "ifcClass", "number", "name", "reason", "globalId", "stepId", "status",
        "item", "severity", "text", "sentence", "ruleVerdict", "passed", "failed", "unknown", "pack", "packVersion", "packHash",
    ];

    public static void Write(CheckReport report, Stream stream)
    {
        // Without a byte-order mark, Excel reads the file in the machine's legacy code page.
        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: true);
        using var csv = new StreamWriter(stream, encoding, 1 << 16, leaveOpen: true);
        var hasStandings = report.Acceptances is not null || report.Allowance != new Allowance();
        csv.Write($"{Join(Headings)}{(hasStandings ? ",standing,decision" : "")}\r\n");
        report.PrepareReasons();
        foreach (var (pack, result) in report.ResultsByPack)
        {
            // A spreadsheet takes 1-2 for a date, quoted or not, and leaves Office/1-2 alone.
            var rule = result.Rule;
            var ids = Join($"{pack.Name}/{rule.Id}", rule.Id);
            var aboutRule = Join(
                rule.Item, Wording.Name(rule.Severity), rule.Text, rule.Sentence, Wording.Name(result.Verdict),
                Plain(result.Passed), Plain(result.Failed), Plain(result.Unknown), pack.Name, pack.Version, pack.Hash);
            foreach (var finding in result.Findings.DefaultIfEmpty())
            {
                var row = finding is null ? AboutModel(report, result) : AboutFinding(report, finding);
                csv.Write($"{ids},{row},{aboutRule}{(hasStandings ? $",{AboutStanding(report, result, finding)}" : "")}\r\n");
            }
        }
    }

    private static string AboutStanding(CheckReport report, RuleResult result, Finding? finding) => Join(
        result.Verdict is Verdict.Pass or Verdict.NotApplicable ? null : Wording.Name(report.StandingOf(result, finding)),
        report.Acceptances?.Of(result, finding)?.InWords);

    private static string AboutFinding(CheckReport report, Finding finding) => Join(
        Wording.Name(finding.Verdict), finding.Model, finding.Storey, finding.IfcClass, finding.Number, finding.Name,
        finding.Reason, finding.GlobalId, Plain(finding.StepId), report.StatusOf(finding));

    private static string AboutModel(CheckReport report, RuleResult result) => Join(
        Wording.Name(result.Verdict), string.Join("; ", report.Models), null, null, null, null,
        result.Reason, null, null, null);

    private static string Plain(long number) => number.ToString(CultureInfo.InvariantCulture);

    private static string Join(params string?[] cells) => string.Join(',', cells.Select(Cell));

    /// <summary>A spreadsheet would run a cell that starts like a formula, even in quotes, so an apostrophe goes first.</summary>
    private static string Cell(string? text)
    {
        var safe = text is ['\t' or '\r', ..] || text?.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text ?? "";
        return safe.AsSpan().ContainsAny(NeedQuotes) ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : safe;
    }
}
