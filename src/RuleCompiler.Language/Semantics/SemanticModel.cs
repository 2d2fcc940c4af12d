using RuleCompiler.Bundles;
using RuleCompiler.Language.Binding;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Packs;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Text;
using RuleCompiler.Schema;

namespace RuleCompiler.Language.Semantics;

/// <summary>
/// Answers what the words of a pack mean, in its rule files and its maps, as far as its mistakes allow.
/// Files are named as diagnostics name them. It is for one thread at a time.
/// </summary>
internal sealed class SemanticModel
{
    private readonly BoundPack _bound;
    private readonly ReferenceIndex _references;

    private SemanticModel(BoundPack bound, IReadOnlyList<Diagnostic> diagnostics)
    {
        _bound = bound;
        _references = new(Glossary.References, Layer.Visible.SelectMany(layer => layer.Symbols));
        Diagnostics = diagnostics;
    }

    /// <summary>What the pack itself declares.</summary>
    public Layer Layer => _bound.Pack.Layer;

    /// <summary>Those that have no mistake, with their definitions written out.</summary>
    public IReadOnlyList<PackRule> Rules => _bound.Rules;

    /// <summary>Of reading and binding.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>If a whole file or import is missing, what reading found, without the errors that only follow from it.</summary>
    public IReadOnlyList<Diagnostic>? WhyIncomplete { get; private init; }

    public BoundPack Bound => _bound;

    private Glossary Glossary => _bound.Compilation.Glossary;

    /// <summary>Binds what can be read, even if a file or an import cannot. Null if reading itself had to give up.</summary>
    public static SemanticModel? Of(PackSources sources, Limits limits) => Of(sources, new DiagnosticBag(limits));

    /// <summary>For an editor, which keeps the files that did not change, and must hear why reading gave up.</summary>
    public static SemanticModel? Of(PackSources sources, DiagnosticBag diagnostics, ParseCache? cache = null) => Workers.Run(() =>
    {
        BoundPack? bound = null;
        IReadOnlyList<Diagnostic>? whyIncomplete = null;
        diagnostics.UntilTooManyErrors(() =>
        {
            var loader = new PackLoader(diagnostics, cache);
            var pack = loader.Load(sources);
            bound = pack is null ? null : new(pack, loader.LoadProjectMaps(sources.ProjectMaps), diagnostics);
            whyIncomplete = loader.IsComplete ? null : diagnostics.Sorted();
            return bound?.Bind();
        });
        if (bound is null)
        {
            return null;
        }

        // What is wrong in the unused parts of an import is for its own author to hear.
        var ownDiagnostics = diagnostics.Sorted();
        diagnostics.UntilTooManyErrors(() => BindImportedMaps(bound));
        return new SemanticModel(bound, ownDiagnostics) { WhyIncomplete = whyIncomplete };
    });

    /// <summary>The model of the sources that a bundle carries, which must have no errors.</summary>
    public static SemanticModel Of(Bundle bundle)
    {
        var diagnostics = new DiagnosticBag(bundle.Limits);
        var model = Of(PackSources.FromBundle(bundle), diagnostics);
        var error = (model?.Diagnostics ?? diagnostics.Sorted()).FirstOrDefault(found => found.Severity == Severity.Error);
        return model is not null && error is null
            ? model
            : throw new RuleCompilerException($"The sources in the bundle of {bundle.Name} do not compile: {error}");
    }

    /// <summary>
    /// What the word at a place means, or declares. A word has several meanings in a template or a formula that is used for
    /// several concepts, and none if it is a keyword or unknown, or stands in a template that nothing applies.
    /// </summary>
    public IReadOnlyList<Symbol> SymbolsAt(string file, int line, int column) => _references.At(file, line, column);

    /// <summary>Each word of a file that means or declares something, once for each meaning.</summary>
    public IEnumerable<(Location Location, Symbol Symbol)> WordsIn(string file) => _references.In(file);

    /// <summary>The words that mean a symbol, apart from its declaration, by file and place.</summary>
    public IReadOnlyList<Location> ReferencesTo(Symbol symbol) => _references.To(symbol);

    /// <summary>The symbols that a definition names. The arguments of a template count for whoever wrote them.</summary>
    public IReadOnlyList<Symbol> UsedBy(Symbol symbol) => _references.UsedBy(symbol);

    /// <summary>The symbols that a rule's sentence names.</summary>
    public IReadOnlyList<Symbol> UsedBy(PackRule rule) => _references.Within(rule.Location);

    /// <summary>Some symbols, and all that they use directly or through others.</summary>
    public IReadOnlyList<Symbol> WithAllTheyUse(IEnumerable<Symbol> symbols)
    {
        var found = symbols.Distinct().ToList();
        var seen = found.ToHashSet();
        for (var next = 0; next < found.Count; next++)
        {
            found.AddRange(UsedBy(found[next]).Where(seen.Add));
        }

        return found;
    }

    /// <summary>The pack's own symbols, and the imported concepts, properties and templates that its rules need.</summary>
    public IEnumerable<DeclaredSymbol> Vocabulary() =>
        Layer.Visible.SelectMany(layer => layer.Symbols).Where(symbol => symbol.Home == Layer || _bound.IsUsedByRules(symbol));

    /// <summary>
    /// What a file can name, nearest first and then the classes, without what is hidden. Attributes depend on the concept,
    /// and come from <see cref="PropertiesOf"/>. A file that the pack lacks sees what the pack does.
    /// </summary>
    public IEnumerable<Symbol> VisibleIn(string file)
    {
        IEnumerable<Symbol> declared = HomeOf(file).Visible.SelectMany(layer => layer.Symbols);
        var classes = IfcVocabulary.Classes.Select(Glossary.BuiltIns.Of);
        return declared.Concat(classes).DistinctBy(HidingName, Name.Comparer);
    }

    /// <summary>The layer in which the words of a file are looked up.</summary>
    public Layer HomeOf(string file) =>
        _bound.Pack.Closure.FirstOrDefault(pack => pack.Files.Any(text => text.DisplayPath == file))?.Layer ?? Layer;

    /// <summary>The concept that a name would mean in a file, if any.</summary>
    public Concept? FindConcept(string file, string name)
    {
        var word = WordIn(file, name);
        return Glossary.IsConcept(word) ? Glossary.Concept(word) : null;
    }

    /// <summary>The entries and attributes that <c>its</c> can name for a concept in a file.</summary>
    public IEnumerable<Symbol> PropertiesOf(Concept concept, string file) =>
        Glossary.PropertyNames(HomeOf(file), concept)
            .Select(name => Glossary.FindProperty(WordIn(file, name), concept)?.Symbol)
            .OfType<Symbol>()
            .Distinct();

    /// <summary>Null if what the symbol narrows is unknown.</summary>
    public Concept? ConceptOf(ConceptSymbol symbol) => Glossary.Concept(symbol);

    /// <summary>The concept that a property's entry is for, or null if it is for all.</summary>
    public Concept? OwnerOf(PropertySymbol property) => Glossary.Owner(property);

    /// <summary>What makes an element a member of a concept, written out.</summary>
    public Formula Membership(Variable variable, Concept concept)
    {
        _bound.Compilation.Expansion.Start(Location.StartOf(concept.Name));
        return DefinitionWriter.WriteOut(_bound.Compilation.Definitions.Membership(variable, concept));
    }

    /// <summary>What makes an element a member of its variable's concept, as the pack sees that.</summary>
    public Formula Membership(Variable variable) =>
        FindConcept("", variable.Concept) is { } concept ? Membership(variable, concept) : Formula.True;

    private static BoundPack BindImportedMaps(BoundPack bound)
    {
        foreach (var import in bound.Pack.Closure.Skip(1))
        {
            PackBinder.BindMaps(import.Layer, bound.Compilation);
        }

        return bound;
    }

    // Concepts and classes are named alike, so one hides the other.
    private static string HidingName(Symbol symbol) => symbol is ConceptSymbol or ClassSymbol ? symbol.Name : symbol.ToString();

    private Word WordIn(string file, string text) => new(new Name(text, Location.StartOf(file)), HomeOf(file));
}
