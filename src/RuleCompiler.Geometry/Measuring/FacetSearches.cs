using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Measuring;

// The questions that a body puts to the tree of its facets.

internal readonly struct NearFacets(Facet[] facets, Box near, double margin, List<Facet> found) : IBoxSearch
{
    public bool Reaches(in Box box) => Boxes.Meet(box, near, margin);

    public bool Finds(int item)
    {
        found.Add(facets[item]);
        return false;
    }
}

/// <summary>Finds the facets that could cut one, as it reaches to both sides of their planes.</summary>
internal struct Blades(Facet[] facets, Facet cut) : IBoxSearch
{
    private readonly Box _bounds = cut.Bounds;

    public List<Facet>? Found { get; private set; }

    public readonly bool Reaches(in Box box) => Boxes.Meet(box, _bounds, Patch.Hair);

    public bool Finds(int item)
    {
        if (cut.Straddles(facets[item], Patch.Hair / 2))
        {
            (Found ??= []).Add(facets[item]);
        }

        return false;
    }
}

internal readonly struct FacetWithin(Facet[] facets, Vector3D centre, double radius) : IBoxSearch
{
    private readonly Box _centre = new(centre, centre);

    public bool Reaches(in Box box) => Boxes.Meet(box, _centre, radius);

    public bool Finds(int item) => facets[item].IsWithin(radius, centre);
}

internal readonly struct AnyFacetHit(Facet[] facets, Vector3D from, Vector3D to) : IBoxSearch
{
    private readonly Box _bounds = Boxes.Around(from, to);

    public bool Reaches(in Box box) => Boxes.Meet(box, _bounds, 0);

    public bool Finds(int item) => facets[item].IsHitBy(from, to);
}

internal struct FirstFacet(Facet[] facets, Vector3D from, Vector3D to) : IBoxSearch
{
    private readonly Box _bounds = Boxes.Around(from, to);

    /// <summary>How far along the segment it is, from 0 to 1.</summary>
    public double? Share { get; private set; }

    public readonly bool Reaches(in Box box) => Boxes.Meet(box, _bounds, 0);

    public bool Finds(int item)
    {
        if (facets[item].IsHitBy(from, to))
        {
            Share = Math.Min(Share ?? double.PositiveInfinity, facets[item].Crossing(from, to));
        }

        return false;
    }
}

/// <summary>Finds the solids that a segment leaves, as it crosses the faces of each an odd number of times.</summary>
internal struct Crossings(Facet[] facets, Range[] solids, Vector3D from, Vector3D to) : IBoxSearch
{
    private const int Bits = 64;

    private readonly Box _bounds = Boxes.Around(from, to);

    // Nearly all bodies have few solids, which take no memory this way.
    private ulong _firstSolids;
    private HashSet<int>? _laterSolids;

    public readonly bool LeavesAny => _firstSolids != 0 || _laterSolids?.Count > 0;

    public readonly bool LeavesAnyOf(in Crossings other) =>
        (_firstSolids & other._firstSolids) != 0 || (other._laterSolids is { } theirs && _laterSolids?.Overlaps(theirs) == true);

    public readonly bool Reaches(in Box box) => Boxes.Meet(box, _bounds, 0);

    public bool Finds(int item)
    {
        if (!facets[item].IsHitBy(from, to))
        {
            return false;
        }

        var solid = SolidOf(item);
        if (solid < Bits)
        {
            _firstSolids ^= 1UL << solid;
        }
        else if (!(_laterSolids ??= []).Add(solid))
        {
            _laterSolids.Remove(solid);
        }

        return false;
    }

    private readonly int SolidOf(int facet)
    {
        var solid = 0;
        while (solid < solids.Length && solids[solid].End.Value <= 3 * facet)
        {
            solid++;
        }

        return solid;
    }
}
