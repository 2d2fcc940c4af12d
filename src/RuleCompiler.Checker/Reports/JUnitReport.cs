using System.Globalization;
using System.Xml.Linq;
using RuleCompiler.Checker.Results;
using RuleCompiler.Runtime;

namespace RuleCompiler.Checker.Reports;

/// <summary>The report for CI servers: a suite for each pack, and a case for each rule.</summary>
internal static class JUnitReport
{
    public static void Write(CheckReport report, Stream stream) =>
        XmlFile.Write(stream, new("testsuites", report.Packs.Select((pack, index) => Suite(report, pack, index))));

    private static XElement Suite(CheckReport report, PackResult pack, int index)
    {
        var cases = pack.Results.Select(result => Case(report, pack.Pack.Name, result)).ToList();
        XAttribute Count(string attribute, string element) => new(attribute, cases.Elements(element).Count());
        static XElement Property(string name, string value) =>
            new("property", new XAttribute("name", name), new XAttribute("value", value));

        return new(
            "testsuite",
            new XAttribute("name", pack.Pack.Name),
            new XAttribute("package", pack.Pack.Name),
            new XAttribute("id", index),
            new XAttribute("timestamp", report.Files.Date.ToString("s", CultureInfo.InvariantCulture)),
            new XAttribute("hostname", "localhost"),
            new XAttribute("tests", cases.Count),
            Count("failures", "failure"),
            Count("errors", "error"),
            Count("skipped", "skipped"),
            new XAttribute("time", 0),
            new XElement(
                "properties",
                Property("version", pack.Pack.Version),
                Property("hash", pack.Pack.Hash),
                pack.Pack.Documents.Select(document => Property("document", document.InWords())),
                report.Models.Select(model => Property("model", model))),
            cases,
            new XElement("system-out"),
            new XElement("system-err", report.Warnings.Select(warning => $"{Wording.Line(warning)}\n")));
    }

    private static XElement Case(CheckReport report, string pack, RuleResult result)
    {
        var message = new XAttribute("message", result.Reason ?? Wording.Tally(result));
        var lines = result.Findings.Select(finding => report.LineOn(result, finding));
        var details = string.Join('\n', [result.Rule.Sentence, .. Wording.References(result.Rule), .. lines]);

        // A skipped case shows as green, so a fault is one only if none of its findings is open.
        var outcome = (report.OpenVerdictOf(result), result.Verdict) switch
        {
            ({ } open, _) => new XElement(
                open == Verdict.Fail ? "failure" : "error", message, new XAttribute("type", Wording.Name(open)), details),
            (_, Verdict.Pass) => null,
            (_, Verdict.NotApplicable) => Skipped(Wording.Join(": ", "not applicable", result.Reason)),
            _ => Skipped($"{Standings(report, result)}: {message.Value}"),
        };
        return new(
            "testcase",
            new XAttribute("name", result.Rule.Id),
            new XAttribute("classname", $"{pack}.{result.Rule.Item}"),
            new XAttribute("time", 0),
            outcome);
    }

    private static XElement Skipped(string why) => new("skipped", new XAttribute("message", why));

    private static string Standings(CheckReport report, RuleResult result) => string.Join(
        ", ", CheckReport.FindingsOrWhole(result).Select(finding => Wording.Name(report.StandingOf(result, finding))).Distinct());
}
