using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Fitting;

/// <summary>The strip that a line in plan covers as it is pushed straight ahead.</summary>
/// <param name="Start">The middle of the line, at height zero.</param>
/// <param name="Direction">Of length 1.</param>
/// <param name="Width">The length of the line, in metres.</param>
internal sealed record Lane(Vector3D Start, Vector3D Direction, double Width)
{
    /// <summary>Metres beyond which nothing is looked for.</summary>
    public const double Length = 5;

    /// <summary>Metres at its start in which nothing stops it.</summary>
    public double Lead { get; init; }

    public Figure Figure =>
        new Rectangle(Start + (Direction * ((Lead + Length) / 2)), Direction, Length - Lead, Width - Rectangle.Slack).Figure;

    /// <summary>The first point of it that is off a floor; null if all of it is on the floor.</summary>
    public Vector3D? EndOn(Figure floor)
    {
        var off = Figure.Except(floor);
        return off.IsEmpty ? null : off.Loops.SelectMany(loop => loop).MinBy(DistanceTo);
    }

    public double DistanceTo(Vector3D point) => (point - Start).Dot(Direction);
}
