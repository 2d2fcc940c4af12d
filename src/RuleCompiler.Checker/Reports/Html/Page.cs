using System.Text.Json;
using System.Text.Json.Serialization;

namespace RuleCompiler.Checker.Reports.Html;

/// <summary>What the page's script is given. Its parts refer to each other by index.</summary>
internal sealed record Page(
    IReadOnlyList<string> Models, List<PagePack> Packs, List<string> Warnings, bool HasBaseline,
    List<PageRule> Rules, List<PageIssue> Issues, List<string> Reasons, List<PageElement> Elements, List<PageStorey> Storeys,
    List<PageEvidence> Evidence)
{
    public required string Tally { get; init; }

    public required List<string> Parameters { get; init; }

    /// <summary>How much could be checked, in words.</summary>
    public string? Coverage { get; init; }

    /// <summary>Null unless rules have skipped rooms of no known use.</summary>
    public string? SkippedRooms { get; init; }

    public PageDecisions? Decisions { get; init; }
}

internal sealed record PagePack(string Name, string Version, string? Title, string Hash, List<string> Documents);

/// <param name="Name">That of the file.</param>
/// <param name="Text">Its content, to which new decisions are added.</param>
/// <param name="Stale">Those that no longer hold, in words.</param>
internal sealed record PageDecisions(string Name, string Text, List<string> Stale);

internal sealed record PageRule(
    string Id, string Item, string? Text, string Sentence, string Verdict, bool IsWarning, string? Reason,
    int Passed, int Failed, int Unknown, List<PageFinding> Findings, List<string> References)
{
    /// <summary>Its id with its pack's name, as a decision has it.</summary>
    public required string FullId { get; init; }

    public required int Pack { get; init; }

    /// <summary>Of its verdict on the model as a whole.</summary>
    public PageStanding? Standing { get; init; }
}

internal sealed record PageStanding(string Name, string? Decision);

/// <param name="Kind">As <see cref="Issues.IssueWording.Label"/> has it.</param>
/// <param name="Title">What is amiss.</param>
/// <param name="Extent">With which elements, and where.</param>
/// <param name="IsFirst">It belongs on the first screen.</param>
/// <param name="Cases">The index of a rule, then that of its finding or -1, and so on for each case.</param>
internal sealed record PageIssue(string Kind, string Title, string Extent, bool IsFirst, List<int> Cases);

internal sealed record PageFinding(int Element, int Reason, string Verdict, bool IsNew)
{
    public int? Evidence { get; init; }

    public string? CountsAs { get; init; }

    /// <summary>Null while it is open.</summary>
    public PageStanding? Standing { get; init; }

    public List<int>? Partners { get; init; }

    /// <summary>What a decision on it records.</summary>
    public Dictionary<string, string>? Values { get; init; }
}

/// <summary>What the plans show of a finding, and the same lines in space as x, y, z, x, y, z and so on.</summary>
internal sealed record PageEvidence(List<PageStroke> Strokes, List<long[]> Lines);

internal sealed record PageStroke(string Kind, int Storey, string Path);

internal sealed record PageElement(
    string Name, string Identity, string? GlobalId, int Storey, bool IsGround, string? Outline, long[]? Box);

internal sealed record PageStorey(string Name, long[]? Box, Dictionary<string, List<string>> Layers, List<PageLabel> Labels)
{
    /// <summary>The height of its floor.</summary>
    public long? Floor { get; init; }
}

internal sealed record PageLabel(string[] Lines, long[] At);

[JsonSourceGenerationOptions(JsonSerializerDefaults.Web, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
[JsonSerializable(typeof(Page))]
internal sealed partial class PageJson : JsonSerializerContext;
