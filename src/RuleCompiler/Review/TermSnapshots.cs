using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Binding;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Schema;

namespace RuleCompiler.Review;

/// <summary>Makes a snapshot for each name that rules reach, with a section for each meaning that it has for them.</summary>
internal sealed class TermSnapshots(CallingPack pack)
{
    /// <summary>A stored value is read in the same way whatever its element's class.</summary>
    private static readonly Variable AnyElement = new("subject", "Element", IfcVocabulary.Find("Element")!);

    private readonly CallWriter _calls = new(pack);

    private Glossary Glossary => pack.Compilation.Glossary;

    public BoundRule WithCalls(BoundRule rule) => rule with
    {
        Domains = [.. rule.Domains.Select(domain => domain.Rewrite(_calls))],
        Condition = _calls.Replace(rule.Condition),
        Requirement = _calls.Replace(rule.Requirement),
    };

    /// <summary>The snapshots, once every rule has been given its calls.</summary>
    public IEnumerable<Snapshot> Finish()
    {
        var definitions = pack.Compilation.Definitions.Bound.Where(definition => definition.Symbol is not ConceptSymbol);
        List<Section> sections = [.. pack.Concepts.Select(Of), .. definitions.Select(Of)];

        // Only now are all the calls known.
        sections.AddRange(pack.Symbols.OfType<VerbSymbol>().Select(Of));
        sections.AddRange(pack.Symbols.OfType<PropertySymbol>().Where(symbol => symbol.Meaning is Stored).Select(Of));
        sections.AddRange(_calls.OtherProperties.Select(Of));
        sections.AddRange(_calls.Parameters.Select(Of));
        sections.AddRange(_calls.Orders.Select(Of));
        return sections.OrderBy(section => section.Term.Function, StringComparer.Ordinal)
            .GroupBy(section => section.Term.Function, StringComparer.OrdinalIgnoreCase)
            .Select(term => Snapshot.OfTerm(term.First().Term, "rq", Join(term)));
    }

    /// <summary>Sections that say the same share one query.</summary>
    private static string Join(IEnumerable<Section> sections) => string.Join('\n', sections
        .OrderBy(section => section.Heading, StringComparer.Ordinal)
        .ThenBy(section => section.Body, StringComparer.Ordinal)
        .GroupBy(section => section.Body, section => ShortQueries.Comment(section.Heading))
        .Select(alike => string.Concat(alike.Distinct()) + alike.Key));

    private static Section Of(ProjectValue parameter) =>
        new(CallWriter.CalleeOf(parameter), $"parameter {parameter.Name}", ShortQueries.OfValue(parameter));

    private static Section Of(OrderEntry entry)
    {
        var chains = entry.Order.Chains.Select(chain => string.Join(" < ", chain.Select(step => string.Join(" = ", step))));
        return new(CallWriter.CalleeOf(entry), $"order {entry.Name.Text}", string.Concat(chains.Select(ShortQueries.Comment)));
    }

    // The hashes in the names of facts would tie this snapshot to the words of another.
    private static Section Of(Property property)
    {
        var term = CallWriter.CalleeOf(property);
        var heading = $"property {property.Name}";
        var query = ShortQueries.OfValue(new PropertyRead(AnyElement, property));
        if (property.Recognition is { } recognition)
        {
            var sources = string.Join(", ", recognition.Sources.Select(source => Namespaces.Shorten(source.Iri)));
            heading += $": what the dictionary {recognition.Name} makes of {sources}";
            query = query.Replace(recognition.Key, recognition.Name, StringComparison.Ordinal);
        }

        if (property.Destination is { Members: var members } destination)
        {
            query = query.Replace(destination.Key, "TARGET", StringComparison.Ordinal)
                + ShortQueries.Comment("TARGET:") + ShortQueries.OfMembers(members);
        }

        return new(term, heading, query);
    }

    private static string Grid(Tabulated table)
    {
        static string Headings(TableLine line) => string.Join(", ", line.Headings.Select(each => string.Join(" or ", each)));
        string Cell(Constant? value) => value is null ? "-" : table.Domain.Show(value);

        var keys = string.Join(", ", table.Rows.Keys.Select(key => key.Excerpt.Render()));
        var across = table.Columns.Keys.Count == 0 ? "" : $", across {table.Columns.InWords}";
        var rows = table.Rows.Lines
            .Zip(table.Values, (row, cells) => $"  {Headings(row)}: {string.Join("; ", cells.Select(Cell))}");
        return string.Concat(rows.Prepend($"by {keys}{across}").Select(ShortQueries.Comment));
    }

    private Section Of(ConceptDefinition concept)
    {
        var entry = concept.Symbol.Entry;
        var narrowed = entry.Base?.Text ?? string.Join(" or ", entry.Members.Select(member => member.Text));
        var where = entry.Where is null ? "" : $" where {entry.Where.Excerpt.Render()}";
        var members = new Scope([new Domain(concept.Member)], _calls.Replace(concept.Body));
        return Of(concept.Symbol, $": {narrowed}{where}", ShortQueries.OfMembers(members));
    }

    private Section Of(BoundDefinition definition)
    {
        var property = definition.Symbol as PropertySymbol;
        var ifcClass = definition.Parameter.Class;
        var owner = property is null ? null : Glossary.Owner(property);
        var subject = owner?.NewVariable() ?? new(ifcClass.Name, ifcClass.Name, ifcClass);
        var body = _calls.BodyOf(definition, subject);
        var query = body is Formula condition
            ? ShortQueries.OfMembers(new([new Domain(subject)], condition))
            : ShortQueries.OfValue((Term)body, subject);
        return property?.Meaning switch
        {
            Computed computed => Of(property, $": {computed.Formula.Excerpt.Render()}", query),
            Decided decided => Of(property, $": {decided.Formula.Excerpt.Render()}", query),
            Tabulated table => Of(property, $": {table.Title}", Grid(table) + query),
            _ => Of(definition.Symbol, "", query),
        };
    }

    private Section Of(PropertySymbol symbol) =>
        Of(symbol, "", ShortQueries.OfValue(new PropertyRead(AnyElement, ((Stored)symbol.Meaning!).Property)));

    private Section Of(VerbSymbol verb)
    {
        var entry = verb.Entry;
        var subject = Glossary.Concept(new Word(entry.Subject, verb.Home))!.NewVariable("subject");
        var target = Glossary.Concept(new Word(entry.Object, verb.Home))!.NewVariable("object");
        var link = new Related(subject, verb.Name, entry.Path!, target);
        return Of(verb, "", ShortQueries.OfMembers(new([new Domain(subject), new Domain(target, link)], Formula.True)));
    }

    private Section Of(DeclaredSymbol symbol, string source, string query)
    {
        var term = CallWriter.CalleeOf(symbol);
        var origin = symbol.Home == pack.Layer ? "" : $" ({symbol.Home.PackName})";
        return new(term, $"{term.Kind} {symbol.FullName}{origin}{source}", query);
    }

    private sealed record Section(Callee Term, string Heading, string Body);
}
