using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Text;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Authoring.Integrity;

/// <summary>A property that some elements have in place of the one that was looked for.</summary>
internal sealed record NearMiss(ValueSource Source, int Elements);

internal sealed record OccurringName(string Attribute, string Text, int Elements);

/// <summary>Looks through all that a model holds for what a map just missed.</summary>
internal sealed class NearMissFinder(Lazy<Graph> everything)
{
    private const int MostPlaces = 3;
    private const int MostNames = 10;
    private const int ShortestPart = 4;

    private List<ValueSource> Properties => field ??=
    [
        .. everything.Value.Predicates
            .Select(predicate => ValueSource.FromIri(predicate.Term.Text))
            .OfType<ValueSource>()
            .Where(source => source.Kind == SourceKind.Property),
    ];

    /// <summary>Properties with a like name and a value of the right kind, the likest first.</summary>
    public List<NearMiss> Places(Property property, IReadOnlyList<Finding> lacking) => Places(
        property.Sources.Where(source => source.Kind != SourceKind.Fact).Select(source => source.Name).Append(property.Name),
        source => property.Sources.Contains(source) || property.Sources.Contains(ValueSource.AnySet(source.Name)),
        value => Fits(value, property),
        lacking);

    /// <summary>The same for an IDS requirement, if it names one property.</summary>
    public List<NearMiss> Places(NamedFormula requirement, IReadOnlyList<Finding> lacking)
    {
        if (requirement.Evidence?.Source is not { Name: Records.Property, Set: [_, ..] name })
        {
            return [];
        }

        var tests = requirement.DescendantsAndSelf().OfType<HasRecord>().SelectMany(record => record.Tests);
        var sets = tests.Where(test => test.Field == Fields.Set).SelectMany(test => test.Restriction?.Values ?? []).ToList();
        return Places([name], source => source.Name == name && sets.Contains(source.Set), _ => true, lacking);
    }

    public List<OccurringName> Names(string classIri)
    {
        var graph = everything.Value;
        var names =
            from element in graph.Subjects(Iris.Type, RdfTerm.OfIri(classIri))
            let attribute = graph.Objects(element, ValueSource.Attribute("LongName").Iri).Count > 0 ? "LongName" : "Name"
            from name in graph.Objects(element, ValueSource.Attribute(attribute).Iri)
            group element by (attribute, name.Text) into alike
            select new OccurringName(alike.Key.attribute, alike.Key.Text, alike.Count());
        var commonestFirst = names.OrderByDescending(name => name.Elements).ThenBy(name => name.Text, StringComparer.Ordinal);
        return [.. commonestFirst.Take(MostNames)];
    }

    private List<NearMiss> Places(
        IEnumerable<string> names, Func<ValueSource, bool> wasSearched, Func<RdfTerm, bool> fits, IReadOnlyList<Finding> lacking)
    {
        if (lacking.Count == 0)
        {
            return [];
        }

        var wanted = names.Select(Letters).ToList();
        var elements = lacking.Select(finding => RdfTerm.OfElement(finding.Model, finding.StepId)).ToList();
        var misses =
            from source in Properties
            where !wasSearched(source)
            let distance = Distance(Letters(source.Name), wanted)
            where distance is not null
            let iri = source.Iri
            let count = elements.Count(element => everything.Value.Objects(element, iri).Any(fits))
            where count > 0
            orderby distance, count descending
            select new NearMiss(source, count);
        return [.. misses.Take(MostPlaces)];
    }

    private static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    private static int? Distance(string name, List<string> wanted)
    {
        if (wanted.Contains(name))
        {
            return 0;
        }

        if (Spelling.Nearest(name, wanted) is not null)
        {
            return 1;
        }

        return wanted.Exists(part => part.Length >= ShortestPart && name.Contains(part, StringComparison.Ordinal)) ? 2 : null;
    }

    private static bool Fits(RdfTerm value, Property property) => value.Datatype switch
    {
        Iris.XsdString => property.Kind == ValueKind.Text || property.Table.Count > 0,
        Iris.XsdBoolean => property.Kind == ValueKind.Boolean,
        var datatype =>
            property.Kind == ValueKind.Number && (datatype == Iris.XsdDouble || datatype == property.Unit.Dimension.Datatype),
    };
}
