using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Measuring;

internal static class Contacts
{
    /// <summary>Square metres of contact below which an element only grazes a room.</summary>
    private const double LeastArea = 0.02;

    private const double Parallel = 0.95;

    /// <summary>Whether an element stands in a room, or face to face with it across no more than a gap.</summary>
    public static bool Bounds(Body element, Body room, double gap)
    {
        var area = 0.0;
        foreach (var face in room.FacetsNear(element.Bounds, gap))
        {
            if (face.Normal is { } normal && (area += AreaFacing(element, face, normal, gap)) > LeastArea)
            {
                return true;
            }
        }

        return Overlaps.Between(element, room);
    }

    private static double AreaFacing(Body element, Facet face, Vector3D normal, double gap)
    {
        return element.FacetsNear(face.Bounds, gap)
            .Where(facet => facet.Normal is { } own && Math.Abs(own.Dot(normal)) > Parallel)
            .Sum(facet => WithinGap(new Patch(facet).Behind(face, normal))?.Area ?? 0);

        Patch? WithinGap(Patch? patch) =>
            patch?.Beyond(face.A - (normal * gap), normal)?.Beyond(face.A + (normal * gap), normal * -1);
    }
}
