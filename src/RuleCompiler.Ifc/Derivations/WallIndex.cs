using System.Collections.Concurrent;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Shapes;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Derivations;

/// <summary>
/// All walls of the linked models, whether or not a rule names them. They are meshed when one is first asked for.
/// </summary>
internal sealed class WallIndex(ShapeStore shapes)
{
    private readonly ConcurrentDictionary<IfcModel, Lazy<Walls>> _walls = new();

    public IEnumerable<Leaf> In(IfcModel seeker, Box box)
    {
        foreach (var model in seeker.Linked)
        {
            var (instances, tree) = _walls.GetOrAdd(model, _ => new(() => Read(model))).Value;
            foreach (var wall in tree.Near(box, 0).Select(i => instances[i]))
            {
                yield return new(shapes.ShapeOf(model, wall)!, shapes.BodyOf(model, wall));
            }
        }
    }

    private Walls Read(IfcModel model)
    {
        List<StepInstance> walls = [.. model.File.InstancesOf("IfcWall").Where(wall => shapes.ShapeOf(model, wall) is not null)];
        return new(walls, new([.. walls.Select(wall => shapes.GrossBodyOf(model, wall).Bounds)]));
    }

    private sealed record Walls(List<StepInstance> Instances, BoxTree Tree);
}
