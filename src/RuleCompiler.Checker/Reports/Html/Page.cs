using System.Text.Json;
using System.Text.Json.Serialization;

namespace RuleCompiler.Checker.Reports.Html;

/// <summary>What the page's script is given. Findings refer to elements, reasons and evidence by index.</summary>
internal sealed record Page(
    IReadOnlyList<string> Models, List<PagePack> Packs, List<string> Warnings, bool HasBaseline,
    List<PageRule> Rules, List<string> Reasons, List<PageElement> Elements, List<PageStorey> Storeys,
    List<List<PageStroke>> Evidence)
{
    /// <summary>Null if the packs have none.</summary>
    public List<string>? Parameters { get; init; }

    /// <summary>Null unless rules have skipped rooms of no known use.</summary>
    public string? SkippedRooms { get; init; }
}

internal sealed record PagePack(string Name, string Version, string? Title, string Hash, List<string> Documents);

internal sealed record PageRule(
    string Id, string Item, string? Text, string Sentence, string Verdict, bool IsWarning, string? Reason,
    int Passed, int Failed, int Unknown, List<PageFinding> Findings, List<string> References);

internal sealed record PageFinding(
    int Element, int Reason, string Verdict, bool IsNew, int? Evidence = null, string? CountsAs = null);

internal sealed record PageStroke(string Kind, int Storey, string Path);

internal sealed record PageElement(string Name, string Identity, int Storey, bool IsGround, string? Outline, long[]? Box);

internal sealed record PageStorey(string Name, long[]? Box, Dictionary<string, List<string>> Layers, List<PageLabel> Labels);

internal sealed record PageLabel(string[] Lines, long[] At);

[JsonSourceGenerationOptions(JsonSerializerDefaults.Web, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
[JsonSerializable(typeof(Page))]
internal sealed partial class PageJson : JsonSerializerContext;
