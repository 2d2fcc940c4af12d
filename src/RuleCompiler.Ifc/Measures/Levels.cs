using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Measures;

/// <summary>What a model calls a storey, with what it holds.</summary>
/// <param name="Storey">The instance.</param>
/// <param name="Building">The one that it is in, if any.</param>
/// <param name="Height">In the world, in metres.</param>
/// <param name="Contents">Its rooms and its fabric.</param>
internal sealed record Level(StepInstance Storey, StepInstance? Building, double Height, List<ModelElement> Contents)
{
    /// <summary>The number of its rooms and doors, which a level for a ceiling, a footing or a parapet lacks.</summary>
    public int Use { get; } = Contents.Count(element => element.IsA("Space") || element.IsA("Door"));

    public bool Has(params string[] classes) => Contents.Exists(element => classes.Any(element.IsA));
}

/// <summary>The levels of each file, read when they are first asked for. Safe on any thread.</summary>
internal sealed class Levels(Surroundings surroundings)
{
    private static readonly string[] Classes = ["IfcSpace", "IfcDoor", "IfcWall", "IfcCurtainWall", "IfcSlab", "IfcRoof"];

    private readonly Dictionary<IfcModel, (Storeys Storeys, List<Level> Levels)> _known = [];
    private readonly Lock _lock = new();

    /// <summary>Those of one building, from the bottom up.</summary>
    public List<Level> Of(IfcModel model, StepInstance? building)
    {
        lock (_lock)
        {
            return Read(model).Levels.FindAll(level => level.Building == building);
        }
    }

    public Level? Of(ModelElement storey)
    {
        lock (_lock)
        {
            return Read(storey.Model).Levels.Find(level => level.Storey == storey.Instance);
        }
    }

    public double? HeightOfStoreyOf(ModelElement element)
    {
        lock (_lock)
        {
            return Read(element.Model).Storeys.Of(element.Instance)?.Height;
        }
    }

    private (Storeys Storeys, List<Level> Levels) Read(IfcModel model)
    {
        if (_known.TryGetValue(model, out var known))
        {
            return known;
        }

        var storeys = new Storeys(model);
        var contents = Classes.SelectMany(name => model.File.InstancesOf(name))
            .ToLookup(instance => storeys.Of(instance)?.Instance, instance => surroundings.ElementOf(model, instance));
        var levels = storeys.All.Select(storey =>
            new Level(storey.Instance, storeys.BuildingOf(storey.Instance), storey.Height, [.. contents[storey.Instance]]));
        return _known[model] = (storeys, [.. levels]);
    }
}
