using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Measuring;

/// <summary>Finds overlaps of bodies that are too thin to bury anything, as a sheet-metal duct and its duplicate are.</summary>
internal static class Sheets
{
    /// <summary>Metres. Anything thicker has room for a point that is buried deeper than the tolerance.</summary>
    private const double Thickest = 3 * Body.Tolerance;

    /// <summary>Metres within which faces are in one place.</summary>
    private const double Hair = 2e-5;

    /// <summary>Whether the middle of one body's thin wall is in the other, or two bare surfaces lie on each other.</summary>
    /// <param name="a">One body.</param>
    /// <param name="b">The other.</param>
    /// <param name="excess">Metres by which the meshes may overlap where the true shapes do not.</param>
    public static bool Coincide(Body a, Body b, double excess)
    {
        // Where even their boxes only touch, nothing is left but two bare faces in one plane.
        var mayCoincide =
            Boxes.Meet(a.Bounds, b.Bounds, -Hair) || (Boxes.Meet(a.Bounds, b.Bounds, Hair) && !a.IsSolid && !b.IsSolid);
        return mayCoincide && (LiesIn(a, b, excess) || LiesIn(b, a, excess));
    }

    /// <summary>Equal meshes stand for equal shapes, however rough they are.</summary>
    public static bool AreOneMesh(Body a, Body b) =>
        a.Facets.Length == b.Facets.Length && a.Facets.Length > 0
        && a.Facets.Zip(b.Facets).All(pair => IsAt(pair.First.A, pair.Second.A) && IsAt(pair.First.B, pair.Second.B));

    private static bool IsAt(Vector3D a, Vector3D b) => a.DistanceTo(b) <= Hair;

    private static bool LiesIn(Body body, Body other, double excess)
    {
        var areNear = body.Tree.AreNear(other.Tree, Thickest);
        for (var index = 0; index < areNear.Length; index++)
        {
            var facet = body.Facets[index];
            if (!areNear[index] || body.IsThickAt[index] || !Boxes.Meet(facet.Bounds, other.Bounds, Hair)
                || facet.Normal is not { } normal)
            {
                continue;
            }

            if (WallBehind(body, facet.Centre, normal) is not { } across)
            {
                body.IsThickAt[index] = true;
                continue;
            }

            var blades = other.FacetsNear(facet.Bounds, Thickest);

            // Narrow pieces are the strips by which ends lap within the tolerance.
            var centres = new Patch(facet).CutBy(blades).Where(piece => IsWide(piece, facet)).Select(piece => piece.Centre);
            var isShared = across == default
                ? centres.Any(centre => blades.Exists(blade => LiesOn(blade, centre, normal)) && IsBare(other, centre, normal))
                : centres.Any(centre => other.Buries(centre + (across * 0.5), excess + Hair));
            if (isShared)
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsWide(Patch piece, Facet whole) => piece.Breadth > Math.Min(Thickest, 0.5 * new Patch(whole).Breadth)
        && piece.Bounds.Min.DistanceTo(piece.Bounds.Max) > 4 * Thickest && piece.Breadth > Body.Tolerance;

    /// <summary>From a point of a face to the far side of its wall: zero for a bare surface, null for a thick body.</summary>
    private static Vector3D? WallBehind(Body body, Vector3D point, Vector3D normal)
    {
        // A solid is on one side of its face, so it is thick there if no other face is near on either.
        bool IsFaceNear(Vector3D way) => body.IsHitBy(point + (way * Hair), point + (way * (Hair + Thickest)));
        if (body.IsSolid && !IsFaceNear(normal) && !IsFaceNear(normal * -1))
        {
            return null;
        }

        foreach (var inward in (Vector3D[])[normal * -1, normal])
        {
            var start = point + (inward * Hair);
            if (body.Contains(start))
            {
                var share = body.FirstHit(start, start + (inward * Thickest));
                return share is null || body.Contains(start + (inward * ((share.Value * Thickest) + Hair)))
                    ? null
                    : inward * (Hair + (share.Value * Thickest));
            }
        }

        return default(Vector3D);
    }

    private static bool IsBare(Body body, Vector3D point, Vector3D normal) =>
        WallBehind(body, point, normal) == default(Vector3D);

    /// <summary>Surfaces that merely touch face each other.</summary>
    private static bool LiesOn(Facet blade, Vector3D point, Vector3D normal) =>
        blade.Normal?.Dot(normal) > 0.99 && blade.DistanceTo(point) <= Hair;
}
