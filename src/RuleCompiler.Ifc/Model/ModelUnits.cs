using System.Collections.Concurrent;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Model;

/// <summary>The units of one file. Safe on any thread. A null unit is one that cannot be converted.</summary>
internal sealed class ModelUnits
{
    private const int MaxExponent = 12;

    private readonly StepFile _file;
    private readonly Dictionary<string, StepInstance> _assignments = new(StringComparer.OrdinalIgnoreCase);
    private readonly ConcurrentDictionary<string, ModelUnit?> _assigned = new();
    private readonly Dictionary<int, ModelUnit?> _declared = [];
    private readonly Lock _lock = new();

    public ModelUnits(StepFile file)
    {
        _file = file;
        var projects = file.InstancesOf("IfcProject").SelectMany(project => project["UnitsInContext"].AsInstances()).ToList();
        var assignments = projects.Count > 0 ? projects : file.InstancesOf("IfcUnitAssignment");
        foreach (var unit in assignments.SelectMany(assignment => assignment["Units"].AsInstances()))
        {
            if (unit["UnitType"].AsText() is { } unitType)
            {
                _assignments.TryAdd(unitType, unit);
            }
        }
    }

    /// <summary>The unit of the measures that name none themselves.</summary>
    public ModelUnit? Assigned(Measure measure) =>
        _assigned.TryGetValue(measure.UnitType, out var unit) ? unit : _assigned[measure.UnitType] = FindAssigned(measure);

    public bool Assigns(Measure measure) => _assignments.ContainsKey(measure.UnitType);

    public ModelUnit? Declared(StepInstance unit)
    {
        lock (_lock)
        {
            return Resolve(unit, depth: 0);
        }
    }

    private ModelUnit? FindAssigned(Measure measure)
    {
        if (_assignments.TryGetValue(measure.UnitType, out var unit))
        {
            return Declared(unit)?.For(measure.Dimension);
        }

        if (measure.Dimension != Dimension.None)
        {
            _file.Warnings.Add(Faults.MissingUnit(measure.UnitType));
        }

        return new(measure.Dimension);
    }

    private ModelUnit? Resolve(StepInstance unit, int depth)
    {
        // Noted as unreadable until it is resolved, which ends a cycle.
        if (_declared.TryAdd(unit.Ordinal, null))
        {
            _declared[unit.Ordinal] = unit switch
            {
                _ when unit.IsA("IfcSIUnit") => SIUnits.Find(Keyword(unit["Prefix"]), Keyword(unit["Name"])),
                _ when unit.IsA("IfcConversionBasedUnit") => ResolveConversion(unit, unit.Deeper(depth)),
                _ when unit.IsA("IfcDerivedUnit") => ResolveProduct(unit, unit.Deeper(depth)),
                _ => null,
            };
        }

        return _declared[unit.Ordinal];
    }

    private ModelUnit? ResolveConversion(StepInstance unit, int depth)
    {
        // The standard's text and its example disagree on how the offset applies, and exporters follow either.
        if (unit["Name"].AsText()?.Contains("fahrenheit", StringComparison.OrdinalIgnoreCase) == true)
        {
            return new(new(Temperature: 1), 5, 9, 459.67 * 5 / 9);
        }

        return unit["ConversionFactor"].AsInstance() is { } conversion
            && conversion["ValueComponent"].Untyped.AsNumber() is > 0 and var factor
            && conversion["UnitComponent"].AsInstance() is { } basis
                ? Resolve(basis, depth)?.Scaled(factor, unit["ConversionOffset"].AsNumber() ?? 0)
                : null;
    }

    private ModelUnit? ResolveProduct(StepInstance unit, int depth)
    {
        ModelUnit? product = null;
        foreach (var item in unit["Elements"])
        {
            if (item.AsInstance() is not { } element || element["Unit"].AsInstance() is not { } basis
                || element["Exponent"].AsNumber() is not (>= -MaxExponent and <= MaxExponent and var exponent)
                || Resolve(basis, depth) is not { } factor)
            {
                return null;
            }

            product = (product ?? new(Dimension.None)).Times(factor, (int)exponent);
        }

        return product;
    }

    private static string? Keyword(StepValue value) => value.AsText()?.ToUpperInvariant();
}
