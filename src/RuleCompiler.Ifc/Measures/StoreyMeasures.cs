using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Values;

namespace RuleCompiler.Ifc.Measures;

/// <summary>The heights of storeys and buildings.</summary>
internal sealed class StoreyMeasures(Surroundings surroundings)
{
    /// <summary>Metres. Levels that are closer together are one storey, or a split one.</summary>
    private const double LowestStorey = 2;

    private const string NoLevel = "its elevation is unknown";

    private readonly Levels _levels = surroundings.Shared(each => new Levels(each));
    private readonly Grounds _grounds = new(surroundings);

    public IEnumerable<FactAlgorithm> Algorithms =>
    [
        new("shape.storeyHeight", ["BuildingStorey"], FloorToFloor) { NeedsOwnShape = false },
        new("shape.heightAboveGround", ["BuildingStorey"], AboveGround) { NeedsOwnShape = false },
        new("shape.buildingHeight", ["Building"], HeightOfBuilding) { NeedsOwnShape = false },
    ];

    private static string NameOf(Level level) => ValueReader.TextOf(level.Storey["Name"]) ?? $"#{level.Storey.Id}";

    private static Measured Above(Ground ground, Estimate height) =>
        ground.Height is { } known ? Measured.Of(height + -known, ground.Note) : Measured.Unknown(ground.Note);

    private Measured FloorToFloor(ModelElement storey)
    {
        if (_levels.Of(storey) is not { } level)
        {
            return Measured.Unknown(NoLevel);
        }

        var all = _levels.Of(storey.Model, level.Building);
        var isFloor = FloorsAmong(all);
        if (!isFloor(level))
        {
            return Measured.Unknown("it holds no room or door, and may be only a reference level");
        }

        var above = all.FindAll(other => other.Height >= level.Height + LowestStorey);
        if (above.Find(other => isFloor(other)) is not { } lowest)
        {
            return HeightOfTop(level, all);
        }

        // Of levels close together, as for the slab and for the finish, the floor is the one with the rooms.
        var next = above.Where(other => isFloor(other) && other.Height < lowest.Height + Storeys.SameLevel)
            .MaxBy(other => other.Use)!;
        var between = above.Find(other => other.Height <= next.Height - LowestStorey && other.Has("Slab", "Wall"));
        return between is null
            ? Measured.Of(next.Height - level.Height, $"the next floor is '{NameOf(next)}'")
            : Measured.Of(
                Estimate.Between(between.Height, next.Height) + -level.Height,
                $"'{NameOf(between)}' holds no room or door, and may or may not be the next floor");
    }

    /// <summary>Those with rooms or doors; in a model without any, those with slabs or walls; in an empty one, all.</summary>
    private static Func<Level, bool> FloorsAmong(List<Level> levels)
    {
        Func<Level, bool>[] tests = [level => level.Use > 0, level => level.Has("Slab", "Wall")];
        return Array.Find(tests, test => levels.Any(test)) ?? (_ => true);
    }

    /// <summary>A top storey ends on its roof, which may slope or step.</summary>
    private Measured HeightOfTop(Level level, List<Level> all)
    {
        const double ThickestFlatRoof = 0.6;
        var roofs = all.SelectMany(each => each.Contents)
            .Where(element => element.IsA("Slab") || element.IsA("Roof"))
            .Select(element => surroundings.ShapeOf(element)?.Bounds).OfType<Box>()
            .Where(box => box.Max.Z >= level.Height + LowestStorey).ToList();
        if (roofs.Count == 0)
        {
            return Measured.Unknown("it has no floor or roof above it");
        }

        var lowest = roofs.Min(box => box.Max.Z - box.Min.Z > ThickestFlatRoof ? box.Min.Z : box.Max.Z);
        var roof = Estimate.Between(Math.Max(lowest, level.Height), roofs.Max(box => box.Max.Z));
        return Measured.Of(roof + -level.Height, "it is the top storey, and ends on its roof");
    }

    private Measured AboveGround(ModelElement storey) => _levels.Of(storey) is { } level
        ? Above(_grounds.Around(storey.Model, level.Building), Estimate.Exactly(level.Height))
        : Measured.Unknown(NoLevel);

    private Measured HeightOfBuilding(ModelElement building)
    {
        var fabric = _levels.Of(building.Model, building.Instance).SelectMany(level => level.Contents)
            .Concat(building.Model.Contents[building.Instance].Select(each => surroundings.ElementOf(building.Model, each)))
            .Where(element => ((string[])["Wall", "CurtainWall", "Slab", "Roof"]).Any(element.IsA)).ToList();
        if (fabric.Exists(element => element.IsA("Roof") && surroundings.ShapeOf(element) is null))
        {
            return Measured.Unknown("a roof of it has no shape");
        }

        var tops = fabric.Select(element => surroundings.ShapeOf(element)?.Reach(Frame.Identity.Z)).OfType<Estimate>().ToList();
        return tops.Count > 0
            ? Above(_grounds.Around(building.Model, building.Instance), tops.Aggregate(Estimate.Max))
            : Measured.Unknown("it has no wall, slab or roof with a shape");
    }
}
