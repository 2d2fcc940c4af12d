using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Measuring;

/// <summary>Tells bodies that have one shape in one place, however each is cut into solids and triangles.</summary>
internal static class Duplicates
{
    /// <summary>Metres by which a copy may be off.</summary>
    private const double Slip = 0.005;

    /// <summary>Null if the meshes are too rough to tell.</summary>
    public static bool? OfTrueShapes(Body a, Body b)
    {
        var (excess, shortfall) = a.Deviation + b.Deviation;
        var error = Math.Max(excess, shortfall);
        if (!Boxes.Covers(a.Bounds, b.Bounds, Slip + error) || !Boxes.Covers(b.Bounds, a.Bounds, Slip + error))
        {
            return false;
        }

        if (Sheets.AreOneMesh(a, b))
        {
            return true;
        }

        if (double.IsFinite(error) && !AreWithin(a, b, Slip + error))
        {
            return false;
        }

        return error < Slip && AreWithin(a, b, Slip - error) ? true : null;
    }

    private static bool AreWithin(Body a, Body b, double margin) => Covers(a, b, margin) && Covers(b, a, margin);

    private static bool Covers(Body body, Body other, double margin)
    {
        bool IsCovered(Vector3D point) => body.Touches(point, margin) || body.Contains(point);

        return Boxes.Covers(body.Bounds, other.Bounds, margin) && Array.TrueForAll(other.Facets, facet =>
            IsCovered(facet.A) && IsCovered(facet.B) && IsCovered(facet.C) && IsCovered(facet.Centre));
    }
}
