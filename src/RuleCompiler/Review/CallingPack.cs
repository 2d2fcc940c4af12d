using RuleCompiler.Bundles;
using RuleCompiler.Language.Binding;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Packs;
using RuleCompiler.Language.Semantics;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Symbols;

namespace RuleCompiler.Review;

/// <summary>A concept, and what makes an element of its class a member.</summary>
internal sealed record ConceptDefinition(ConceptSymbol Symbol, Variable Member, Formula Body);

/// <summary>A bundle's rules and what they reach, bound with no definition written out and with concepts as calls.</summary>
internal sealed record CallingPack(
    Layer Layer, Compilation Compilation, IReadOnlyList<PackRule> Rules, IReadOnlyList<ConceptDefinition> Concepts)
{
    /// <summary>The symbols that binding has met.</summary>
    public IEnumerable<Symbol> Symbols => Compilation.Glossary.References.Select(reference => reference.Symbol).Distinct();

    public static CallingPack Of(Bundle bundle)
    {
        var diagnostics = new DiagnosticBag(bundle.Limits);
        var pack = diagnostics.UntilTooManyErrors(() => Bind(PackSources.FromBundle(bundle), diagnostics));
        var error = diagnostics.Sorted().FirstOrDefault(found => found.Severity == Severity.Error);
        return pack is not null && error is null
            ? pack
            : throw new RuleCompilerException($"The sources in the bundle of {bundle.Name} do not compile: {error}");
    }

    private static CallingPack? Bind(PackSources sources, DiagnosticBag diagnostics)
    {
        var loader = new PackLoader(diagnostics);
        if (loader.Load(sources) is not { } pack)
        {
            return null;
        }

        var compilation = new BoundPack(pack, loader.LoadProjectMaps(sources.ProjectMaps), diagnostics).Compilation;
        var called = compilation.Definitions.CallConcepts();
        compilation.Parameters.Read(pack.Layer.Visible);
        List<PackRule> rules = [.. PackBinder.BindRules(pack.Layer, compilation), .. pack.Layer.Specifications];

        // Binding a concept may call further ones.
        List<ConceptDefinition> concepts = [];
        while (concepts.Count < called.Count)
        {
            var (symbol, concept) = called.GetAt(concepts.Count);
            var member = concept.NewVariable();
            compilation.Expansion.Start(symbol.DefinedAt);
            concepts.Add(new(symbol, member, compilation.Definitions.Definition(member, concept)));
        }

        return new(pack.Layer, compilation, rules, concepts);
    }
}
