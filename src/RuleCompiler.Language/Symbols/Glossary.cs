using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Text;
using RuleCompiler.Schema;

namespace RuleCompiler.Language.Symbols;

/// <summary>
/// Finds what a word means, and remembers it. A nearer layer hides a farther one, and any map hides the IFC schema.
/// </summary>
internal sealed class Glossary(DiagnosticBag diagnostics)
{
    private readonly DefinitionStack _bases = new(diagnostics);
    private readonly Dictionary<ConceptSymbol, Concept?> _concepts = [];
    private readonly Dictionary<Name, AliasSymbol> _aliases = [];
    private readonly HashSet<SymbolReference> _references = [];

    public BuiltInSymbols BuiltIns { get; } = new();

    /// <summary>Each word that was looked up, with each meaning that it had.</summary>
    public IReadOnlyCollection<SymbolReference> References => _references;

    public static bool IsConcept(Word word) =>
        word.Home.Visible.Any(layer => layer.Concepts.ContainsKey(word.Text)) || IfcVocabulary.Find(word.Text) is not null;

    public static IEnumerable<string> ConceptNames(Layer home) =>
        home.Visible.SelectMany(layer => layer.Concepts.Keys).Concat(IfcVocabulary.Classes.Select(ifcClass => ifcClass.Name));

    public static IEnumerable<string> PropertyNames(Layer home, Concept concept) => home.Visible
        .SelectMany(layer => layer.Properties.Select(entries => entries.Key))
        .Concat(Attributes.Of(concept.Class).Select(attribute => attribute.Name))
        .Distinct();

    /// <summary>The entries for a word in the nearest layer that has any.</summary>
    public static IEnumerable<PropertySymbol> NearestEntries(Word word) =>
        word.Home.Visible.FirstOrDefault(layer => layer.Properties.Contains(word.Text))?.Properties[word.Text] ?? [];

    public static RatingOrder? OrderOf(Word word) =>
        word.Home.Visible.Select(layer => layer.Orders.GetValueOrDefault(word.Text)).OfType<OrderEntry>().FirstOrDefault()?.Order;

    public void Record(Word word, Symbol symbol)
    {
        if (word.User is { } user)
        {
            _references.Add(new(word.Location, symbol, user));
        }
    }

    /// <summary>Declares the name after <c>as</c>. A sentence that is bound again gets the same symbol.</summary>
    public AliasSymbol Alias(Word word)
    {
        if (!_aliases.TryGetValue(word.Name, out var alias))
        {
            _aliases[word.Name] = alias = new(word.Name, word.Home);
            Record(word, alias);
        }

        return alias;
    }

    public Concept? Concept(Word word) => Concept(word, word.Home.Visible);

    public Concept? Concept(ConceptSymbol symbol)
    {
        var entry = symbol.Entry;
        if (entry.Members.Count > 0 && !_concepts.ContainsKey(symbol))
        {
            _concepts[symbol] = Union(symbol);
        }

        if (!_concepts.TryGetValue(symbol, out var concept) && entry.Base is { } name)
        {
            var parent = Base(symbol, name);

            // The stack does not see a chain whose links were each found before the next.
            if (parent?.Lineage.Count() > diagnostics.Limits.SourceNesting.Value)
            {
                diagnostics.Add(FileDiagnostics.TooDeep(entry.Name.Location, diagnostics.Limits));
                parent = null;
            }

            concept = parent is null ? null : new(symbol, ClassOf(entry, parent), parent);
            _concepts[symbol] = concept;
        }

        return concept;
    }

    /// <summary>The concept that a property's entry is for, or null if it is for all.</summary>
    public Concept? Owner(PropertySymbol property) => property.Entry.Of is { } of ? Concept(new Word(of, property.Home)) : null;

    /// <summary>The entry that fits a concept best, or else its attribute; null, unreported, if none fits.</summary>
    public IValueSymbol? FindProperty(Word word, Concept concept) =>
        PropertiesOfMembers(word, concept) is [var shared] ? shared : FindOwnProperty(word, concept);

    /// <summary>Whether the members of a union each have a property, but not the same one.</summary>
    public bool MembersDifferIn(Word word, Concept concept) =>
        PropertiesOfMembers(word, concept) is { Count: > 1 } all && !all.Contains(null);

    /// <summary>The different meanings among a union's members. There are none if the union has one for them all.</summary>
    private List<IValueSymbol?> PropertiesOfMembers(Word word, Concept concept)
    {
        if (concept.Members.Count == 0)
        {
            return [];
        }

        var own = FindOwnProperty(word, concept);
        var all = concept.Members.Select(member => FindOwnProperty(word, member)).ToList();
        var isForUnion = own is PropertySymbol symbol && Owner(symbol) is { Members.Count: > 0 };
        var isAttribute = own is not null && !all.Exists(property => property is PropertySymbol);
        return isForUnion || isAttribute ? [] : [.. all.DistinctBy(property => property?.Meaning)];
    }

    private IValueSymbol? FindOwnProperty(Word word, Concept concept)
    {
        foreach (var layer in word.Home.Visible)
        {
            var fitting = layer.Properties[word.Text]
                .Select(symbol => (Symbol: symbol, Of: Owner(symbol)))
                .Where(entry => entry.Of is null || concept.IsA(entry.Of))
                .ToList();
            var tied = MostSpecific(fitting, (a, b) => b.Of is null || a.Of?.IsA(b.Of) == true);
            if (tied is [var best, ..])
            {
                ReportTie(word.Location, $"{concept.Name} its {word.Text}", [.. tied.Select(entry => entry.Symbol.DefinedAt)]);
                return best.Symbol;
            }
        }

        return Attributes.Of(concept.Class).Named(word.Name) is { } attribute ? BuiltIns.Of(attribute) : null;
    }

    /// <summary>
    /// The path of a verb for each pair of the two concepts' members, or none if a pair lacks one.
    /// A union for which the verb has an entry is taken whole.
    /// </summary>
    public List<(Concept Subject, Concept Target, EdgePath Path)> Paths(
        Word verb, Concept subject, Concept target, Location blame)
    {
        var whole = subject.Members.Count + target.Members.Count > 0 ? Fitting(verb, subject, target) : [];
        var subjects = whole.Exists(entry => entry.Subject.Members.Count > 0) ? [] : subject.Members;
        var targets = whole.Exists(entry => entry.Target.Members.Count > 0) ? [] : target.Members;
        List<(Concept, Concept, EdgePath)> paths = [];
        foreach (var first in subjects.DefaultIfEmpty(subject))
        {
            foreach (var second in targets.DefaultIfEmpty(target))
            {
                if (PathOfPair(verb, first, second, blame) is not { } path)
                {
                    return [];
                }

                paths.Add((first, second, path));
            }
        }

        return paths;
    }

    /// <summary>The path that a verb stands for between two concepts. The members of a union must agree on it.</summary>
    /// <param name="verb">The verb.</param>
    /// <param name="subject">The concept before it.</param>
    /// <param name="target">The concept after it.</param>
    /// <param name="blame">Where to report that the verb does not fit them.</param>
    public EdgePath? Path(Word verb, Concept subject, Concept target, Location blame)
    {
        var paths = Paths(verb, subject, target, blame).Select(pair => pair.Path).Distinct().ToList();
        if (paths.Count > 1)
        {
            diagnostics.Add(BindingDiagnostics.NoRelation(blame, subject.Name, verb.Text, target.Name));
        }

        return paths is [var shared] ? shared : null;
    }

    private List<(RelationEntry Entry, VerbSymbol Symbol, Concept Subject, Concept Target)> Fitting(
        Word verb, Concept subject, Concept target) =>
    [
        .. from layer in verb.Home.Visible
           from symbol in layer.Relations[verb.Text]
           let entry = symbol.Entry
           let entrySubject = Concept(new Word(entry.Subject, layer))
           let entryTarget = Concept(new Word(entry.Object, layer))
           where entrySubject is not null && entryTarget is not null && subject.IsA(entrySubject) && target.IsA(entryTarget)
           select (entry, symbol, entrySubject, entryTarget),
    ];

    private EdgePath? PathOfPair(Word verb, Concept subject, Concept target, Location blame)
    {
        var fitting = Fitting(verb, subject, target);
        if (MostSpecific(fitting, (a, b) => a.Subject.IsA(b.Subject) && a.Target.IsA(b.Target)) is [var best, ..] and var tied)
        {
            var rivals = tied.Where(rival => rival.Symbol.Home == best.Symbol.Home).DistinctBy(rival => rival.Entry.Path);
            ReportTie(blame, $"{subject.Name} {verb.Text} {target.Name}", [.. rivals.Select(rival => rival.Entry.Location)]);
            Record(verb, best.Symbol);
            return best.Entry.Path;
        }

        var edge = PathReader.FindEdge(verb.Text);
        if (edge is null)
        {
            List<string> verbs = [.. verb.Home.Visible.SelectMany(layer => layer.Relations, (_, entries) => entries.Key), "has"];
            diagnostics.Add(verbs.Exists(verb.Name.Is)
                ? BindingDiagnostics.NoRelation(blame, subject.Name, verb.Text, target.Name)
                : BindingDiagnostics.UnknownVerb(verb.Location, verb.Text, [.. verbs, .. PathReader.EdgeNames, Precedes.Verb]));
        }
        else
        {
            Record(verb, BuiltIns.Of(edge.Edge));
        }

        return edge;
    }

    public TemplateSymbol? Template(Word word)
    {
        if (word.Home.Visible.FirstOrDefault(layer => layer.Templates.ContainsKey(word.Text)) is { } home)
        {
            Record(word, home.Templates[word.Text]);
            return home.Templates[word.Text];
        }

        var known = word.Home.Visible.SelectMany(layer => layer.Templates.Keys);
        diagnostics.Add(BindingDiagnostics.UnknownTemplate(word.Location, word.Text, known));
        return null;
    }

    /// <summary>An item by its id, or by <c>Pack:id</c> where a nearer item hides it.</summary>
    public ItemSymbol? Item(Word word)
    {
        foreach (var layer in word.Home.Visible)
        {
            var id = word.Text.Split(':', 2) is [var pack, var own] && Name.Comparer.Equals(pack, layer.PackName)
                ? own
                : word.Text;
            if (layer.Items.TryGetValue(id, out var item))
            {
                Record(word, item);
                return item;
            }
        }

        var known = word.Home.Visible.SelectMany(layer => layer.Items.Keys);
        diagnostics.Add(BindingDiagnostics.UnknownItem(word.Location, word.Text, known));
        return null;
    }

    // "Door: { is: Door, where: ... }" narrows the Door that it hides.
    private Concept? Base(ConceptSymbol symbol, Name name)
    {
        var home = symbol.Home;
        var layers = name.Is(symbol.Name) ? home.Visible.SkipWhile(layer => layer != home).Skip(1) : home.Visible;
        return _bases.Inside(symbol.Entry.Name, () => Concept(Word.In(symbol, name), layers));
    }

    private Concept? Union(ConceptSymbol symbol)
    {
        var listed = symbol.Entry.Members.Select(name => Base(symbol, name)).OfType<Concept>().ToList();
        if (listed.Count < symbol.Entry.Members.Count)
        {
            return null;
        }

        var shared = listed[0].Lineage.FirstOrDefault(concept => listed.TrueForAll(each => each.IsA(concept)));
        for (var ifcClass = listed[0].Class; shared is null && ifcClass is not null; ifcClass = ifcClass.Parent)
        {
            shared = listed.TrueForAll(each => each.Class.IsA(ifcClass)) ? new(BuiltIns.Of(ifcClass), ifcClass) : null;
        }

        if (shared is null)
        {
            diagnostics.Add(MapDiagnostics.WrongShape(symbol.Entry.Name.Location, "a list of classes with a common ancestor"));
            return null;
        }

        return new(symbol, shared.Class, shared)
        {
            Listed = listed,
            United = [.. listed.SelectMany(each => each.Alternatives()).DistinctBy(each => each.Symbol)],
            Members = [.. listed.SelectMany(each => each.Members.DefaultIfEmpty(each)).DistinctBy(each => each.Symbol)],
        };
    }

    // Once a shipped schema has the class, the declaration gives way to it.
    private static IfcClass ClassOf(ConceptEntry entry, Concept parent) =>
        entry.IsClass
            ? IfcVocabulary.Find(entry.Name.Text) ?? new(entry.Name.Text, parent.Class, isExtension: true)
            : parent.Class;

    private Concept? Concept(Word word, IEnumerable<Layer> layers)
    {
        if (layers.FirstOrDefault(layer => layer.Concepts.ContainsKey(word.Text)) is { } home)
        {
            Record(word, home.Concepts[word.Text]);
            return Concept(home.Concepts[word.Text]);
        }

        var hasPrefix = word.Text.StartsWith("Ifc", StringComparison.OrdinalIgnoreCase);
        if (IfcVocabulary.Find(hasPrefix ? word.Text[3..] : word.Text) is { } ifcClass)
        {
            var symbol = BuiltIns.Of(ifcClass);
            Record(word, symbol);
            return new(symbol, ifcClass);
        }

        var unknown = BindingDiagnostics.UnknownConcept(word.Location, word.Text, ConceptNames(word.Home));
        diagnostics.Add(unknown.With(word.Home.HintAboutCore));
        return null;
    }

    private void ReportTie(Location at, string wording, IReadOnlyList<Location> entries)
    {
        if (entries.Count > 1)
        {
            diagnostics.Add(BindingDiagnostics.Ambiguous(at, wording, entries));
        }
    }

    private static List<T> MostSpecific<T>(List<T> entries, Func<T, T, bool> isWithin) =>
        entries.FindAll(entry => !entries.Exists(other => isWithin(other, entry) && !isWithin(entry, other)));
}
