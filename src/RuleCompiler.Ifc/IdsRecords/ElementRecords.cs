using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Ifc.Values;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Schema;
using static RuleCompiler.Ifc.IdsRecords.IdsRecord;

namespace RuleCompiler.Ifc.IdsRecords;

/// <summary>What the facets of IDS, other than the property facet, see of an element. For one thread.</summary>
internal sealed class ElementRecords(IfcModel model)
{
    private readonly ValueReader _values = new(model);
    private readonly Classifications _classifications = new(model);
    private readonly Dictionary<(SchemaEntity, SchemaEntity?, string?, string?), IdsRecord> _entities = [];
    private readonly Dictionary<int, IdsRecord> _materials = [];

    public IdsRecord Entity(StepInstance element)
    {
        var type = model.Types.First(element);
        var (declared, userName) = PredefinedTypes.ForIds(element, type);
        var key = (element.Entity, type?.Entity, declared, userName);
        if (!_entities.TryGetValue(key, out var record))
        {
            // IDS lets the type name the class only where IFC2X3 lacks that class.
            var narrowed = new ElementClass(element.Entity, type?.Entity).DisplayName;
            var alias = model.File.Schema == IfcSchema.Ifc2X3 && model.File.Schema.FindEntity(narrowed) is null ? narrowed : null;
            var name = element.Entity.Name.ToUpperInvariant();
            _entities[key] = record = new(
                (userName ?? declared) is { } shown ? $"{name} of the type {shown}" : name,
                [.. Texts(Fields.Name, name, alias?.ToUpperInvariant()), .. Texts(Fields.PredefinedType, declared, userName)]);
        }

        return record;
    }

    /// <summary>The attributes that are not null.</summary>
    public IEnumerable<IdsRecord> Attributes(StepInstance element, string? only) => element.Entity.Attributes
        .Where(attribute => (only ?? attribute.Name) == attribute.Name
            && element.Values[attribute.Index].Kind is not (StepKind.Unset or StepKind.Derived))
        .Select(attribute => Attribute(element, attribute));

    public IEnumerable<IdsRecord> Classifications(StepInstance element) => _classifications.LineagesOf(element).Select(lineage =>
    {
        var codes = Texts(Fields.Value, lineage.Codes).ToList();
        return new IdsRecord(
            $"{Show(codes.Take(1).Select(code => code.Item2))} in {lineage.System ?? "no named system"}",
            [.. Texts(Fields.System, lineage.System), .. codes]);
    });

    public IEnumerable<IdsRecord> Materials(StepInstance element) =>
        Values.Materials.Definitions(model, element).Select(definition =>
    {
        if (!_materials.TryGetValue(definition.Ordinal, out var record))
        {
            var texts = Values.Materials.Parts(definition)
                .SelectMany(part => new[] { part["Name"], part["LayerSetName"], part["Category"] });
            var fields = Texts(Fields.Value, texts.Select(ValueReader.TextOf)).ToList();
            _materials[definition.Ordinal] = record = new(Show(fields.Select(field => field.Item2)), fields);
        }

        return record;
    });

    /// <summary>
    /// All that an element is part of, in any number of steps along one relation or, if that is null, along all.
    /// </summary>
    public IEnumerable<IdsRecord> Wholes(StepInstance element, string? relation)
    {
        var links = (relation is null ? Records.Relations : [relation]).SelectMany(LinksOf).ToList();
        return Links.Reach([element], part => links.SelectMany(link => link.Inverse[part])).Skip(1).Select(Entity);
    }

    private Links[] LinksOf(string relation) => relation switch
    {
        Records.Aggregates => [model.Parts],
        Records.Groups => [model.Members],
        Records.Contains => [model.Contents],
        Records.Nests => [model.Nested],
        _ => [model.Openings, model.Fillings],
    };

    // IDS compares no list, instance or select with a value, but counts them as given.
    private IdsRecord Attribute(StepInstance element, SchemaAttribute attribute)
    {
        var value = element.Values[attribute.Index];
        List<RdfTerm> literals = [];
        _values.ReadAttribute(element, attribute, literals);
        var isSimple = value.Kind is StepKind.String or StepKind.Enumeration or StepKind.Number;
        var isFilled = isSimple || value.Kind == StepKind.Typed ? literals.Count > 0 : value[0].Kind != StepKind.Unset;
        return new(
            $"{attribute.Name} with {(isFilled && !isSimple ? "a list, an instance or a select" : Show(literals))}",
            [
                .. Texts(Fields.Name, attribute.Name), .. Texts(Fields.Filled, isFilled ? "true" : null),
                .. literals.Where(_ => isSimple).Select(literal => (Fields.Value, Plain(literal))),
            ]);
    }
}
