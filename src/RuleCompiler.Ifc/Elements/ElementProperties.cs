using System.Globalization;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Runtime.Reasons;

namespace RuleCompiler.Ifc.Elements;

/// <summary>Merges the sets of an element and its type into one value for each predicate. For one thread.</summary>
internal sealed class ElementProperties(IfcModel model, PropertySetReader sets)
{
    private readonly Dictionary<int, StatedValue[]> _types = [];
    private readonly List<StatedValue> _stated = [];
    private readonly List<StatedValue> _merged = [];
    private readonly List<string> _rivals = [];
    private readonly HashSet<string> _knownRivals = [];

    /// <summary>Where each predicate is in <see cref="_merged"/>.</summary>
    private readonly Dictionary<ValueSource, int> _places = [];

    /// <summary>The wanted values. An element's own value hides its type's, one predicate at a time.</summary>
    public StatedValue[] Of(StepInstance element, ClassDemand wanted)
    {
        var inherited = model.Types.First(element) is { } type ? OfType(type) : [];
        MergeOwn(element, wanted);
        foreach (var value in inherited)
        {
            if (!_places.ContainsKey(value.Source) && wanted.Has(value.Source))
            {
                _merged.Add(value);
            }
        }

        return [.. _merged];
    }

    private StatedValue[] OfType(StepInstance type)
    {
        if (_types.TryGetValue(type.Ordinal, out var known))
        {
            return known;
        }

        MergeOwn(type, wanted: null);
        return _types[type.Ordinal] = [.. _merged];
    }

    private void MergeOwn(StepInstance element, ClassDemand? wanted)
    {
        ReadStatements(element);
        _places.Clear();
        _merged.Clear();
        foreach (var value in _stated)
        {
            if (wanted?.Has(value.Source) == false)
            {
                continue;
            }

            if (_places.TryAdd(value.Source, _merged.Count))
            {
                _merged.Add(value);
            }
            else if (_places[value.Source] is var place && !Agree(_merged[place].Items, value.Items)
                && _merged[place].Items[0].Datatype != Iris.Conflict)
            {
                _merged[place] = ConflictOver(value.Source);
            }
        }
    }

    private void ReadStatements(StepInstance element)
    {
        _stated.Clear();
        foreach (var item in element["HasPropertySets"].Untyped)
        {
            _stated.AddRange(item.AsInstance() is { } set ? sets.Read(set) : []);
        }

        foreach (var set in model.PropertySets[element])
        {
            _stated.AddRange(sets.Read(set));
        }

        foreach (var set in model.ResourceSets[element])
        {
            _stated.AddRange(sets.ReadOfResource(set));
        }

        foreach (var relationship in model.Overrides[element])
        {
            Override(relationship);
        }
    }

    private void Override(StepInstance relationship)
    {
        var overrides = sets.ReadOverrides(relationship);
        var replaced = relationship["RelatingPropertyDefinition"].AsInstances().SelectMany(sets.Read)
            .Where(value => overrides.Any(other => other.Source == value.Source)).ToList();
        _stated.RemoveAll(replaced.Contains);
        _stated.AddRange(overrides);
    }

    private StatedValue ConflictOver(ValueSource source)
    {
        _rivals.Clear();
        _knownRivals.Clear();
        foreach (var value in _stated)
        {
            if (value.Source == source && Describe(value.Items) is var text && _knownRivals.Add(text))
            {
                _rivals.Add(text);
            }
        }

        return new(source, [RdfTerm.OfLiteral(string.Join("; ", _rivals), Iris.Conflict)]);
    }

    private static bool Agree(RdfTerm[] items, RdfTerm[] others) =>
        items is [var one] && others is [var other] ? AreEqual(one, other) : Covers(items, others) && Covers(others, items);

    private static bool Covers(RdfTerm[] items, RdfTerm[] others) =>
        others.All(other => items.Any(item => AreEqual(item, other)));

    private static bool AreEqual(RdfTerm a, RdfTerm b) => a.Datatype == b.Datatype && (a, b) switch
    {
        ({ Number: { } x }, { Number: { } y }) => AreEqual(x, y),
        ({ Range: { } x }, { Range: { } y }) => AreEqual(x.Least, y.Least) && AreEqual(x.Most, y.Most),
        _ => a.Equals(b),
    };

    private static bool AreEqual(double x, double y) => Math.Abs(x - y) <= Tolerance.Around(Math.Max(Math.Abs(x), Math.Abs(y)));

    private static string Describe(RdfTerm[] items) =>
        items is [var only] ? Describe(only) : string.Join(", ", items.Select(Describe));

    private static string Describe(RdfTerm item)
    {
        if (RangeText.Of(item, unit: null) is { } range)
        {
            return range;
        }

        var text = item.Number?.ToString("G7", CultureInfo.InvariantCulture) ?? item.Text;
        return item.Form == TermForm.Measure && item.Datatype != Dimension.None.Datatype
            ? $"{text} {item.Datatype![Namespaces.Unit.Length..]}"
            : text;
    }
}
