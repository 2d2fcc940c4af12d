using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Emit;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Authoring.Documenting;

/// <summary>An entry for each word: what it means in IFC, the words that it rests on, and the rules that use it.</summary>
internal sealed class WordReference(PackWords words)
{
    private Layer Own => words.Model.Layer;

    /// <summary>Those that have anything to say.</summary>
    public List<Section> Sections()
    {
        const string AboutParameters = "Facts about a project that no model holds. Give one with `--set NAME=VALUE`.";
        const string AboutProperties = "The first source with a value decides. `*.Name` is a property or quantity of any set.";
        const string AboutRelations = "Each follows a path of [edges](#edges): `a/b` is one and then another, `a | b` is either, "
            + "`^a` goes backwards, and `a+` is one or more steps.";
        var dictionaries = new DictionaryReference(words);
        var edges = EdgesInUse();
        Section?[] sections =
        [
            SectionOf<PropertySymbol>("Parameters", "parameter", AboutParameters, AddParameter),
            SectionOf<ConceptSymbol>("Concepts", "concept", introduction: null, AddConcept),
            SectionOf<PropertySymbol>("Properties", "property", AboutProperties, AddProperty),
            SectionOf<PropertySymbol>("Tables", "table", introduction: null, AddProperty),
            SectionOf<VerbSymbol>("Relations", "relation", AboutRelations, AddRelation),
            edges.Count > 0 ? new("Edges", page => page.AddTable(["Edge", "Leads from", "Read from"], edges.Select(Row))) : null,
            dictionaries.Names.Any() ? new("Dictionaries", dictionaries.AddTo) : null,
            Own.Orders.Count > 0 ? new("Orders", AddOrders) : null,
            SectionOf<TemplateSymbol>("Templates", "template", introduction: null, AddTemplate),
        ];
        return [.. sections.OfType<Section>()];
    }

    private static string[] Row(Edge edge)
    {
        var (leads, source) = EdgeWording.MeaningOf(edge);
        return [$"<a id=\"{EdgeWording.AnchorOf(edge)}\"></a>`{edge.Name}`", leads, source];
    }

    private List<Edge> EdgesInUse() =>
    [
        .. PlanCollector.Collect(words.Model.Rules.Select(rule => rule.Rule)).Edges
            .Union(words.Symbols.OfType<VerbSymbol>().SelectMany(verb => verb.Entry.Path!.Edges))
            .Union(words.Symbols.SelectMany(words.Model.UsedBy).OfType<EdgeSymbol>().Select(symbol => symbol.Edge))
            .Order(),
    ];

    private Section? SectionOf<T>(string title, string kind, string? introduction, Action<T, IReadOnlyList<T>, Page> add)
        where T : DeclaredSymbol
    {
        var named = words.Symbols.OfType<T>().Where(symbol => symbol.Kind == kind)
            .GroupBy(symbol => symbol.Name, Name.Comparer)
            .OrderBy(symbols => symbols.Key, Name.Comparer)
            .ToList();
        return named.Count == 0 ? null : new(title, page =>
        {
            page.Add(introduction);
            named.ForEach(symbols => AddWord([.. symbols], add, page));
        });
    }

    /// <summary>An entry that a map writes for a list of concepts is a symbol for each, and is told once.</summary>
    private void AddWord<T>(List<T> symbols, Action<T, IReadOnlyList<T>, Page> add, Page page)
        where T : DeclaredSymbol
    {
        page.AddEntry(symbols[0].Name, PackWords.AnchorOf(symbols[0]));
        foreach (var sameName in symbols.GroupBy(symbol => symbol is VerbSymbol ? null : symbol.Declaration))
        {
            foreach (var alike in sameName.GroupBy(symbol => (symbol as VerbSymbol)?.Entry.Location ?? symbol.DefinedAt))
            {
                add(alike.First(), [.. alike], page);
            }

            page.AddQuote(sameName.Key is null ? "" : words.CommentOn(sameName.First()));
        }

        var used = symbols.SelectMany(words.Model.UsedBy).Where(symbol => symbol is not (ClassSymbol or AttributeSymbol));
        var followed = symbols.OfType<VerbSymbol>().SelectMany(verb => verb.Entry.Path!.Edges).Select(EdgeWording.Link);
        page.AddList(
        [
            Page.Labelled("Uses", used.Select(PackWords.Mention).Concat(followed)),
            Page.Labelled("Rules", words.RulesUsing(symbols)),
            Page.Labelled("Defined in", symbols.Select(symbol => Page.Text(symbol.DefinedAt.File))),
        ]);
    }

    private void AddParameter(PropertySymbol parameter, IReadOnlyList<PropertySymbol> _, Page page)
    {
        var value = words.Bundle.Parameters.FirstOrDefault(entry => parameter.Declaration.Is(entry.Name)) switch
        {
            { Value: { } fallback, IsAtDefault: true } => $"The default is {Page.Code(fallback)}.",
            { Value: { } set, Origin: { } origin } => $"It is set to {Page.Code(set)} by {Page.Text(origin)}.",
            _ => "It has no default, so a rule that depends on it is unknown until it is set.",
        };
        page.Add($"It is {PropertyWording.Of(parameter.Meaning)} {value}");
    }

    private void AddConcept(ConceptSymbol symbol, IReadOnlyList<ConceptSymbol> _, Page page)
    {
        var concept = words.Model.ConceptOf(symbol)!;
        var narrowed = concept.Listed.Count > 0 ? concept.Listed : concept.Lineage.Skip(1).Take(1);
        var names = narrowed.Select(each => PackWords.Mention(each.Symbol)).ToList();
        var where = symbol.Entry.Where is { } condition ? $" where {PropertyWording.Quote(condition.Excerpt)}" : "";
        var classes = concept.NewVariable().MemberClasses.Select(each => Page.Code($"Ifc{each.Name}")).ToList();
        var inIfc = classes.SequenceEqual(names) ? "" : $" In IFC, it is an {Prose.List(classes, "or")}.";
        page.Add(symbol.Entry.IsClass
            ? $"A class that the schema lacks, under {Page.Code(symbol.Entry.Base!.Text)}."
            : $"Any {Prose.List(names, "or")}{where}.{inIfc}");
        page.Add(symbol.Entry.Uri is { } uri ? $"See {Page.Code(uri)}." : null);
    }

    private void AddProperty(PropertySymbol property, IReadOnlyList<PropertySymbol> alike, Page page)
    {
        var owners = alike.Select(words.Model.OwnerOf).OfType<Concept>().Select(owner => Page.Text(owner.Name)).ToList();
        var subject = owners.Count == 0 ? "any element" : Prose.List(owners, "or");
        var see = property.Entry.Uri is { } uri ? $" See {Page.Code(uri)}." : "";
        page.Add($"Of {subject}: {PropertyWording.Of(property.Meaning)}{see}");
        if (property.Meaning is Tabulated table)
        {
            PropertyWording.AddGrid(table, page);
        }
    }

    private static void AddRelation(VerbSymbol verb, IReadOnlyList<VerbSymbol> alike, Page page)
    {
        string Ends(Func<RelationEntry, Name> end) =>
            Prose.List([.. alike.Select(each => Page.Text(end(each.Entry).Text)).Distinct()], "or");

        var path = Page.Code(EdgeWording.Of(verb.Entry.Path!));
        page.Add($"From {Ends(entry => entry.Subject)} to {Ends(entry => entry.Object)}: {path}.");
    }

    private void AddTemplate(TemplateSymbol template, IReadOnlyList<TemplateSymbol> _, Page page)
    {
        var header = $"Template {template.Name}({string.Join(", ", template.Syntax.Parameters)})";
        var lines = template.Syntax.Sentences.Select(sentence => $"{sentence.Excerpt.Render()}.").Prepend(header);
        page.AddCode("snl", RuleCatalogue.LaidOut(string.Join('\n', lines), words.Bundle.Limits));
    }

    private void AddOrders(Page page)
    {
        foreach (var (name, order) in Own.Orders.Values.OrderBy(entry => entry.Name.Text, Name.Comparer))
        {
            var chains = order.Chains.Select(chain => string.Join(" < ", chain.Select(step => string.Join(" = ", step))));
            page.AddEntry(name.Text, Page.Anchor("order", name.Text));
            page.AddCode("text", string.Join('\n', chains));
        }
    }
}
