using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Linking;

/// <summary>Where a file says that it lies on a map.</summary>
/// <param name="ToMap">From the file's world coordinates to the map's, both in metres.</param>
/// <param name="System">The name of the map's coordinate system in capitals and digits alone; empty if it has none.</param>
internal sealed record Georeference(Frame ToMap, string System)
{
    /// <summary>National grids count from a false origin, so a site's easting or northing in metres lies between these.</summary>
    private const double LeastGridCoordinate = 1e5;
    private const double MostGridCoordinate = 1e8;

    /// <summary>Null if the file has no map conversion, or one that moves nothing, as templates leave it.</summary>
    public static Georeference? Of(IfcModel model)
    {
        if ((FromEntities(model) ?? FromPropertySets(model)) is not { } stated || model.MetresPerUnit is not { } projectUnit)
        {
            return null;
        }

        var toMap = ToFrame(stated, projectUnit);
        var system = string.Concat((stated.System ?? "").Where(char.IsLetterOrDigit)).ToUpperInvariant();
        return toMap == Frame.Identity ? null : new(toMap, system);
    }

    public bool MayShareMapWith(Georeference other) => System == other.System || System == "" || other.System == "";

    private static Conversion? FromEntities(IfcModel model)
    {
        var operations = model.File.InstancesOf("IfcCoordinateOperation")
            .OrderBy(operation => operation["SourceCRS"].AsInstance() is { } context && WorldSystem.IsModel(context) ? 0 : 1);
        foreach (var operation in operations)
        {
            var system = operation["TargetCRS"].AsInstance();
            var mapUnit = system?["MapUnit"].AsInstance() is { } unit ? model.Units.Declared(unit) : null;
            var metres = mapUnit?.Dimension == new Dimension(Length: 1) ? mapUnit.ToSI(1) : (double?)null;
            if (operation.IsA("IfcMapConversion"))
            {
                return new(name => operation[name].AsNumber(), system?["Name"].AsText(), metres);
            }

            if (operation["FirstCoordinate"].Kind == StepKind.Typed
                && operation["FirstCoordinate"].TypeName.SequenceEqual("IFCLENGTHMEASURE"u8))
            {
                return new(name => OfRigidOperation(operation, name), system?["Name"].AsText(), metres);
            }
        }

        return null;
    }

    private static double? OfRigidOperation(StepInstance operation, string name) => name switch
    {
        "Eastings" => operation["FirstCoordinate"].Untyped.AsNumber(),
        "Northings" => operation["SecondCoordinate"].Untyped.AsNumber(),
        "OrthogonalHeight" => operation["Height"].AsNumber(),
        _ => null,
    };

    /// <summary>IFC2X3 has no entity for it, so exporters put the same attributes in two sets on the project or site.</summary>
    private static Conversion? FromPropertySets(IfcModel model)
    {
        var sets = model.File.InstancesOf("IfcProject").Concat(model.File.InstancesOf("IfcSite"))
            .SelectMany(owner => model.PropertySets[owner]).ToList();
        var conversion = PropertiesOf(sets, "_MapConversion");
        if (conversion.Count == 0)
        {
            return null;
        }

        var system = PropertiesOf(sets, "_ProjectedCRS");
        string? Text(string name) => system.TryGetValue(name, out var value) ? value.AsText() : null;
        double? Number(string name) => conversion.TryGetValue(name, out var value) ? value.AsNumber() : null;
        return new(Number, Text("Name"), MetresIn(Text("MapUnit")));
    }

    private static Dictionary<string, StepValue> PropertiesOf(List<StepInstance> sets, string nameEnding)
    {
        Dictionary<string, StepValue> values = new(StringComparer.OrdinalIgnoreCase);
        var named = sets.Where(set => set["Name"].AsText()?.EndsWith(nameEnding, StringComparison.OrdinalIgnoreCase) == true);
        foreach (var property in named.SelectMany(set => set["HasProperties"].AsInstances()))
        {
            values.TryAdd(property["Name"].AsText() ?? "", property["NominalValue"].Untyped);
        }

        return values;
    }

    private static double? MetresIn(string? unitName) => unitName?.Trim().ToUpperInvariant() switch
    {
        "M" or "METRE" or "METER" or "METRES" or "METERS" => 1,
        "MM" or "MILLIMETRE" or "MILLIMETER" => 0.001,
        "FT" or "FOOT" or "FEET" => 0.3048,
        "US SURVEY FOOT" => 1200.0 / 3937,
        _ => null,
    };

    private static Frame ToFrame(Conversion stated, double projectUnit)
    {
        double Number(string name, double absent) => stated.Number(name) ?? absent;

        var offset = new Vector3D(Number("Eastings", 0), Number("Northings", 0), Number("OrthogonalHeight", 0));
        var east = new Vector3D(Number("XAxisAbscissa", 1), Number("XAxisOrdinate", 0), 0);
        var statedScale = stated.Number("Scale") is > 0 and var positive ? positive : 1;
        var mapUnit = stated.MetresPerMapUnit ?? ImpliedMapUnit(offset, statedScale, projectUnit);
        var scale = TrueScale(statedScale, mapUnit / projectUnit);
        double Factor(string name) => scale * (stated.Number(name) is > 0 and var factor ? factor : 1);

        var axes = Frame.FromAxes(offset * mapUnit, null, east);
        return new(axes.Origin, axes.X * Factor("FactorX"), axes.Y * Factor("FactorY"), axes.Z * Factor("FactorZ"));
    }

    /// <summary>By the standard it is the project's unit, but many files in millimetres mean metres and don't say so.</summary>
    private static double ImpliedMapUnit(Vector3D offset, double scale, double projectUnit)
    {
        var scalesToMetres = IsAboutOne(scale / projectUnit);
        var farthest = Math.Max(Math.Abs(offset.X), Math.Abs(offset.Y));
        var isOnlyOnGridInMetres = projectUnit < 0.1 && farthest is >= LeastGridCoordinate and < MostGridCoordinate;
        return scalesToMetres || isOnlyOnGridInMetres ? 1 : projectUnit;
    }

    /// <summary>Scale should include the change of unit. Exporters also leave that out, or turn it upside down.</summary>
    private static double TrueScale(double scale, double projectUnitsPerMapUnit)
    {
        double[] readings = [scale * projectUnitsPerMapUnit, scale, scale / projectUnitsPerMapUnit];
        return readings.FirstOrDefault(IsAboutOne, readings[0]);
    }

    private static bool IsAboutOne(double factor) => Math.Abs(factor - 1) < 0.01;

    private sealed record Conversion(Func<string, double?> Number, string? System, double? MetresPerMapUnit);
}
