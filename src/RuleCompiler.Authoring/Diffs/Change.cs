namespace RuleCompiler.Authoring.Diffs;

internal enum ChangeKind
{
    Removed,
    Meaning,
    Added,
    Wording,
}

/// <summary>What an author changed in one rule or term.</summary>
/// <param name="Kind">How much that matters.</param>
/// <param name="Name">A rule's id, or a term's kind and name.</param>
/// <param name="Before">Its lines in the old version.</param>
/// <param name="After">Its lines in the new one.</param>
internal sealed record Change(ChangeKind Kind, string Name, IReadOnlyList<string> Before, IReadOnlyList<string> After)
{
    public bool IsRule { get; init; }

    /// <summary>The ids of the rules that have changed with a term.</summary>
    public IReadOnlyList<string> Reaches { get; init; } = [];
}
