using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Rooms;

/// <summary>A level part of a floor.</summary>
internal sealed record FloorLevel(Figure Figure, double Height);

/// <summary>The body of a space, told apart into its floor and its top.</summary>
internal sealed class RoomSolid
{
    /// <summary>Metres above the lowest point up to which an underside is a raised floor, and not a niche.</summary>
    private const double HighestStep = 0.6;

    /// <summary>A floor that is a smaller share of the shadow is the foot of a space that climbs with its stair.</summary>
    private const double LeastShare = 0.3;

    private static readonly Vector3D Nudge = new(0, 0, 0.002);

    private readonly Body _body;

    public RoomSolid(Body body)
    {
        _body = body;
        var lowest = body.Bounds.Min.Z;
        var shadow = Figure.Of(Lying);
        var underside = Lying.Where(facet => facet.Bounds.Max.Z <= lowest + HighestStep)
            .Where(facet => facet.Bounds.Max.Z <= lowest + Nudge.Z || IsInsideOnlyAt(facet, Nudge));
        List<FloorLevel> levels =
        [
            .. underside.GroupBy(facet => Math.Round(facet.Bounds.Max.Z - lowest, 3)).OrderBy(level => level.Key)
                .Select(level => new FloorLevel(Figure.Of(level), level.Max(facet => facet.Bounds.Max.Z)))
                .Where(level => !level.Figure.IsEmpty),
        ];
        Levels = levels.Sum(level => level.Figure.Area) > LeastShare * shadow.Area ? levels : [new(shadow, lowest)];

        // Joining closes the cracks between the solids of one space.
        Floor = Figure.Union(Levels.Select(level => level.Figure)).Grown(1e-4).Grown(-1e-4).Simplified(5e-5);
    }

    public IReadOnlyList<FloorLevel> Levels { get; }

    public Figure Floor { get; }

    /// <summary>The faces at which it ends overhead.</summary>
    public IEnumerable<Facet> Top => Lying.Where(facet =>
        facet.Bounds.Min.Z >= _body.Bounds.Max.Z - Nudge.Z || IsInsideOnlyAt(facet, Nudge * -1));

    private IEnumerable<Facet> Lying => _body.Facets.Where(facet => Math.Abs(facet.Normal?.Z ?? 0) > 0.01);

    public double HeightAt(Vector3D point) =>
        (Levels.Count == 1 ? Levels[0] : Levels.FirstOrDefault(level => level.Figure.Contains(point)) ?? Levels[0]).Height;

    private bool IsInsideOnlyAt(Facet facet, Vector3D side)
    {
        var centre = facet.Centre;
        return _body.Contains(centre + side) && !_body.Contains(centre - side);
    }
}
