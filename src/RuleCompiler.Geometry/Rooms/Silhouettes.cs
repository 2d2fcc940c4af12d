using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Rooms;

/// <summary>What a body takes up in plan.</summary>
internal static class Silhouettes
{
    /// <summary>Half the width of the lines of a section, which must join although their ends are rounded.</summary>
    private const double Hair = 3e-5;

    private static readonly Vector3D Up = Frame.Identity.Z;

    /// <summary>All that it covers between two heights.</summary>
    public static Figure Between(Body body, double low, double high)
    {
        low = Math.Max(low, body.Bounds.Min.Z);
        high = Math.Min(high, body.Bounds.Max.Z);
        if (high <= low)
        {
            return Figure.Empty;
        }

        var lying = body.Facets.Where(facet => Math.Abs(facet.AreaVector.Z) > 1e-10);
        var parts = lying.Select(facet => Within(facet, low, high)).OfType<Patch>();

        // Off the middle, where bodies are often cut in two.
        return Figure.OfAll(parts.Select(part => part.Corners)).Union(At(body, double.Lerp(low, high, 0.4871)));
    }

    /// <summary>Its section at a height. A bare surface leaves a line.</summary>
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

    private static Patch? Within(Facet facet, double low, double high) =>
        new Patch(facet).Beyond(Up * (low - (2 * Hair)), Up)?.Beyond(Up * (high + (2 * Hair)), Up * -1);

    private static Vector3D[]? LineOf(Facet facet, double height)
    {
        List<Vector3D> ends = [];
        for (var i = 0; i < 3; i++)
        {
            if ((facet[i].Z > height) != (facet[i + 1].Z > height))
            {
                ends.Add(facet[i] + ((facet[i + 1] - facet[i]) * ((height - facet[i].Z) / (facet[i + 1].Z - facet[i].Z))));
            }
        }

        if (ends is not [var from, var to] || (to - from).Normalized * Hair is not { } along)
        {
            return null;
        }

        var across = Up.Cross(along);
        return [from - along - across, to + along - across, to + along + across, from - along + across];
    }
}
