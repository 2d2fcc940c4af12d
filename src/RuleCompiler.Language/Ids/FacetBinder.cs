using System.Globalization;
using System.Xml.Linq;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Schema;

namespace RuleCompiler.Language.Ids;

/// <param name="Wording">What an element that matches has or is, such as "the attribute Name".</param>
/// <param name="Matches">What a required facet asks.</param>
/// <param name="Exists">Whether there is anything to judge, without which an optional facet passes.</param>
internal sealed record BoundFacet(string Wording, Formula Matches, HasRecord Exists);

/// <summary>Turns the six facets into formulas about one element.</summary>
internal sealed class FacetBinder(IdsDocument document, RestrictionReader parameters, Variable element)
{
    private static readonly string[] RequirementAttributes = ["cardinality", "instructions", "uri"];

    public static string[] Names { get; } = ["entity", "partOf", "classification", "attribute", "property", "material"];

    public BoundFacet? Bind(XElement facet) => facet.Name.LocalName switch
    {
        "entity" => Entity(facet, Records.Source(Records.Entity), "the class"),
        "partOf" => PartOf(facet),
        "classification" => Classification(facet),
        "attribute" => Attribute(facet),
        "property" => Property(facet),
        "material" => Material(facet),
        _ => null,
    };

    private static string With(string lead, Restriction? restriction) =>
        restriction is null ? "" : $" {lead} {restriction.Wording}";

    private static FieldTest[] Test(string field, Restriction? restriction) =>
        restriction is null ? [] : [new(field, restriction)];

    private static bool IsInteger(SchemaType type) => type.Name.EndsWith("Integer", StringComparison.OrdinalIgnoreCase);

    private HasRecord Has(ValueSource source, params IEnumerable<FieldTest> tests) => new(element, source, [.. tests]);

    private BoundFacet Entity(XElement facet, ValueSource source, string lead)
    {
        document.Allow(facet, ["name", "predefinedType"], RequirementAttributes);
        var name = parameters.Read(facet, "name", isRequired: true);
        var type = parameters.Read(facet, "predefinedType");
        return new(
            $"{lead} {name?.Wording}{With("of the type", type)}",
            Has(source, [.. Test(Fields.Name, name), .. Test(Fields.PredefinedType, type)]),
            Has(source, Test(Fields.Name, name)));
    }

    private BoundFacet? PartOf(XElement facet)
    {
        document.Allow(facet, ["entity"], ["relation", .. RequirementAttributes]);
        var relation = facet.Attribute("relation")?.Value;
        if (relation is not null && !Records.Relations.Contains(relation))
        {
            document.Invalid(facet, $"the relation '{relation}' is not one of {string.Join(", ", Records.Relations)}.");
        }

        var lead = relation is null ? "a whole of the class" : $"a whole, by {relation}, of the class";
        return document.Child(facet, "entity", isRequired: true) is { } whole
            ? Entity(whole, Records.Source(Records.PartOf, relation), lead)
            : null;
    }

    private BoundFacet Classification(XElement facet)
    {
        document.Allow(facet, ["value", "system"], RequirementAttributes);
        var value = parameters.Read(facet, "value");
        var system = parameters.Read(facet, "system");
        var source = Records.Source(Records.Classification);
        return new(
            $"a classification{With("with the code", value)}{With("in a system", system)}",
            Has(source, [.. Test(Fields.System, system), .. Test(Fields.Value, value)]), Has(source));
    }

    private BoundFacet Material(XElement facet)
    {
        document.Allow(facet, ["value"], RequirementAttributes);
        var value = parameters.Read(facet, "value");
        var source = Records.Source(Records.Material);
        return new($"a material{With("with a name or category", value)}", Has(source, Test(Fields.Value, value)), Has(source));
    }

    private BoundFacet Attribute(XElement facet)
    {
        document.Allow(facet, ["name", "value"], RequirementAttributes);
        var name = parameters.Read(facet, "name", isRequired: true);
        var value = parameters.Read(facet, "value");
        if (name?.Only is { } only && FindAttribute(only) is { } attribute)
        {
            CheckIntegers(facet, attribute.Type, value);
        }

        var source = Records.Source(Records.Attribute, name?.Only);
        var named = name?.Only is null ? Test(Fields.Name, name) : [];
        return new(
            $"the attribute {name?.Wording}{With("with a value", value)}",
            Has(source, [.. named, new(value is null ? Fields.Filled : Fields.Value, value)]), Has(source, named));
    }

    private SchemaAttribute? FindAttribute(string name) => IfcSchema.Shipped
        .Select(schema => schema.FindEntity($"Ifc{element.Class.Name}")?.FindAttribute(name))
        .FirstOrDefault(found => found is not null);

    private BoundFacet Property(XElement facet)
    {
        document.Allow(facet, ["propertySet", "baseName", "value"], ["dataType", .. RequirementAttributes]);
        var set = parameters.Read(facet, "propertySet", isRequired: true);
        var name = parameters.Read(facet, "baseName", isRequired: true);
        var value = parameters.Read(facet, "value");
        var dataType = DataType(facet, value);
        var source = Records.Source(Records.Property, name?.Only);
        FieldTest[] named = [.. Test(Fields.Set, set), .. name?.Only is null ? Test(Fields.Name, name) : []];
        var fits = new FieldTest(dataType ?? Fields.Value, value);

        // Every set that matches must hold such a property, and every such property must fit.
        List<HasRecord> faults = [];
        if (set?.Only is null)
        {
            var lacksName = new FieldTest(Fields.Name, name, Quantity.NoneMatches);
            faults.Add(Has(Records.Source(Records.PropertySet), new(Fields.Set, set), lacksName));
        }

        if (value is { Times.Count: > 0 } or { Digits.Count: > 0 })
        {
            faults.Add(Has(source, [.. named, fits with { Quantity = Quantity.SomeDiffers }]));
        }

        if (set?.Only is null || name?.Only is null)
        {
            faults.Add(Has(source, [.. named, fits with { Quantity = Quantity.NoneMatches }]));
        }

        if (value is { Bounds.Count: > 0 })
        {
            faults.Add(Has(source, [.. named, new(Fields.Extent, value, Quantity.SomeDiffers)]));
        }

        var words = $"the property {name?.Wording}{With("in a set", set)}{With("with a value", value)}";
        var matches = Formula.All([Has(source, [.. named, fits]), .. faults.Select(fault => new Not(fault))]);
        return new(dataType is null ? words : $"{words} ({dataType})", matches, Has(source, named));
    }

    private string? DataType(XElement facet, Restriction? value)
    {
        if (facet.Attribute("dataType")?.Value is not { } name)
        {
            return null;
        }

        if (IfcSchema.Shipped.Select(schema => schema.FindType(name)).FirstOrDefault(t => t is not null) is { } type)
        {
            CheckIntegers(facet, type, value);
            return name;
        }

        var unknown = $"'{name}' is not a data type of IFC, such as IFCLABEL.";
        document.Report(IdsDiagnostics.Unsatisfiable(document.At(facet), unknown));
        return null;
    }

    private void CheckIntegers(XElement facet, SchemaType type, Restriction? value)
    {
        foreach (var text in IsInteger(type) ? value?.Values ?? [] : [])
        {
            if (!long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out _))
            {
                var cause = $"the value is an integer, and '{text}' is not.";
                document.Report(IdsDiagnostics.Unsatisfiable(document.At(facet), cause));
            }
        }
    }
}
