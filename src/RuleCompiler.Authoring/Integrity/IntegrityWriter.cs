using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using RuleCompiler.Runtime.Dictionaries;
using static RuleCompiler.Checker.Results.Wording;

namespace RuleCompiler.Authoring.Integrity;

internal static class IntegrityWriter
{
    private const int MostElements = 3;
    private const int MostRules = 8;

    private static readonly JsonSerializerOptions Options =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Text(IntegrityReport report)
    {
        var data = report.Concepts.SelectMany(concept => concept.Data).ToList();
        var blocked = data.Where(each => each.Lacking.Count > 0).SelectMany(each => each.Rules).Distinct().Count();
        var summary = $"{string.Join(", ", report.Models)}: {Number(data.Count(each => each.Lacking.Count == 0))} of "
            + $"{Count(data.Count, "need")} met in full; {Count(blocked, "rule")} may be blocked.";
        var concepts = report.Concepts.OrderBy(concept => concept.Elements == 0);
        string[] lines = [summary, .. concepts.SelectMany(Lines), .. Lines(report.Rooms)];
        return string.Concat(lines.Select(line => $"{Printable(line)}\n"));
    }

    public static string Json(IntegrityReport report) => new JsonObject
    {
        ["models"] = Array(report.Models, model => model),
        ["concepts"] = Array(report.Concepts, concept => new JsonObject
        {
            ["name"] = concept.Name,
            ["elements"] = concept.Elements,
            ["rules"] = Array(concept.Rules, id => id),
            ["namesFound"] = Array(concept.OtherNames, Json),
            ["data"] = Array(concept.Data, Json),
        }),
        ["rooms"] = report.Rooms is null ? null : Array(report.Rooms.Names, Json),
    }.ToJsonString(Options) + "\n";

    private static JsonObject Json(RoomName name) => new()
    {
        ["name"] = name.Name,
        ["rooms"] = name.Rooms,
        ["uses"] = Array(name.Uses, use => use),
        ["by"] = name.By,
    };

    private static JsonObject Json(OccurringName name) => new() { ["name"] = name.Text, ["elements"] = name.Elements };

    private static JsonObject Json(Coverage data) => new()
    {
        ["name"] = data.Name,
        ["present"] = data.Present,
        ["rules"] = Array(data.Rules, id => id),
        ["nearMisses"] = Array(data.NearMisses, miss =>
            new JsonObject { ["set"] = miss.Source.Set, ["name"] = miss.Source.Name, ["elements"] = miss.Elements }),
        ["lacking"] = Array(data.Lacking, finding => new JsonObject
        {
            ["model"] = finding.Model,
            ["stepId"] = finding.StepId,
            ["globalId"] = finding.GlobalId,
            ["name"] = finding.Name,
            ["reason"] = finding.Reason,
        }),
    };

    private static JsonArray Array<T>(IEnumerable<T> items, Func<T, JsonNode?> toNode) => [.. items.Select(toNode)];

    private static IEnumerable<string> Lines(RoomUses? rooms) => rooms is not { Total: > 0 } ? [] :
    [
        "",
        $"Rooms: {Number(rooms.Total - rooms.Unrecognised)} of {Number(rooms.Total)} recognised",
        .. rooms.Names.OrderBy(name => name.By is not null).Select(name => $"  {Quoted(name)}: {TakenFor(name)}"),
    ];

    private static string TakenFor(RoomName name)
    {
        if (name.By is null)
        {
            return "not recognised";
        }

        var uses = name.Uses.Count == 0 ? "of no kind" : KindText.WithArticles(name.Uses);
        return name.By == name.Name ? uses : $"{uses}, by '{name.By}'";
    }

    private static IEnumerable<string> Lines(ConceptCoverage concept)
    {
        if (concept.Elements > 0)
        {
            return ["", $"{concept.Name}: {Count(concept.Elements, "element")}", .. concept.Data.SelectMany(Lines)];
        }

        var heading = $"{concept.Name}: matches nothing, in {List(concept.Rules, MostRules)}";
        var names = string.Join(", ", concept.OtherNames.Select(name => $"\"{name.Text}\" ({Number(name.Elements)})"));
        return concept switch
        {
            { Class: null } => ["", heading],
            { OtherNames: [] } => ["", heading, $"  The model has no named {concept.Class}."],
            _ => ["", heading, $"  {concept.Class} names: {names}"],
        };
    }

    private static IEnumerable<string> Lines(Coverage data)
    {
        yield return $"  {data.Name}: {Number(data.Present)} of {Number(data.Present + data.Lacking.Count)}"
            + (data.Lacking.Count > 0 ? $", which blocks {List(data.Rules, MostRules)}" : "");
        if (data.Lacking.Count > 0)
        {
            var shown = data.Lacking.Select(finding => Join(" ", finding.Name, $"#{finding.StepId}")).ToList();
            yield return $"    {List(shown, MostElements)}";
            yield return $"    {data.Lacking[0].Reason}";
        }

        foreach (var miss in data.NearMisses)
        {
            var have = miss.Elements == 1 ? "has" : "have";
            yield return $"    {Number(miss.Elements)} of them {have} '{miss.Source.Name}' in '{miss.Source.Set}'";
        }
    }
}
