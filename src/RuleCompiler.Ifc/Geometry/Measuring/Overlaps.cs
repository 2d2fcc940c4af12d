namespace RuleCompiler.Ifc.Geometry;

/// <summary>Tells bodies that pass through each other from those that touch or stand apart.</summary>
internal static class Overlaps
{
    private const double Depth = Body.Tolerance;

    public static bool Between(Body a, Body b) =>
        Boxes.Meet(a.Bounds, b.Bounds, -Depth) && (SurfacesCross(a, b) || Enters(a, b) || Enters(b, a));

    /// <summary>The quick case, and the only one for sheets and thin shells, which have no inside to enter.</summary>
    private static bool SurfacesCross(Body a, Body b) =>
        a.Tree.Least(b.Tree, Boxes.Gap, (i, j) => Cross(a.Facets[i], b.Facets[j]) ? 0 : Depth, Depth) == 0;

    private static bool Cross(Facet a, Facet b) =>
        a.Normal is { } aNormal && b.Normal is { } bNormal && aNormal.Cross(bNormal).Normalized is { } line
        && Chord(a, b.A, bNormal, line) is var (aLow, aHigh) && Chord(b, a.A, aNormal, line) is var (bLow, bHigh)
        && Math.Min(aHigh, bHigh) - Math.Max(aLow, bLow) > 4 * Depth;

    /// <summary>Where along a line a facet meets a plane, if it reaches well to both sides of it.</summary>
    private static (double Low, double High)? Chord(Facet facet, Vector3D point, Vector3D normal, Vector3D line)
    {
        var (low, high, above, below) = (double.PositiveInfinity, double.NegativeInfinity, false, false);
        for (var i = 0; i < 3; i++)
        {
            var (before, after) = ((facet[i] - point).Dot(normal), (facet[i + 1] - point).Dot(normal));
            (above, below) = (above || before > Depth, below || before < -Depth);
            if ((before > 0) != (after > 0))
            {
                var along = (facet[i] + ((facet[i + 1] - facet[i]) * (before / (before - after)))).Dot(line);
                (low, high) = (Math.Min(low, along), Math.Max(high, along));
            }
        }

        return above && below ? (low, high) : null;
    }

    /// <summary>
    /// Whether some piece of one surface is buried in the other body. Just under the surface counts too, for bodies whose
    /// faces coincide, as those of a duplicate do.
    /// </summary>
    private static bool Enters(Body body, Body other)
    {
        return body.FacetsNear(other.Bounds, 0).Exists(HasBuriedPiece);

        bool HasBuriedPiece(Facet facet) => facet.Normal * (1.5 * Depth) is { } step && new Patch(facet)
            .CutBy(other.FacetsNear(facet.Bounds, Depth))
            .Select(piece => piece.Centre)
            .Any(centre => other.Buries(centre) || IsInBoth(centre + step) || IsInBoth(centre - step));

        bool IsInBoth(Vector3D point) => other.Buries(point) && body.Buries(point);
    }
}
