using System.Runtime.InteropServices;

namespace RuleCompiler.Geometry.Primitives;

/// <summary>A flat, convex piece of a facet.</summary>
internal sealed class Patch(List<Vector3D> corners)
{
    /// <summary>Metres within which a corner counts as lying on a plane, and below which a patch is a mere line.</summary>
    public const double Hair = 1e-5;

    public Patch(Facet facet)
        : this([facet.A, facet.B, facet.C])
    {
    }

    public IReadOnlyList<Vector3D> Corners => corners;

    public Vector3D Centre
    {
        get
        {
            Vector3D sum = default;
            foreach (var corner in corners)
            {
                sum += corner;
            }

            return sum * (1.0 / corners.Count);
        }
    }

    public Box Bounds => Box.Around(CollectionsMarshal.AsSpan(corners));

    public IEnumerable<Facet> Facets =>
        Enumerable.Range(2, corners.Count - 2).Select(i => new Facet(corners[0], corners[i - 1], corners[i]));

    public double Area => Facets.Sum(facet => Math.Sqrt(facet.AreaVector.Dot(facet.AreaVector)));

    /// <summary>About its width, if it is a strip.</summary>
    public double Breadth => 2 * Area / corners.Select((corner, i) => corner.DistanceTo(corners[(i + 1) % corners.Count])).Sum();

    /// <summary>The part of a facet between two heights; null if there is none.</summary>
    public static Patch? Between(in Facet facet, double low, double high)
    {
        var up = Frame.Identity.Z;
        var bounds = facet.Bounds;
        return bounds.Max.Z < low || bounds.Min.Z > high
            ? null
            : new Patch(facet).Beyond(up * low, up)?.Beyond(up * high, up * -1);
    }

    /// <summary>The part on the side of a plane that its unit normal points to; null if there is none.</summary>
    public Patch? Beyond(Vector3D point, Vector3D normal)
    {
        var (low, high) = Span(point, normal);
        if (high <= Hair || low >= -Hair)
        {
            return high <= Hair ? null : this;
        }

        List<Vector3D> kept = new(corners.Count + 1);
        for (var i = 0; i < corners.Count; i++)
        {
            var from = corners[i];
            var to = corners[(i + 1) % corners.Count];
            var before = (from - point).Dot(normal);
            var after = (to - point).Dot(normal);
            if (before >= 0)
            {
                kept.Add(from);
            }

            if (before * after < 0)
            {
                kept.Add(from + ((to - from) * (before / (before - after))));
            }
        }

        return new(kept);
    }

    /// <summary>The part that a facet hides when both are seen along a direction; null if there is none.</summary>
    public Patch? Behind(Facet facet, Vector3D direction)
    {
        var part = (Patch?)this;
        var turn = Math.Sign(facet.AreaVector.Dot(direction));
        for (var i = 0; i < 3 && part is not null; i++)
        {
            part = (direction.Cross(facet[i + 1] - facet[i]) * turn).Normalized is { } inward
                ? part.Beyond(facet[i], inward)
                : null;
        }

        return part;
    }

    /// <summary>Pieces of it that none of the blades crosses.</summary>
    public IEnumerable<Patch> CutBy(List<Facet> blades)
    {
        Stack<(Patch Patch, int Next)>? open = null;
        var top = (Patch: this, Next: 0);
        do
        {
            var patch = top.Patch;
            var bounds = top.Patch.Bounds;
            for (var i = top.Next; i < blades.Count; i++)
            {
                var blade = blades[i];
                if (Boxes.Meet(bounds, blade.Bounds, Hair) && blade.Normal is { } normal
                    && patch.Span(blade.A, normal) is ( < -Hair, > Hair))
                {
                    (open ??= []).Push((patch.Beyond(blade.A, normal * -1)!, i + 1));
                    patch = patch.Beyond(blade.A, normal)!;
                    bounds = patch.Bounds;
                }
            }

            yield return patch;
        }
        while (open is not null && open.TryPop(out top));
    }

    /// <summary>The least and greatest height of its corners over a plane.</summary>
    public (double Low, double High) Span(Vector3D point, Vector3D normal)
    {
        var low = double.PositiveInfinity;
        var high = double.NegativeInfinity;
        foreach (var corner in corners)
        {
            var height = (corner - point).Dot(normal);
            low = double.MinNative(low, height);
            high = double.MaxNative(high, height);
        }

        return (low, high);
    }
}
