using RuleCompiler.Checker.Models;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Schema;

namespace RuleCompiler.Checker.Reports.Html;

/// <summary>The storeys that share a plan.</summary>
/// <param name="height">In the world, in metres. A storey that is known only by its name has none.</param>
internal sealed class Level(double? height)
{
    public double? Height => height;

    public List<(string Model, string Name)> Storeys { get; } = [];

    public string Name => string.Join(" / ", Storeys.Select(storey => storey.Name).Distinct());
}

/// <summary>The levels of a building, from the bottom up. Each linked file has storeys of its own, which are merged.</summary>
internal sealed class Levels
{
    // One discipline measures to the finished floor and another to the slab.
    public const double SameLevel = 0.5;

    private readonly List<Level> _all = [];
    private readonly Dictionary<(string Model, long StepId), Level> _ofStorey = [];

    public Levels(Scene scene)
    {
        foreach (var model in scene.Models)
        {
            var metres = model.Units.Assigned(Measure.Length)?.ToSI(1);
            foreach (var storey in model.File.InstancesOf("IfcBuildingStorey"))
            {
                var height = (model.Placements.Of(storey)?.Origin.Z ?? storey["Elevation"].AsNumber()) * metres;
                var name = storey["Name"].AsText() ?? storey["LongName"].AsText() ?? "Unnamed storey";
                _ofStorey[(model.File.Name, storey.Id)] = Add(model.File.Name, name, height);
            }
        }

        _all = [.. _all.OrderBy(level => level.Height ?? double.MaxValue)];
    }

    public IReadOnlyList<Level> All => _all;

    public Level? Of(Drawable product) =>
        product.Storey is StepInstance storey ? _ofStorey[(product.Model, storey.Id)] : Under(product.Shape, _all);

    /// <summary>The level of an element. Its shape decides where the storey's name is missing or is not unique.</summary>
    public Level Of(string model, string? storey, Shape? shape)
    {
        var named = _all.FindAll(level => storey is null || level.Storeys.Contains((model, storey)));
        return (shape is null ? null : Under(shape, named)) ?? (storey is null ? null : named.FirstOrDefault())
            ?? Add(model, storey ?? "No storey", null);
    }

    private static Level? Under(Shape shape, List<Level> levels) =>
        levels.FindLast(level => level.Height <= shape.Bounds.Min.Z + SameLevel) ?? levels.Find(level => level.Height.HasValue);

    private Level Add(string model, string name, double? height)
    {
        var level = _all.Where(IsSame).MinBy(other => Math.Abs(other.Height - height ?? 0));
        if (level is null)
        {
            _all.Add(level = new(height));
        }

        if (!level.Storeys.Contains((model, name)))
        {
            level.Storeys.Add((model, name));
        }

        return level;

        bool IsSame(Level other) => other.Height - height is { } rise
            ? Math.Abs(rise) <= SameLevel && other.Storeys.TrueForAll(storey => storey.Model != model || storey.Name == name)
            : other.Storeys.Exists(storey => storey.Name == name);
    }
}
