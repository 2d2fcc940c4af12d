using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Stairs;

/// <summary>What a stair may start from and arrive at.</summary>
/// <param name="Bodies">Slabs, floor finishes and the like around it.</param>
/// <param name="Storeys">The heights of the storeys, which are those of their finished floors.</param>
internal sealed record Floors(IReadOnlyList<Body> Bodies, IReadOnlyList<double> Storeys)
{
    /// <summary>Other stairs. One may start from them, but a rise onto them is theirs.</summary>
    public IReadOnlyList<Body> Stairs { get; init; } = [];

    /// <summary>Roofs and terrain. They are often drawn through a stair's foot, so they count only at its head.</summary>
    public IReadOnlyList<Body> Outdoors { get; init; } = [];

    /// <summary>The height of the highest face that is over or under a point, and between two heights.</summary>
    public double? TopAt(Vector3D point, double low, double high)
    {
        var from = point with { Z = high };
        var to = point with { Z = low };

        // A body that goes on upward shows its underside, which is no floor.
        var crossed = Bodies.Where(body => Boxes.Meet(body.Bounds, new(to, from), 0) && !body.Contains(from));
        return high - (crossed.Min(body => body.FirstHit(from, to)) * (high - low));
    }
}
