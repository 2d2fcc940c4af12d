using System.Text.Encodings.Web;
using System.Text.Json;
using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Checker.Decisions;
using RuleCompiler.Checker.Models;
using RuleCompiler.Checker.Results;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Dictionaries;
using RuleCompiler.Runtime.Reasons;

namespace RuleCompiler.Checker.Reports;

/// <summary>The report for programs. docs/cli.md describes it, and its names are a contract.</summary>
internal static class JsonReport
{
    private const int FlushBytes = 1 << 16;

    // The default encoder is for JSON inside HTML, and would write m² as m\u00B2.
    private static readonly JsonWriterOptions Options =
        new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static void Write(CheckReport report, Stream stream)
    {
        report.PrepareReasons();
        using (var json = new Utf8JsonWriter(stream, Options))
        {
            json.WriteStartObject();
            json.WriteArray("models", report.Models, json.WriteStringValue);
            json.WriteArray("packs", report.Packs, pack => json.WritePack(pack.Pack));
            json.WriteArray("warnings", report.Warnings, json.WriteWarning);
            json.WriteSummary(report);
            if (report.Rooms is { } rooms)
            {
                json.WriteRooms(rooms);
            }

            if (report.Baseline is { } baseline)
            {
                json.WriteBaseline(baseline);
            }

            if (report.Acceptances is { } acceptances)
            {
                json.WriteDecisions(acceptances);
            }

            json.WriteRules(report);
            if (report.Timings is { } timings)
            {
                json.WriteTimings(timings);
            }

            json.WriteEndObject();
        }

        stream.Write("\n"u8);
    }

    private static void WritePack(this Utf8JsonWriter json, Bundle pack)
    {
        json.WriteStartObject();
        json.WriteString("name", pack.Name);
        json.WriteString("version", pack.Version);
        json.WriteString("title", pack.Title);
        json.WriteString("hash", pack.Hash);
        if (pack.Documents.Any())
        {
            json.WriteArray("documents", pack.Documents, json.WriteDocument);
        }

        if (pack.Parameters.Count > 0)
        {
            json.WriteArray("parameters", pack.Parameters, json.WriteParameter);
        }

        json.WriteEndObject();
    }

    private static void WriteParameter(this Utf8JsonWriter json, ParameterEntry parameter)
    {
        json.WriteStartObject();
        json.WriteString("name", parameter.Name);
        json.WriteString("type", parameter.Type);
        json.WriteString("value", parameter.Value);
        json.WriteString("origin", parameter.Origin);
        json.WriteEndObject();
    }

    private static void WriteDocument(this Utf8JsonWriter json, SourceDocument document)
    {
        json.WriteStartObject();
        json.WriteString("file", document.File);
        json.WriteString("title", document.Title);
        json.WriteString("version", document.Version);
        json.WriteEndObject();
    }

    private static void WriteWarning(this Utf8JsonWriter json, ModelWarning warning)
    {
        json.WriteStartObject();
        json.WriteString("model", warning.Model);
        json.WriteString("code", warning.Code);
        json.WriteString("message", warning.Message);
        json.WriteNumber("count", warning.Count);
        json.WriteEndObject();
    }

    private static void WriteSummary(this Utf8JsonWriter json, CheckReport report)
    {
        json.WriteStartObject("summary");
        json.WriteNumber("passed", report.Count(Verdict.Pass));
        json.WriteNumber("failed", report.Count(Verdict.Fail));
        json.WriteNumber("unknown", report.Count(Verdict.Unknown));
        json.WriteNumber("notApplicable", report.Count(Verdict.NotApplicable));
        json.WriteNumber("errors", report.Count(Verdict.Error));
        json.WriteEndObject();
    }

    private static void WriteRooms(this Utf8JsonWriter json, RoomUses rooms)
    {
        json.WriteStartObject("rooms");
        json.WriteNumber("total", rooms.Total);
        json.WriteNumber("unrecognised", rooms.Unrecognised);
        json.WriteArray("unrecognisedNames", rooms.UnrecognisedNames, json.WriteRoomName);
        json.WriteEndObject();
    }

    private static void WriteRoomName(this Utf8JsonWriter json, RoomName name)
    {
        json.WriteStartObject();
        json.WriteString("name", name.Name);
        json.WriteNumber("rooms", name.Rooms);
        json.WriteEndObject();
    }

    private static void WriteRules(this Utf8JsonWriter json, CheckReport report)
    {
        json.WriteStartArray("rules");
        foreach (var pack in report.Packs)
        {
            foreach (var result in pack.Results)
            {
                json.WriteRule(report, pack.Pack, result);
            }
        }

        json.WriteEndArray();
    }

    private static void WriteRule(this Utf8JsonWriter json, CheckReport report, Bundle pack, RuleResult result)
    {
        json.WriteStartObject();
        json.WriteString("id", result.Rule.Id);
        json.WriteString("item", result.Rule.Item);
        json.WriteString("pack", pack.Name);
        json.WriteString("severity", Wording.Name(result.Rule.Severity));
        json.WriteString("text", result.Rule.Text);
        json.WriteString("sentence", result.Rule.Sentence);
        if (result.Rule.Uris.Count > 0)
        {
            json.WriteArray("uris", result.Rule.Uris, json.WriteStringValue);
        }

        json.WriteString("verdict", Wording.Name(result.Verdict));
        json.WriteString("reason", result.Reason);
        json.WriteNumber("passed", result.Passed);
        json.WriteNumber("failed", result.Failed);
        json.WriteNumber("unknown", result.Unknown);
        if (result is { Findings.Count: 0, Verdict: Verdict.Fail or Verdict.Unknown })
        {
            json.WriteStanding(report, result, finding: null);
        }

        json.WriteArray("findings", result.Findings, finding => json.WriteFinding(report, result, finding));
        if (report.Baseline is { } baseline)
        {
            json.WriteArray("fixed", baseline.Fixed(result), json.WriteFixed);
        }

        json.WriteEndObject();
    }

    private static void WriteFinding(this Utf8JsonWriter json, CheckReport report, RuleResult result, Finding finding)
    {
        json.WriteStartObject();
        json.WriteString("verdict", Wording.Name(finding.Verdict));
        json.WriteString("model", finding.Model);
        json.WriteNumber("stepId", finding.StepId);
        json.WriteString("globalId", finding.GlobalId);
        json.WriteString("ifcClass", finding.IfcClass);
        json.WriteString("name", finding.Name);
        json.WriteString("number", finding.Number);
        json.WriteString("storey", finding.Storey);
        json.WriteString("reason", finding.Reason);
        if (finding.CountsAs is { } countsAs)
        {
            json.WriteString("countsAs", countsAs);
        }

        if (finding.Evidence.Count > 0)
        {
            json.WriteArray("evidence", finding.Evidence, json.WriteEvidence);
        }

        if (report.StatusOf(finding) is { } status)
        {
            json.WriteString("status", status);
        }

        json.WriteStanding(report, result, finding);
        json.WriteEndObject();
    }

    private static void WriteStanding(this Utf8JsonWriter json, CheckReport report, RuleResult result, Finding? finding)
    {
        if (report.StandingOf(result, finding) is not Standing.Open and var standing)
        {
            json.WriteString("standing", Wording.Name(standing));
        }

        if (report.Acceptances?.Of(result, finding) is { } decision)
        {
            json.WriteString("decision", decision.InWords);
        }
    }

    private static void WriteDecisions(this Utf8JsonWriter json, Acceptances acceptances)
    {
        json.WriteStartObject("decisions");
        json.WriteNumber("accepted", acceptances.Count);
        json.WriteArray("stale", acceptances.Stale, json.WriteStale);
        json.WriteEndObject();
    }

    private static void WriteStale(this Utf8JsonWriter json, StaleDecision stale)
    {
        json.WriteStartObject();
        json.WriteString("rule", stale.Decision.Rule);
        json.WriteString("element", stale.Decision.Element);
        json.WriteNumber("line", stale.Decision.Location.Line);
        json.WriteString("why", stale.Why);
        json.WriteEndObject();
    }

    private static void WriteEvidence(this Utf8JsonWriter json, EvidenceLine line)
    {
        json.WriteStartObject();
        json.WriteString("kind", line.Kind);
        json.WriteString("property", line.Property);
        json.WriteString("model", line.Model);
        json.WriteNumber("stepId", line.StepId);

        // The writer would give each coordinate a line of its own.
        var points = line.Points.Select(point => FormattableString.Invariant($"[{point.X}, {point.Y}, {point.Z}]"));
        json.WritePropertyName("points");
        json.WriteRawValue($"[{string.Join(", ", points)}]");
        json.WriteEndObject();
    }

    private static void WriteFixed(this Utf8JsonWriter json, OldFinding finding)
    {
        json.WriteStartObject();
        json.WriteString("verdict", finding.Verdict);
        json.WriteString("model", finding.Model);
        json.WriteNumber("stepId", finding.StepId);
        json.WriteString("globalId", finding.GlobalId);
        json.WriteString("name", finding.Name);
        json.WriteString("reason", finding.Reason);
        json.WriteEndObject();
    }

    private static void WriteBaseline(this Utf8JsonWriter json, Baseline baseline)
    {
        json.WriteStartObject("baseline");
        json.WriteNumber("new", baseline.NewCount);
        json.WriteNumber("known", baseline.KnownCount);
        json.WriteNumber("fixed", baseline.FixedCount);
        json.WriteEndObject();
    }

    private static void WriteTimings(this Utf8JsonWriter json, Timings timings)
    {
        json.WriteStartObject("timings");
        json.WriteNumber("compileMs", (long)timings.Compile.TotalMilliseconds);
        json.WriteNumber("readMs", (long)timings.Read.TotalMilliseconds);
        json.WriteNumber("extractMs", (long)timings.Extract.TotalMilliseconds);
        json.WriteNumber("queryMs", (long)timings.Query.TotalMilliseconds);
        json.WriteEndObject();
    }

    private static void WriteArray<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeItem)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            writeItem(item);

            // The writer would otherwise hold the whole report in memory.
            if (json.BytesPending > FlushBytes)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }
}
