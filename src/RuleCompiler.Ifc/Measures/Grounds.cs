using System.Collections.Concurrent;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Ifc.Values;

namespace RuleCompiler.Ifc.Measures;

/// <summary>The height of the ground around a building, in the world, and how it is known or why it is not.</summary>
internal sealed record Ground(Estimate? Height, string Note);

/// <summary>Finds the ground around each building once. Safe on any thread.</summary>
internal sealed class Grounds(Surroundings surroundings)
{
    /// <summary>Metres from the walls at which the terrain is read, clear of a pit that is cut for the building.</summary>
    private const double Margin = 1;

    /// <summary>Metres between the places at which it is read.</summary>
    private const double Spacing = 2;

    private const int MostPlacesOnASide = 50;

    /// <summary>Metres by which the ground may lie below an entrance, at the foot of its steps.</summary>
    private const double HighestSteps = 1.5;

    private readonly ConcurrentDictionary<(IfcModel Model, StepInstance? Building), Ground> _known = new();

    public Ground Around(IfcModel model, StepInstance? building) => _known.GetOrAdd((model, building), _ =>
    {
        var levels = surroundings.Shared(each => new Levels(each)).Of(model, building);
        var zero = building is { } own ? new Elevations(model).ZeroInMetres(own) : null;
        return FromTerrain(model, levels) ?? Stated(model, building, zero) ?? FromEntrances(levels, zero);
    });

    /// <summary>Exporters write two zeros where nobody gave the heights.</summary>
    private static Ground? Stated(IfcModel model, StepInstance? building, double? zero)
    {
        var terrain = building?["ElevationOfTerrain"].AsNumber();
        var reference = building?["ElevationOfRefHeight"].AsNumber();
        return (terrain != 0 || reference != 0) && zero + ((terrain - reference) * model.MetresPerUnit) is { } height
            ? new(Estimate.Exactly(height), "the ground is as the building states it")
            : null;
    }

    public static bool IsTerrain(ModelElement element) => element.IsA("Site")
        || PredefinedTypes.Effective(element.Instance, element.Model.Types.First(element.Instance)) == "TERRAIN";

    private static bool IsStatedExternal(ModelElement door)
    {
        var ofType = door.Model.Types.First(door.Instance)?["HasPropertySets"].AsInstances() ?? [];
        return door.Model.PropertySets[door.Instance].Concat(ofType).SelectMany(set => set["HasProperties"].AsInstances())
            .Where(property => ValueReader.TextOf(property["Name"]) == "IsExternal")
            .Select(property => property["NominalValue"].Untyped.AsBoolean()).FirstOrDefault() == true;
    }

    private static IEnumerable<Vector3D> PlacesAlong(Vector3D from, Vector3D to)
    {
        var count = (int)Math.Clamp(Math.Ceiling(from.DistanceTo(to) / Spacing), 1, MostPlacesOnASide);
        return Enumerable.Range(0, count).Select(i => from + ((to - from) * ((double)i / count)));
    }

    private static double? TopAt(Vector3D place, Body terrain)
    {
        var top = place with { Z = terrain.Bounds.Max.Z + 1 };
        var bottom = place with { Z = terrain.Bounds.Min.Z - 1 };
        return top.Z + (terrain.FirstHit(top, bottom) * (bottom.Z - top.Z));
    }

    private Ground? FromTerrain(IfcModel model, List<Level> levels)
    {
        var terrains = surroundings.All(model, "Site", "GeographicElement").Where(IsTerrain).Select(surroundings.GrossBodyOf)
            .ToList();
        if (terrains.Count == 0)
        {
            return null;
        }

        var walls = levels.SelectMany(level => level.Contents).Where(element => element.IsA("Wall") || element.IsA("Space"))
            .Where(element => surroundings.ShapeOf(element) is not null)
            .SelectMany(wall => surroundings.GrossBodyOf(wall).Facets);
        var around = Figure.OfAll(Figure.Of(walls).Grown(Margin).Loops);
        var places = around.Edges.SelectMany(edge => PlacesAlong(edge.From, edge.To)).ToList();
        var heights = places.Select(place => terrains.Max(terrain => TopAt(place, terrain))).OfType<double>().ToList();
        return 2 * heights.Count > places.Count
            ? new(Estimate.Between(heights.Min(), heights.Max()), "the ground is the terrain around the building")
            : null;
    }

    /// <summary>The lowest outer door may be a cellar's or a garage's, so the floor at the building's zero counts too.</summary>
    private Ground FromEntrances(List<Level> levels, double? zero)
    {
        var lowestDoor = levels.SelectMany(level => level.Contents)
            .Where(element => element.IsA("Door") && IsStatedExternal(element))
            .Min(door => surroundings.ShapeOf(door)?.Bounds.Min.Z);
        var floorAtZero = levels.Exists(level => level.Use > 0 && level.Height - zero is > -HighestSteps and < HighestSteps)
            ? zero
            : null;
        if (((double?[])[lowestDoor, floorAtZero]).OfType<double>().ToList() is not [_, ..] entrances)
        {
            return new(null, "the model has no terrain, no outer door and no floor at the building's zero");
        }

        var clue = lowestDoor is null ? "the building's zero" : "its outer doors";
        return new(
            Estimate.Between(entrances.Min() - HighestSteps, entrances.Max()),
            $"the model has no terrain, so the ground is known only by {clue}");
    }
}
