using System.Runtime.InteropServices;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Rooms;

/// <summary>The section of a body at a height, where that is plain: a loop around each piece, with none inside another.</summary>
internal static class CutLoops
{
    /// <summary>Metres within which two ends are one.</summary>
    private const double Snap = 1e-6;

    /// <summary>Metres from a loop at which its inside is tried. A thinner piece is a sheet.</summary>
    private const double Skin = 2e-4;

    private const int MostLoops = 200;

    /// <summary>Null if the section has loose ends, forks or holes.</summary>
    public static List<Vector3D[]>? At(Body body, double height)
    {
        List<Vector3D> ends = [];
        foreach (ref readonly var facet in body.Facets.AsSpan())
        {
            if (LineOf(facet, height) is var (from, to) && KeyOf(from) != KeyOf(to))
            {
                ends.AddRange(from, to);
            }
        }

        return PartnersOf(ends) is { } partners && Follow(ends, partners) is { Count: <= MostLoops } loops && !AreNested(loops)
            && loops.TrueForAll(loop => IsFilled(loop, body))
                ? loops
                : null;
    }

    public static (Vector3D From, Vector3D To)? LineOf(in Facet facet, double height)
    {
        var isAOver = facet.A.Z > height;
        var isBOver = facet.B.Z > height;
        var isCOver = facet.C.Z > height;
        if (isAOver == isBOver)
        {
            return isBOver == isCOver ? null : (On(facet.B, facet.C), On(facet.C, facet.A));
        }

        return (On(facet.A, facet.B), isBOver == isCOver ? On(facet.C, facet.A) : On(facet.B, facet.C));

        Vector3D On(Vector3D from, Vector3D to) => from + ((to - from) * ((height - from.Z) / (to.Z - from.Z)));
    }

    private static (long X, long Y) KeyOf(Vector3D point) => ((long)Math.Round(point.X / Snap), (long)Math.Round(point.Y / Snap));

    /// <summary>For each end, the one other that is at its place; null unless all have just one.</summary>
    private static int[]? PartnersOf(List<Vector3D> ends)
    {
        const int Paired = -1;
        var partners = new int[ends.Count];
        Dictionary<(long X, long Y), int> waiting = new(ends.Count / 2);
        for (var end = 0; end < ends.Count; end++)
        {
            ref var other = ref CollectionsMarshal.GetValueRefOrAddDefault(waiting, KeyOf(ends[end]), out var isKnown);
            if (!isKnown)
            {
                other = end;
                continue;
            }

            if (other == Paired)
            {
                return null;
            }

            partners[end] = other;
            partners[other] = end;
            other = Paired;
        }

        return 2 * waiting.Count == ends.Count ? partners : null;
    }

    private static List<Vector3D[]> Follow(List<Vector3D> ends, int[] partners)
    {
        List<Vector3D[]> loops = [];
        var isTaken = new bool[ends.Count / 2];
        for (var first = 0; first < ends.Count; first += 2)
        {
            List<Vector3D> loop = [];
            for (var end = first; !isTaken[end / 2]; end = partners[end ^ 1])
            {
                isTaken[end / 2] = true;
                loop.Add(ends[end]);
            }

            if (loop.Count > 0)
            {
                loops.Add(Corners(loop));
            }
        }

        return loops;
    }

    /// <summary>Without the points at which it only crosses from one facet of a face to the next.</summary>
    private static Vector3D[] Corners(List<Vector3D> loop)
    {
        const double Straight = 1e-7;
        List<Vector3D> corners = [];
        for (var i = 0; i < loop.Count; i++)
        {
            var arriving = loop[i] - loop[(i + loop.Count - 1) % loop.Count];
            var leaving = loop[(i + 1) % loop.Count] - loop[i];
            if (Math.Abs(arriving.Cross(leaving).Z) > Straight * arriving.Dot(leaving))
            {
                corners.Add(loop[i]);
            }
        }

        return [.. corners];
    }

    private static bool AreNested(List<Vector3D[]> loops)
    {
        var boxes = loops.ConvertAll(loop => loop.Length == 0 ? default : Boxes.Grown(Box.Around(loop), Snap));
        for (var i = 0; i < boxes.Count; i++)
        {
            for (var j = 0; j < i; j++)
            {
                var both = Boxes.Around(boxes[i], boxes[j]);
                if (Boxes.Covers(boxes[i], both, Skin) || Boxes.Covers(boxes[j], both, Skin))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>A tube of bare faces also leaves a loop.</summary>
    private static bool IsFilled(Vector3D[] loop, Body body)
    {
        var area = 0.0;
        var longest = 0;
        Vector3D EdgeFrom(int corner) => loop[(corner + 1) % loop.Length] - loop[corner];
        for (var i = 0; i < loop.Length; i++)
        {
            area += (loop[i] - loop[0]).Cross(EdgeFrom(i)).Z;
            longest = EdgeFrom(i).Length() > EdgeFrom(longest).Length() ? i : longest;
        }

        if (loop.Length < 3 || Frame.Identity.Z.Cross(EdgeFrom(longest)).Normalized is not { } left)
        {
            return false;
        }

        return body.Contains(loop[longest] + (EdgeFrom(longest) * 0.4871) + (left * Math.CopySign(Skin, area)));
    }
}
