using RuleCompiler.Bundles.Format;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Bundles.Plans;

namespace RuleCompiler.Bundles;

/// <summary>One compiled sentence of a pack.</summary>
public sealed class Rule
{
    internal Rule(RuleEntry entry, ItemEntry item, RuleQueries queries)
    {
        Entry = entry;
        ItemEntry = item;
        Queries = queries;
    }

    /// <summary>The item's id and the sentence's number within it, such as <c>7.2.1-1</c>.</summary>
    public string Id => Entry.Id;

    /// <summary>The id of the item, which stands for a clause of a code.</summary>
    public string Item => ItemEntry.Id;

    /// <summary>What the item asks, in its author's words.</summary>
    public string? Text => ItemEntry.Text;

    /// <summary>The item's severity.</summary>
    public Severity Severity => ItemEntry.Severity;

    /// <summary>The SNL sentence, on one line.</summary>
    public string Sentence => Entry.Sentence;

    /// <summary>All of the rule's SPARQL queries in the order in which they run, laid out for review.</summary>
    public string Sparql => string.Join("\n", new[] { Queries.Precheck, Queries.Findings, Queries.Subjects }.OfType<string>());

    internal RuleEntry Entry { get; }

    internal ItemEntry ItemEntry { get; }

    internal IReadOnlyList<string> Uris => ItemEntry.Uris ?? [];

    internal RuleQueries Queries { get; }

    /// <summary>What this rule alone reads. Null in a loaded bundle, which keeps only the plan of all its rules.</summary>
    internal Func<ExtractionPlan>? FindPlan { get; init; }
}
