using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;

namespace RuleCompiler.Ifc.Measures;

/// <summary>A place to walk on: the floor of a room, or a stretch that is in none.</summary>
/// <param name="owner">The space, or else what carries it.</param>
/// <param name="figure">In plan, with walls and columns still in it. It is not empty.</param>
/// <param name="heightAt">The height in the world at a point of the plan.</param>
internal sealed class Floor(ModelElement owner, Figure figure, Func<Vector3D, double> heightAt)
{
    public ModelElement Owner => owner;

    public IfcModel Model => owner.Model;

    public Figure Figure => figure;

    public bool IsRoom => owner.IsA("Space");

    /// <summary>The height of most floors, which are level.</summary>
    public double Height { get; } = heightAt(figure.InnerPoint());

    public Box Bounds { get; } =
        Box.Around([.. figure.Loops.SelectMany(loop => loop).Select(at => at with { Z = heightAt(at) })]);

    /// <summary>The point on it, or at some height over it.</summary>
    public Vector3D Lift(Vector3D point, double over = 0) => point with { Z = heightAt(point) + over };
}
