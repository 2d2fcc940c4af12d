using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Symbols;

/// <summary>A bound rule, with the id, wording and place by which people know it.</summary>
internal sealed record PackRule(string Id, ItemSyntax Item, string Sentence, string File, Location Location, BoundRule Rule)
{
    public SourceDocument? Document { get; init; }

    /// <summary>Where the terms of an IDS specification are defined.</summary>
    public IReadOnlyList<string>? Uris { get; init; }
}
