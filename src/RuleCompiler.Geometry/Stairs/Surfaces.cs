using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Stairs;

/// <summary>Finds what can be stood on in a mesh. Exports wind faces either way, so an underside is known by its cover.</summary>
internal static class Surfaces
{
    /// <summary>What lies this closely under another level face is its underside, or is hidden by a nosing.</summary>
    private const double CoverHeight = 0.5;

    /// <summary>The cosine of 2.5°, which allows for a fall that sheds water.</summary>
    private const double Level = 0.999;

    /// <summary>Half of the widest joint, or gap between slats, within one tread.</summary>
    private const double HalfJoint = 0.008;

    /// <summary>Half of the least breadth of a tread. The tops of stringers, risers and handrails are narrower.</summary>
    private const double HalfBreadth = 0.04;

    private const double LeastArea = 0.03;
    private const double Straightness = 0.0001;

    /// <summary>Faces that end flush leave strips up to this wide.</summary>
    private const double Sliver = 0.002;

    private static readonly Vector3D[] Compass = [new(0.8, 0.6, 0), new(-0.6, 0.8, 0), new(-0.8, -0.6, 0), new(0.6, -0.8, 0)];

    /// <summary>From the lowest up.</summary>
    public static List<Surface> Of(IReadOnlyList<Body> bodies)
    {
        var faces = Levels(bodies).SelectMany(Faces).ToList();
        var uncovered = faces.SelectMany(face => Uncovered(face, faces));
        return [.. uncovered.Where(surface => !bodies.Any(body => IsBottomOf(body, surface)))];
    }

    /// <summary>The air between two sheets counts as inside, so the body must close it in at the sides too.</summary>
    private static bool IsBottomOf(Body body, Surface surface)
    {
        var point = surface.Inside + new Vector3D(0, 0, 0.02);
        var span = body.Bounds.Min.DistanceTo(body.Bounds.Max);
        return body.Contains(point) && Array.TrueForAll(Compass, way => body.IsHitBy(point, point + (way * span)));
    }

    private static bool IsLevel(Facet facet) => facet.Normal is { } normal && Math.Abs(normal.Z) > Level;

    private static List<List<Facet>> Levels(IReadOnlyList<Body> bodies)
    {
        List<List<Facet>> levels = [];
        var top = double.NegativeInfinity;
        foreach (var facet in bodies.SelectMany(body => body.Facets).Where(IsLevel).OrderBy(facet => facet.Bounds.Min.Z))
        {
            if (facet.Bounds.Min.Z > top + Body.Tolerance)
            {
                levels.Add([]);
            }

            levels[^1].Add(facet);
            top = Math.Max(top, facet.Bounds.Max.Z);
        }

        return levels;
    }

    private static IEnumerable<Surface> Faces(List<Facet> level)
    {
        if (level.Sum(facet => Math.Abs(facet.AreaVector.Z)) < LeastArea)
        {
            return [];
        }

        var height = level.MaxBy(facet => Math.Abs(facet.AreaVector.Z)).Bounds.Max.Z;
        var joined = Figure.Of(level).Simplified(Straightness).Grown(HalfJoint).Simplified(Straightness).Grown(-HalfJoint);
        return joined.Pieces().Where(IsBroad).Select(piece => new Surface(piece, height));
    }

    private static IEnumerable<Surface> Uncovered(Surface face, List<Surface> faces)
    {
        var covers = faces.Where(other => other.Height > face.Height && other.Height <= face.Height + CoverHeight);
        var free = face.Plan.Except(Figure.Union(covers.Select(cover => cover.Plan))).WithoutSlivers(Sliver);

        // The holes that balusters leave are filled.
        return free.Pieces().Where(IsBroad)
            .SelectMany(piece => Figure.Of(piece.Loops[0]).Simplified(Straightness).Pieces().Where(IsBroad))
            .Select(piece => new Surface(piece, face.Height));
    }

    private static bool IsBroad(Figure piece) => piece.Area >= LeastArea && !piece.Grown(-HalfBreadth).IsEmpty;
}
