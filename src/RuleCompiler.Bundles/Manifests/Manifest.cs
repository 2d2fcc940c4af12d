namespace RuleCompiler.Bundles.Manifests;

/// <summary>The content of <c>manifest.json</c>. Its property names are part of the bundle format.</summary>
internal sealed record Manifest(
    int Format,
    string Name,
    string Version,
    IReadOnlyList<ImportEntry> Imports,
    IReadOnlyList<ItemEntry> Items,
    IReadOnlyList<RuleEntry> Rules,
    IReadOnlyDictionary<string, string> Hashes,
    string? Title = null,
    IReadOnlyList<ParameterEntry>? Parameters = null)
{
    public const int CurrentFormat = 1;
}

internal sealed record ImportEntry(string Name, string Version);

internal sealed record ItemEntry(
    string Id, Severity Severity, string? Text = null, SourceDocument? Document = null, IReadOnlyList<string>? Uris = null);

internal sealed record SourceEntry(string File, int Line, int Column, int EndLine, int EndColumn);

internal enum RuleKind
{
    /// <summary>Judges elements, and does not apply if there are none.</summary>
    Every,

    /// <summary>Judges elements, and passes if there are none.</summary>
    None,

    /// <summary>Judges the model: its query finds the elements that would satisfy it.</summary>
    Some,
}

/// <param name="Id">The rule's id.</param>
/// <param name="Item">The id of its item.</param>
/// <param name="Sentence">Its sentence on one line.</param>
/// <param name="Source">Where the sentence stands.</param>
/// <param name="Kind">How rows become a verdict.</param>
/// <param name="Queries">The entries that hold its queries.</param>
/// <param name="Explanation">How rows become reasons.</param>
internal sealed record RuleEntry(
    string Id, string Item, string Sentence, SourceEntry Source, RuleKind Kind, QueryEntries Queries, Explanation Explanation);

internal sealed record QueryEntries(string Findings, string? Subjects = null, string? Precheck = null);
