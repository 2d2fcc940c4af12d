using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Rooms;

/// <summary>What a body takes up in plan.</summary>
internal static class Silhouettes
{
    /// <summary>Half the width of the lines of a section, which must join although their ends are rounded.</summary>
    private const double Hair = 3e-5;

    private static readonly Vector3D Up = Frame.Identity.Z;

    private static readonly PerPrototype<Figure> Shadows = new(shape => Figure.Of(Body.FacetsOf(shape)));

    /// <summary>All that it covers. The chairs of a type share the work.</summary>
    public static Figure Of(Shape shape)
    {
        if (shape.Prototype is not { Placement: var placement, MetresPerUnit: var metres })
        {
            return Figure.Of(Body.FacetsOf(shape));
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
            if (Math.Abs(facet.AreaVector.Z) > 1e-10 && Within(facet, low, high) is { } part)
            {
                parts.Add(part.Corners);
            }
        }

        // Off the middle, where bodies are often cut in two.
        var height = double.Lerp(low, high, 0.4871);
        return CutLoops.At(body, height) is { } loops
            ? Figure.OfAll([.. parts, .. loops])
            : WithoutHair(Figure.OfAll(parts).Union(At(body, height)));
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

    /// <summary>What has some thickness gets its true size back, and lines stay.</summary>
    private static Figure WithoutHair(Figure drawn)
    {
        var solids = drawn.Grown(-2 * Hair).Grown(Hair);
        return solids.Union(drawn.Except(solids.Grown(Body.Tolerance)));
    }

    private static Patch? Within(in Facet facet, double low, double high)
    {
        var bounds = facet.Bounds;
        return bounds.Max.Z < low - (2 * Hair) || bounds.Min.Z > high + (2 * Hair)
            ? null
            : new Patch(facet).Beyond(Up * (low - (2 * Hair)), Up)?.Beyond(Up * (high + (2 * Hair)), Up * -1);
    }

    private static Vector3D[]? LineOf(Facet facet, double height)
    {
        if (CutLoops.LineOf(facet, height) is not var (from, to) || (to - from).Normalized * Hair is not { } along)
        {
            return null;
        }

        var across = Up.Cross(along);
        return [from - along - across, to + along - across, to + along + across, from - along + across];
    }
}
