using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Measuring;

/// <summary>Tells bodies that pass through each other from those that touch or stand apart.</summary>
internal static class Overlaps
{
    /// <summary>Whether the meshes overlap by more than a depth in metres, whatever shapes they stand for.</summary>
    public static bool Between(Body a, Body b, double depth = Body.Tolerance) =>
        Boxes.Meet(a.Bounds, b.Bounds, -depth) && (SurfacesCross(a, b, depth) || Enters(a, b, depth) || Enters(b, a, depth));

    /// <summary>Whether the true shapes pass through each other; null if the meshes are too rough to tell.</summary>
    public static bool? OfTrueShapes(Body a, Body b)
    {
        var (excess, shortfall) = a.Deviation + b.Deviation;
        if (excess == 0 && shortfall == 0)
        {
            return Between(a, b) || Sheets.Coincide(a, b, 0);
        }

        if (double.IsFinite(shortfall) && Distances.Direct.OfBodies(a, b, shortfall + Body.Tolerance) > shortfall)
        {
            return false;
        }

        if (double.IsFinite(excess)
            && (Between(a, b, Body.Tolerance + excess) || Sheets.AreOneMesh(a, b) || Sheets.Coincide(a, b, excess)))
        {
            return true;
        }

        var isInDoubt = shortfall >= Body.Tolerance || Between(a, b, Body.Tolerance - shortfall) || Sheets.Coincide(a, b, 0);
        return isInDoubt ? null : false;
    }

    /// <summary>The quick case, and the only one for sheets and thin shells, which have no inside to enter.</summary>
    private static bool SurfacesCross(Body a, Body b, double depth) =>
        a.Tree.Least(b.Tree, new Crossing(a, b, depth), depth) == 0;

    private static bool Cross(Body one, in Facet a, Body other, in Facet b, double depth)
    {
        if (!a.Straddles(b, depth / 2) || !b.Straddles(a, depth / 2)
            || a.Normal is not { } aNormal || b.Normal is not { } bNormal
            || aNormal.Cross(bNormal).Normalized is not { } line
            || Chord(a, b.A, bNormal, line, depth) is not var (aLow, aHigh)
            || Chord(b, a.A, aNormal, line, depth) is not var (bLow, bHigh))
        {
            return false;
        }

        var low = Math.Max(aLow, bLow);
        var high = Math.Min(aHigh, bHigh);
        var across = aNormal.Cross(line);
        var onLine = a.A + (across * ((b.A - a.A).Dot(bNormal) / across.Dot(bNormal)));
        var middle = onLine + (line * (((low + high) / 2) - onLine.Dot(line)));
        return high - low > 4 * depth && GoesOn(one, across) && GoesOn(other, bNormal.Cross(line));

        // A pipe that grazes the rim of its hole crosses the wall's face for a long way, but the face ends there.
        bool GoesOn(Body body, Vector3D way) =>
            body.Touches(middle + (way * depth), depth / 10) && body.Touches(middle - (way * depth), depth / 10);
    }

    /// <summary>Where along a line a facet meets a plane, if it reaches well to both sides of it.</summary>
    private static (double Low, double High)? Chord(Facet facet, Vector3D point, Vector3D normal, Vector3D line, double depth)
    {
        var low = double.PositiveInfinity;
        var high = double.NegativeInfinity;
        var above = false;
        var below = false;
        for (var i = 0; i < 3; i++)
        {
            var before = (facet[i] - point).Dot(normal);
            var after = (facet[i + 1] - point).Dot(normal);
            above = above || before > depth;
            below = below || before < -depth;
            if ((before > 0) != (after > 0))
            {
                var along = (facet[i] + ((facet[i + 1] - facet[i]) * (before / (before - after)))).Dot(line);
                low = Math.Min(low, along);
                high = Math.Max(high, along);
            }
        }

        return above && below ? (low, high) : null;
    }

    /// <summary>
    /// Whether some piece of one surface is buried in the other body. Just under the surface counts too, for bodies whose
    /// faces coincide, as those of a duplicate do.
    /// </summary>
    private static bool Enters(Body body, Body other, double depth)
    {
        Facet? outside = null;
        var areNear = body.Tree.AreNear(other.Tree, depth);
        foreach (var index in body.Tree.Near(other.Bounds, 0))
        {
            ref readonly var facet = ref body.Facets[index];
            if (areNear[index])
            {
                if (HasBuriedPiece(facet, body, other, depth))
                {
                    return true;
                }

                continue;
            }

            // Away from the other's surface a facet is all inside or all outside. So is its neighbour, if that is closed.
            var isKnown = outside?.SharesCornerWith(facet) == true && other.IsSolid;
            if (!isKnown && other.Contains(facet.Centre))
            {
                return true;
            }

            outside = facet;
        }

        return false;
    }

    private static bool HasBuriedPiece(in Facet facet, Body body, Body other, double depth)
    {
        if (facet.Normal * (1.5 * depth) is not { } step)
        {
            return false;
        }

        if (other.BladesFor(facet) is not { } blades)
        {
            return IsBuried(facet.Centre);
        }

        foreach (var piece in new Patch(facet).CutBy(blades))
        {
            if (IsBuried(piece.Centre))
            {
                return true;
            }
        }

        return false;

        bool IsBuried(Vector3D centre) => other.Buries(centre, depth) || IsInBoth(centre + step) || IsInBoth(centre - step);

        bool IsInBoth(Vector3D point) => body.MayBury(point, depth) && other.Buries(point, depth) && body.Buries(point, depth);
    }

    /// <summary>Zero for facets that cross, and the depth for all others.</summary>
    private readonly struct Crossing(Body one, Body other, double depth) : IPairMeasure
    {
        public double OfBoxes(in Box own, in Box theirs) => Boxes.Meet(own, theirs, 0) ? 0 : depth;

        public double OfItems(int own, int theirs, double least) =>
            Cross(one, one.Facets[own], other, other.Facets[theirs], depth) ? 0 : depth;
    }
}
