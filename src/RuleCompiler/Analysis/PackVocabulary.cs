using RuleCompiler.Bundles;
using RuleCompiler.Language.Binding;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Analysis;

/// <summary>A bundle's sources, bound again, for the commands that ask about its words and not about its queries.</summary>
internal sealed class PackVocabulary
{
    private readonly Compilation _compilation;
    private readonly IReadOnlySet<Name> _used;

    public PackVocabulary(Bundle bundle)
    {
        var (sources, diagnostics) = (PackSources.FromBundle(bundle), new DiagnosticBag(bundle.Limits));
        var bound = PackCompiler.Bind(sources, new() { ProjectMaps = sources.ProjectMaps }, diagnostics);
        if (diagnostics.Sorted().FirstOrDefault(diagnostic => diagnostic.Severity == Severity.Error) is { } error)
        {
            throw new RuleCompilerException($"The sources in the bundle of {bundle.Name} do not compile: {error}");
        }

        (Layer, Rules, _used, _compilation) = (bound.Pack!.Layer, bound.Rules, bound.Used, bound.Compilation);
    }

    public Layer Layer { get; }

    public IReadOnlyList<PackRule> Rules { get; }

    /// <summary>The pack's own concepts, and the imported ones that its rules use.</summary>
    public IEnumerable<Concept> Concepts =>
        from layer in Layer.Visible
        from entry in layer.Concepts.Values
        where Counts(entry.Name, layer)
        select _compilation.Glossary.Concept(entry, layer)!;

    public IEnumerable<(PropertyEntry Entry, Layer Home)> Properties =>
        from layer in Layer.Visible
        from entry in layer.Properties.SelectMany(entries => entries)
        where Counts(entry.Name, layer)
        select (entry, layer);

    public Concept? Find(Name name, Layer home) => _compilation.Glossary.Concept(new Word(name, home));

    /// <summary>What makes an element a member of a concept.</summary>
    public Formula Membership(Variable variable, Concept concept)
    {
        _compilation.Expansion.Start(Location.StartOf(concept.Name));
        return ElementBinder.Membership(_compilation, variable, concept);
    }

    /// <summary>What makes an element a member of its variable's concept, as the pack sees that.</summary>
    public Formula Membership(Variable variable) =>
        Find(new(variable.Concept, Location.StartOf("")), Layer) is { } concept ? Membership(variable, concept) : Formula.True;

    private bool Counts(Name declaration, Layer layer) => layer == Layer || _used.Contains(declaration);
}
