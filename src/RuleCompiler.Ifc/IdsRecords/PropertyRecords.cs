using System.Text;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Ifc.Values;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Schema;
using static RuleCompiler.Ifc.IdsRecords.IdsRecord;

namespace RuleCompiler.Ifc.IdsRecords;

/// <summary>An element's properties and quantities with their data types, as IDS sees them. For one thread.</summary>
internal sealed class PropertyRecords(IfcModel model, Demand demand)
{
    /// <summary>Beyond any real limit, and finite, as not every server stores an infinity.</summary>
    private const double OpenEnd = 1e300;

    private readonly ValueReader _values = new(model);
    private readonly Dictionary<int, List<Entry>> _sets = [];
    private readonly SpellingCache<string?> _wantedNames = new();
    private readonly Dictionary<(string Set, string Name), IdsRecord?> _merged = [];
    private StepInstance? _mergedFor;

    /// <summary>The properties that are not null.</summary>
    public IEnumerable<IdsRecord> Of(StepInstance element, string? only) =>
        from entry in Merged(element)
        where entry.Value is not null && (only is null || entry.Key.Name == only)
        select entry.Value;

    /// <summary>Each set, with the names of its properties that are not null.</summary>
    public IEnumerable<IdsRecord> SetsOf(StepInstance element) => SetInstances(element).Select(NameOf).Distinct().Select(set =>
    {
        var names = from entry in Merged(element) where entry.Key.Set == set && entry.Value is not null select entry.Key.Name;
        return new IdsRecord(set, [.. Texts(Fields.Set, set), .. Texts(Fields.Name, names)]);
    });

    private static string NameOf(StepInstance set) => set["Name"].AsText() ?? "";

    /// <summary>The type's sets come first, so that the element's own override them.</summary>
    private IEnumerable<StepInstance> SetInstances(StepInstance element) => element.IsA("IfcRoot")
        ? (model.Types.First(element) is { } type ? OwnSets(type) : []).Concat(OwnSets(element))
        : model.ResourceSets[element];

    private IEnumerable<StepInstance> OwnSets(StepInstance owner) =>
        owner["HasPropertySets"].AsInstances().Concat(model.PropertySets[owner]);

    private Dictionary<(string Set, string Name), IdsRecord?> Merged(StepInstance element)
    {
        if (_mergedFor != element)
        {
            _mergedFor = element;
            _merged.Clear();
            foreach (var entry in SetInstances(element).SelectMany(Read))
            {
                _merged[(entry.Set, entry.Name)] = entry.Record;
            }
        }

        return _merged;
    }

    private List<Entry> Read(StepInstance set)
    {
        if (!_sets.TryGetValue(set.Ordinal, out var entries))
        {
            _sets[set.Ordinal] = entries = [.. Members(set)];
        }

        return entries;
    }

    private IEnumerable<Entry> Members(StepInstance set)
    {
        var list = set.Entity.FindAttribute("HasProperties") ?? set.Entity.FindAttribute("Quantities")
            ?? set.Entity.FindAttribute("Properties") ?? set.Entity.FindAttribute("ExtendedProperties");
        if (list is null)
        {
            return set.Entity.Attributes
                .Where(attribute => attribute.Owner != "IfcRoot" && demand.HasPropertyRecord(attribute.Name))
                .Select(attribute => Describe(set, attribute.Name, Declared(set, attribute, default), []));
        }

        return
            from property in set.Values[list.Index].AsInstances()
            let name = WantedName(property["Name"])
            where name is not null
            select Property(set, name, property);
    }

    private string? WantedName(StepValue name) => _wantedNames.TryGet(name.Raw, out var known)
        ? known
        : _wantedNames.Add(name.Raw, name.AsText() is { } text && demand.HasPropertyRecord(text) ? text : null);

    private Entry Property(StepInstance set, string name, StepInstance property)
    {
        if (PropertyLayout.ValueAttributes(property) is not [_, ..] attributes)
        {
            // IDS supports no complex or reference property: it is there, but has no value.
            var quantity = property.Entity.Attributes.FirstOrDefault(attribute => attribute.Type.Kind == AttributeKind.Number);
            return Describe(set, name, quantity is null ? [new("", null)] : Declared(property, quantity, property["Unit"]), []);
        }

        var byAttribute = Array.ConvertAll(attributes, attribute => Typed(property, attribute));
        List<Item> items = [.. byAttribute.SelectMany(values => values)];
        return Describe(set, name, items, (property.Entity.Name, byAttribute) switch
        {
            ("IfcPropertyListValue" or "IfcPropertyEnumeratedValue", _) => [.. items.Select(item => item.Value?.Number)],
            ("IfcPropertyBoundedValue", [var lower, var upper, ..]) => [Bound(lower, -OpenEnd), Bound(upper, OpenEnd)],
            _ => [],
        });

        static double? Bound(List<Item> given, double open) => given is [var only] ? only.Value?.Number : open;
    }

    private List<Item> Typed(StepInstance property, string attribute)
    {
        var unit = PropertyLayout.UnitOf(property, attribute);
        List<Item> items = [];
        foreach (var value in property[attribute])
        {
            List<RdfTerm> literals = [];
            _values.ReadValue(value, literals, unit);
            var dataType = value.Kind == StepKind.Typed ? Encoding.ASCII.GetString(value.TypeName) : "";
            items.Add(new(dataType.ToUpperInvariant(), literals is [var only] ? Plain(only) : null));
        }

        return items;
    }

    private List<Item> Declared(StepInstance owner, SchemaAttribute attribute, StepValue unit)
    {
        List<RdfTerm> literals = [];
        _values.ReadAttribute(owner, attribute, literals, unit);
        return literals.ConvertAll(literal => new Item(attribute.Type.Name.ToUpperInvariant(), Plain(literal)));
    }

    private static Entry Describe(StepInstance owner, string name, List<Item> items, double?[] extent)
    {
        var set = NameOf(owner);
        var given = items.FindAll(item => item.Value is not null).ConvertAll(item => (item.DataType, Value: item.Value!.Value));
        var dataTypes = given.Count == 0 ? "" : $" ({string.Join(", ", given.Select(item => item.DataType).Distinct())})";
        return new(set, name, items.Count == 0 ? null : new(
            $"{set}.{name} with {Show(given.Select(item => item.Value))}{dataTypes}",
            [
                .. Texts(Fields.Set, set), .. Texts(Fields.Name, name), .. given.Select(item => (Fields.Value, item.Value)),
                .. given.Where(item => item.DataType.StartsWith("IFC", StringComparison.Ordinal)),
                .. extent.OfType<double>().Select(number => (Fields.Extent, RdfTerm.OfNumber(number))),
            ]));
    }

    /// <summary>A value that is not null. An empty text and the logical unknown have no term.</summary>
    private sealed record Item(string DataType, RdfTerm? Value);

    /// <summary>A property. One that is null has no record, but still overrides the type's.</summary>
    private sealed record Entry(string Set, string Name, IdsRecord? Record);
}
