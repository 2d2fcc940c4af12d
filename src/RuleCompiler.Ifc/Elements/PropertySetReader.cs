using System.Collections;
using System.Runtime.CompilerServices;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Ifc.Values;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Elements;

/// <summary>What one property states under one predicate. It has at least one item.</summary>
internal sealed record StatedValue(ValueSource Source, RdfTerm[] Items);

/// <summary>
/// Reads the wanted properties and quantities of a set, once however many elements share it.
/// The rest are passed over on their undecoded names. For one thread.
/// </summary>
internal sealed class PropertySetReader(StepFile file, ValueReader values, Demand demand)
{
    /// <summary>GlobalId, OwnerHistory, Name and Description, after which a predefined set has its properties.</summary>
    private const int RootAttributeCount = 4;

    /// <summary>Name, Description and Unit, after which a quantity has its value.</summary>
    private const int QuantityValueIndex = 3;

    private readonly Dictionary<int, StatedValue[]> _sets = [];
    private readonly Dictionary<string, Dictionary<string, List<ValueSource>>> _sources = [];
    private readonly SpellingCache<string?> _wantedSets = new();
    private readonly SpellingCache<string?> _wantedNames = new();

    // Sets and properties, by ordinal. Some exporters share one property among thousands of sets.
    private readonly Dictionary<int, PropertyValue> _properties = [];
    private readonly BitArray _unwanted = new(file.Count);
    private readonly List<StatedValue> _stated = [];
    private readonly List<RdfTerm> _items = [];

    public StatedValue[] Read(StepInstance set)
    {
        if (_unwanted[set.Ordinal])
        {
            return [];
        }

        if (_sets.TryGetValue(set.Ordinal, out var known))
        {
            return known;
        }

        var name = set["Name"];
        if (!_wantedSets.TryGet(name.Raw, out var setName))
        {
            var text = name.AsText() ?? "";
            setName = _wantedSets.Add(name.Raw, demand.HasSet(text) ? text : null);
        }

        if (setName is null)
        {
            return [];
        }

        _stated.Clear();
        ReadMembers(set, setName);
        _unwanted[set.Ordinal] = _stated.Count == 0;
        return _stated.Count == 0 ? [] : _sets[set.Ordinal] = [.. _stated];
    }

    /// <summary>The properties of a material or a profile, which no other shares.</summary>
    public StatedValue[] ReadOfResource(StepInstance set)
    {
        _stated.Clear();
        foreach (var property in set["Properties"].AsInstances().Concat(set["ExtendedProperties"].AsInstances()))
        {
            ReadNested(property, set["Name"].AsText() ?? "", prefix: "", seen: [], depth: 0);
        }

        foreach (var attribute in set.Entity.Attributes.Where(attribute => demand.HasProperty(attribute.Name)))
        {
            if (PropertyLayout.SetOfFixedKind(attribute.Owner) is { } setName)
            {
                values.ReadAttribute(set, attribute, _items);
                State(setName, attribute.Name, TakeItems());
            }
        }

        return [.. _stated];
    }

    /// <summary>What an IFC2X3 IfcRelOverridesProperties states in place of the values of its set.</summary>
    public StatedValue[] ReadOverrides(StepInstance relationship)
    {
        _stated.Clear();
        foreach (var set in relationship["RelatingPropertyDefinition"].AsInstances())
        {
            foreach (var property in relationship["OverridingProperties"].AsInstances())
            {
                ReadNested(property, set["Name"].AsText() ?? "", prefix: "", seen: [], depth: 0);
            }
        }

        return [.. _stated];
    }

    private static StepValue MembersOf(StepInstance group) => group.Entity.Name switch
    {
        "IfcPropertySet" or "IfcComplexProperty" => group["HasProperties"],
        "IfcElementQuantity" => group["Quantities"],
        "IfcPhysicalComplexQuantity" => group["HasQuantities"],
        _ => default,
    };

    private static bool IsComplex(StepInstance property) =>
        property.Entity.Name is "IfcComplexProperty" or "IfcPhysicalComplexQuantity";

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadMembers(StepInstance set, string setName)
    {
        if (set.Entity.Name is not ("IfcPropertySet" or "IfcElementQuantity"))
        {
            ReadPredefined(set, setName);
        }

        foreach (var member in MembersOf(set))
        {
            if (member.AsInstance() is not { } property || _unwanted[property.Ordinal])
            {
                continue;
            }

            if (IsComplex(property))
            {
                ReadNested(property, setName, prefix: "", seen: [], depth: 0);
            }
            else if (ReadSimple(property) is var (name, items))
            {
                State(setName, name, items);
            }
            else
            {
                _unwanted[property.Ordinal] = true;
            }
        }
    }

    private PropertyValue? ReadSimple(StepInstance property)
    {
        if (!_properties.TryGetValue(property.Ordinal, out var value) && WantedName(property["Name"]) is { } name)
        {
            ReadItems(property);
            _properties[property.Ordinal] = value = new(name, TakeItems());
        }

        return value;
    }

    private void ReadPredefined(StepInstance set, string setName)
    {
        foreach (var attribute in set.Entity.Attributes.Skip(RootAttributeCount).Where(a => demand.HasProperty(a.Name)))
        {
            values.ReadAttribute(set, attribute, _items);
            State(setName, attribute.Name, TakeItems());
        }
    }

    /// <summary>Names a part <c>Whole.Part</c>, so that the width of a layer is not taken for the wall's.</summary>
    private void ReadNested(StepInstance property, string setName, string prefix, HashSet<int> seen, int depth)
    {
        var name = prefix + property["Name"].AsText();
        if (IsComplex(property) && seen.Add(property.Ordinal))
        {
            foreach (var part in MembersOf(property).AsInstances())
            {
                ReadNested(part, setName, name + ".", seen, property.Deeper(depth));
            }
        }
        else if (demand.HasProperty(name))
        {
            ReadItems(property);
            State(setName, name, TakeItems());
        }
    }

    private string? WantedName(StepValue name) => _wantedNames.TryGet(name.Raw, out var known)
        ? known
        : _wantedNames.Add(name.Raw, name.AsText() is { } text && demand.HasProperty(text) ? text : null);

    private void ReadItems(StepInstance property)
    {
        if (property.Entity.Name == "IfcPropertyBoundedValue")
        {
            _items.AddRange(BoundedValues.Read(property, values) is { } range ? [range] : []);
        }
        else if (PropertyLayout.ValueAttributes(property) is [_, ..] attributes)
        {
            foreach (var attribute in attributes)
            {
                values.ReadAttribute(property, attribute, _items, PropertyLayout.UnitOf(property, attribute));
            }
        }
        else if (property["PropertyReference"].AsInstance() is { } target)
        {
            values.ReadAttribute(target, "Name", _items);
        }
        else if (property.IsA("IfcPhysicalSimpleQuantity") && property.Entity.Attributes.Count > QuantityValueIndex)
        {
            values.ReadAttribute(property, property.Entity.Attributes[QuantityValueIndex], _items, property["Unit"]);
        }
    }

    private RdfTerm[] TakeItems()
    {
        RdfTerm[] items = [.. _items];
        _items.Clear();
        return items;
    }

    private void State(string setName, string name, RdfTerm[] items)
    {
        if (items.Length > 0)
        {
            foreach (var source in SourcesOf(setName, name))
            {
                _stated.Add(new(source, items));
            }
        }
    }

    private List<ValueSource> SourcesOf(string setName, string name)
    {
        if (!_sources.TryGetValue(setName, out var ofSet))
        {
            _sources[setName] = ofSet = [];
        }

        if (!ofSet.TryGetValue(name, out var sources))
        {
            ofSet[name] = sources = [ValueSource.Property(setName, name), ValueSource.AnySet(name)];
            sources.RemoveAll(source => !demand.Has(source));
        }

        return sources;
    }

    private sealed record PropertyValue(string Name, RdfTerm[] Items);
}
