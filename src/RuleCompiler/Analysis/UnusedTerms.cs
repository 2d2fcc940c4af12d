using RuleCompiler.Language.Binding;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Analysis;

internal static class UnusedTerms
{
    /// <summary>A pack without rules is a vocabulary for others, so none of its terms counts as unused.</summary>
    public static IEnumerable<Diagnostic> InPack(Layer pack, IReadOnlySet<Name> used) => pack.Items.Count == 0
        ? []
        : Terms(pack).Where(term => !used.Contains(term.Name))
            .Select(term => AnalysisDiagnostics.Unused(term.Name.Location, term.Kind, term.Name.Text));

    /// <summary>A misspelt name in a project's map would leave the pack's own term in force, unnoticed.</summary>
    public static IEnumerable<Diagnostic> InProjectMap(Layer map, Layer pack, IReadOnlySet<Name> used)
    {
        var known =
            pack.Visible.Where(layer => layer.PackName.Length > 0).SelectMany(Terms).Select(term => term.Name.Text).ToList();
        return Terms(map)
            .Where(term => !used.Contains(term.Name) && !known.Exists(term.Name.Is))
            .Select(term => AnalysisDiagnostics.ReplacesNothing(term.Name.Location, term.Name.Text, known));
    }

    private static IEnumerable<(string Kind, Name Name)> Terms(Layer layer) =>
    [
        .. layer.Concepts.Values.Select(concept => ("concept", concept.Name)),
        .. layer.Properties.Select(entries => ("property", entries.First().Name)),
        .. layer.Templates.Values.Select(template => ("template", template.Name)),
    ];
}
