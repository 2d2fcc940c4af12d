using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Rooms;

/// <summary>What a body takes up in plan.</summary>
internal static class Silhouettes
{
    private const double Hair = BareFaces.Hair;

    private static readonly Vector3D Up = Frame.Identity.Z;

    private static readonly PerPrototype<Figure> Shadows = new(ShadowOf);

    /// <summary>All that it covers. The chairs of a type share the work.</summary>
    public static Figure Of(Shape shape)
    {
        if (shape.Prototype is not { Placement: var placement, MetresPerUnit: var metres })
        {
            return ShadowOf(shape);
        }

        var axes = Frame.FromAxes(placement.Origin * metres, Up, placement.X);
        return Shadows.Of(shape, axes).Placed(axes);
    }

    /// <summary>All that it covers between two heights. A bare surface leaves a line.</summary>
    public static Figure Between(Body body, double low, double high)
    {
        low = Math.Max(low, body.Bounds.Min.Z);
        high = Math.Min(high, body.Bounds.Max.Z);
        if (high <= low)
        {
            return Figure.Empty;
        }

        List<IEnumerable<Vector3D>> parts = [];
        foreach (ref readonly var facet in body.Facets.AsSpan())
        {
            if (Math.Abs(facet.AreaVector.Z) > 1e-10 && Patch.Between(facet, low - (2 * Hair), high + (2 * Hair)) is { } part)
            {
                parts.Add(part.Corners);
            }
        }

        // Off the middle, where bodies are often cut in two.
        var height = double.Lerp(low, high, 0.4871);
        var solids = CutLoops.At(body, height) is { } loops
            ? Figure.OfAll([.. parts, .. loops])
            : WithoutHair(Figure.OfAll(parts).Union(At(body, height)));
        return BareFaces.AddTo(solids, body, low, high);
    }

    /// <summary>Its section at a height, drawn a hair too large. A bare surface leaves a line.</summary>
    public static Figure At(Body body, double height)
    {
        var lines = Figure.OfAll(body.Facets.Select(facet => LineOf(facet, height)).OfType<Vector3D[]>());
        if (lines.IsEmpty)
        {
            return lines;
        }

        var holes = Figure.OfAll(lines.Loops).Except(lines).Pieces();
        return Figure.Union([lines, .. holes.Where(hole => body.Contains(hole.InnerPoint() with { Z = height }))]);
    }

    private static Figure ShadowOf(Shape shape)
    {
        var body = new Body(shape);
        return BareFaces.AddTo(Figure.Of(body.Facets), body, shape.Bounds.Min.Z, shape.Bounds.Max.Z);
    }

    /// <summary>What has some thickness gets its true size back, and lines stay.</summary>
    private static Figure WithoutHair(Figure drawn)
    {
        var solids = drawn.Grown(-2 * Hair).Grown(Hair);
        return solids.Union(drawn.Except(solids.Grown(Body.Tolerance)));
    }

    private static Vector3D[]? LineOf(Facet facet, double height) =>
        CutLoops.LineOf(facet, height) is var (from, to) ? BareFaces.Drawn(from, to) : null;
}
