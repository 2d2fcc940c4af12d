using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Measuring;

/// <summary>
/// The depth of an overlap is the shortest move that ends it. So a pipe that grazes a beam is shallow, and a thin one through the
/// middle of a wall is deep.
/// </summary>
internal static class Penetration
{
    /// <summary>The directions of each body's largest faces at the overlap, in which a move is tried.</summary>
    private const int NormalsTried = 6;

    /// <summary>
    /// For bodies that pass through each other: whether by more than a depth; null if their meshes cannot tell.
    /// </summary>
    public static bool? Exceeds(Body a, Body b, double depth)
    {
        var (excess, shortfall) = a.Deviation + b.Deviation;
        if (depth > shortfall && CanPart(a, b, depth - shortfall))
        {
            return false;
        }

        var isExact = excess == 0 && shortfall == 0;
        return isExact || (double.IsFinite(excess) && !CanPart(a, b, depth + excess)) ? true : null;
    }

    private static bool CanPart(Body a, Body b, double reach)
    {
        var mover = a.Facets.Length <= b.Facets.Length ? a : b;
        var other = mover == a ? b : a;
        var own = NormalsOf(mover, other.Bounds);
        var theirs = NormalsOf(other, mover.Bounds);
        var acrossBoth = AxesOf(own).SelectMany(_ => AxesOf(theirs), (one, two) => one.Cross(two).Normalized).OfType<Vector3D>();

        // What is left within the tolerance is no overlap. A shorter move suits a pipe that would hit the far side of its hole.
        var longest = Math.Max(0, reach - (0.9 * Body.Tolerance));
        var moves =
            from direction in Different(theirs.Concat(own).Concat(acrossBoth))
            from length in (double[])[longest, -longest, longest / 3, -longest / 3]
            select mover.Moved(direction * length);
        return moves.Any(moved => !Overlaps.Between(moved, other) && !Sheets.Coincide(moved, other, 0));
    }

    /// <summary>The direction in which a bar runs is at right angles to those of its sides.</summary>
    private static IEnumerable<Vector3D> AxesOf(List<Vector3D> normals) =>
        normals.Count > 1 && normals[0].Cross(normals[1]).Normalized is { } axis ? [axis] : [];

    private static List<Vector3D> NormalsOf(Body body, Box near) =>
    [
        .. Different(body.FacetsNear(near, Body.Tolerance).OrderByDescending(facet => facet.AreaVector.Length())
            .Select(facet => facet.Normal).OfType<Vector3D>()).Take(NormalsTried),
    ];

    private static IEnumerable<Vector3D> Different(IEnumerable<Vector3D> directions)
    {
        List<Vector3D> seen = [];
        foreach (var direction in directions.Where(direction => !seen.Exists(other => Math.Abs(other.Dot(direction)) > 0.9999)))
        {
            seen.Add(direction);
            yield return direction;
        }
    }
}
