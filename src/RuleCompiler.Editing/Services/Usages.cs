using RuleCompiler.Editing.Documents;
using RuleCompiler.Editing.Words;
using RuleCompiler.Editing.Workspaces;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Editing.Services;

/// <summary>Finds where a word is used: in its pack, that pack's imports and examples, and the packs that import it.</summary>
internal sealed class Usages(Workspace workspace, PackAnalysis pack, IReadOnlyList<Mention> word)
{
    private readonly HashSet<string> _identities = [.. word.Select(mention => mention.Identity)];

    private Symbol Symbol => word[0].Symbol;

    /// <summary>The word's own pack first.</summary>
    public IReadOnlyList<PackAnalysis> Packs => field ??= [pack, .. IsOwn && !IsLocal ? Importers.Of(pack, workspace) : []];

    /// <summary>Whether the pack itself defines the word, in every meaning that it has at this place.</summary>
    public bool IsOwn => word.All(mention => mention.Declaration is { } at && IsOwnFile(at.File));

    private bool IsLocal => Symbol is LocalSymbol or ElementSymbol;

    public bool Means(Mention mention) => _identities.Contains(mention.Identity);

    public IEnumerable<Mention> All() => Spelt().Where(Means).DistinctBy(mention => mention.Location);

    /// <summary>Every word in the files that hold this one's spelling, whatever it means.</summary>
    public IEnumerable<Mention> Spelt() => Files().SelectMany(file => Mentions.In(file.Document, file.Pack));

    public IEnumerable<(Document Document, PackAnalysis Pack)> Files()
    {
        if (IsLocal)
        {
            return [(word[0].Document, pack)];
        }

        var spelling = Name.WithPlainHyphens(Symbol.Name);
        bool Holds(string text) => Name.WithPlainHyphens(text).Contains(spelling, StringComparison.OrdinalIgnoreCase);
        return Packs
            .SelectMany(each => DocumentsOf(each), (each, document) => (Document: document, Pack: each))
            .DistinctBy(file => file.Document.Path)
            .Where(file => Holds(file.Document.Source.Content));
    }

    private IEnumerable<Document> DocumentsOf(PackAnalysis each)
    {
        var canStandInExamples = Symbol is ItemSymbol or ClassSymbol or PropertySymbol { Meaning: Given };
        return each.Files.Values.Select(workspace.DocumentOf).Concat(canStandInExamples ? workspace.ExamplesOf(each.Root) : []);
    }

    private bool IsOwnFile(string file) => pack.Root.Kind == RootKind.Project
        ? pack.Model!.Bound.Pack.Closure.All(each => each.Files.All(text => text.DisplayPath != file))
        : pack.Root.HasExample(file) || pack.Model!.Bound.Pack.Files.Any(text => text.DisplayPath == file);
}
