using RuleCompiler.Bundles.Manifests;

namespace RuleCompiler.Bundles.Format;

internal sealed record PackIdentity(string Name, string Version, string? Title, IReadOnlyList<ImportEntry> Imports);

/// <summary>A source file as text with LF line ends. Its path is relative to its pack, with forward slashes.</summary>
internal sealed record BundledSource(string Pack, string Path, string Text);

/// <summary>The text of a rule's queries. docs/queries.md describes their columns.</summary>
/// <param name="Findings">Finds the elements that fail or cannot be decided.</param>
/// <param name="Subjects">Lists the elements to which the rule applies. A rule about the model as a whole has none.</param>
/// <param name="Precheck">If this finds nothing, so would the others.</param>
internal sealed record RuleQueries(string Findings, string? Subjects, string? Precheck);
