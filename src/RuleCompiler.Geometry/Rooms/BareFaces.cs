using RuleCompiler.Geometry.Decks;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Rooms;

/// <summary>An upright face without thickness, such as the glass of a screen, casts no shadow but is in the way.</summary>
internal static class BareFaces
{
    /// <summary>Half the width of a line that is drawn as a figure. It must join others though its ends are rounded.</summary>
    public const double Hair = 3e-5;

    /// <summary>Metres of length below which a face stops nothing.</summary>
    private const double Shortest = 0.005;

    /// <summary>Metres between the points at which a face is looked for in a figure. Posts and feet may hide some.</summary>
    private const double Spacing = 0.05;

    /// <summary>A figure, with a line for each upright face between two heights that it does not cover.</summary>
    public static Figure AddTo(Figure figure, Body body, double low, double high)
    {
        if (body.IsSolid)
        {
            return figure;
        }

        EdgeIndex? edges = null;
        bool Covers(Vector3D point) => !figure.IsEmpty && (edges ??= new(figure)).Covers(point, Body.Tolerance);

        List<Vector3D[]> lines = [];
        foreach (ref readonly var facet in body.Facets.AsSpan())
        {
            if (LineOf(facet, low, high) is var (from, to) && !new Stretch(from, to).Stations(Spacing).All(Covers))
            {
                lines.Add(Drawn(from, to)!);
            }
        }

        return lines.Count == 0 ? figure : figure.Union(Figure.OfAll(lines));
    }

    /// <summary>The corners of a thin rectangle around a level line; null if that is a point.</summary>
    public static Vector3D[]? Drawn(Vector3D from, Vector3D to)
    {
        if ((to - from).Normalized * Hair is not { } along)
        {
            return null;
        }

        var across = Frame.Identity.Z.Cross(along);
        return [from - along - across, to + along - across, to + along + across, from - along + across];
    }

    /// <summary>In plan; null unless the facet is upright and reaches between the heights.</summary>
    private static (Vector3D From, Vector3D To)? LineOf(in Facet facet, double low, double high)
    {
        var bounds = facet.Bounds;
        var area = facet.AreaVector;
        var length = ((bounds.Max - bounds.Min) with { Z = 0 }).Length();
        var isUpright = Math.Abs(area.Z) < Hair * length;
        if (!isUpright || length < Shortest || bounds.Max.Z < low + Body.Tolerance || bounds.Min.Z > high - Body.Tolerance
            || Frame.Identity.Z.Cross(area).Normalized is not { } along || Patch.Between(facet, low, high) is not { } part)
        {
            return null;
        }

        var start = facet.A with { Z = 0 };
        var (first, last) = part.Span(start, along);
        return last - first < Shortest ? null : (start + (along * first), start + (along * last));
    }
}
