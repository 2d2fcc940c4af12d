using RuleCompiler.Language.Binding;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Semantics;
using RuleCompiler.Language.Symbols;

namespace RuleCompiler.Analysis;

internal static class UnusedTerms
{
    public static IEnumerable<Diagnostic> In(BoundPack bound) =>
        bound.ProjectMaps.Count == 0 ? InPack(bound) : bound.ProjectMaps.SelectMany(map => InProjectMap(map, bound));

    /// <summary>A pack without rules is a vocabulary for others, so none of its terms counts as unused.</summary>
    private static IEnumerable<Diagnostic> InPack(BoundPack bound) => bound.Pack.Layer.Items.Count == 0
        ? []
        : Terms(bound.Pack.Layer).Where(term => !bound.IsUsedByRules(term))
            .Select(term => AnalysisDiagnostics.Unused(term.Declaration.Location, term.Kind, term.Name));

    /// <summary>A misspelt name in a project's map would leave the pack's own term in force, unnoticed.</summary>
    private static IEnumerable<Diagnostic> InProjectMap(Layer map, BoundPack bound)
    {
        var known = bound.Pack.Closure.SelectMany(pack => Terms(pack.Layer)).Select(term => term.Name).ToList();
        return Terms(map)
            .Where(term => !bound.IsUsedByRules(term) && !known.Exists(term.Declaration.Is))
            .Select(term => AnalysisDiagnostics.ReplacesNothing(term.Declaration.Location, term.Name, known))
            .Concat(map.Dictionaries.SelectMany(dictionary => InDictionary(dictionary, bound)));
    }

    /// <summary>Words under a misspelt name, or for a misspelt kind, would leave their rooms unknown to the rules.</summary>
    private static IEnumerable<Diagnostic> InDictionary(DictionarySyntax added, BoundPack bound)
    {
        var name = added.Name;
        var own = bound.Pack.Closure.SelectMany(pack => pack.Layer.Dictionaries).ToList();
        var isRead = bound.Pack.Layer.Visible.SelectMany(layer => layer.Properties).SelectMany(entries => entries)
            .Any(property => property.Meaning is LookedUp lookedUp && name.Is(lookedUp.Dictionary.Text));
        if (!isRead)
        {
            return [AnalysisDiagnostics.ReplacesNothing(name.Location, name.Text, own.Select(part => part.Name.Text))];
        }

        var entries = own.Where(part => name.Is(part.Name.Text)).SelectMany(part => part.Entries);
        return added.Entries.SelectMany(entry => entry.Kinds).Distinct()
            .Select(kind => MisleadingConstants.CheckKind(name.Location, kind, name.Text, entries)).OfType<Diagnostic>();
    }

    private static IEnumerable<DeclaredSymbol> Terms(Layer layer) =>
        [.. layer.Concepts.Values, .. layer.Properties.Select(entries => entries.First()), .. layer.Templates.Values];
}
