using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Shapes;

namespace RuleCompiler.Ifc.Derivations;

/// <summary>Looks through doors and windows for their rooms. Safe on any thread.</summary>
internal sealed class Doorways(ShapeStore shapes)
{
    private readonly WallIndex _walls = new(shapes);

    /// <summary>The opening comes first: it is far simpler than what fills it, and its host gives the thickness.</summary>
    public Doorway? Of(ModelElement filling)
    {
        var model = filling.Model;
        var isWindow = filling.IsA("Window");
        var throughHost = model.Fillings.Inverse.First(filling.Instance) is { } opening
            && model.Fillings[opening].All(each => each == filling.Instance)
            && model.Openings.Inverse.First(opening) is { } host
            && shapes.ShapeOf(model, opening) is { } outline && shapes.ShapeOf(model, host) is { } wall
                ? Doorway.Through(outline, wall, isWindow)
                : null;
        return throughHost ?? (shapes.ShapeOf(model, filling.Instance) is { } own ? Doorway.Through(own, isWindow) : null);
    }

    public bool OpensInto(Doorway doorway, ModelElement filling, Body room, Vector3D? towards = null) =>
        doorway.OpensInto(room, box => _walls.In(filling.Model, box), towards);
}
