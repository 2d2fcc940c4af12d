using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Decks;

/// <summary>The free height between a surface and the triangles over it.</summary>
internal static class Clearance
{
    /// <summary>Metres. What only grazes the surface in plan is beside it.</summary>
    private const double Graze = 0.002;

    /// <summary>From the surface up to the nearest triangle that gets above a height; null if none does.</summary>
    public static Stretch? Least(IEnumerable<Pane> surface, Func<Box, IEnumerable<Facet>> facetsIn, double above)
    {
        var gaps =
            from pane in surface
            from facet in facetsIn(Above(pane.Facet.Bounds))
            where Math.Abs(facet.AreaVector.Z) > 1e-9
            select Gap(pane, facet, above);
        return gaps.OrderBy(gap => gap?.Rise ?? double.MaxValue).FirstOrDefault();
    }

    public static Box Above(Box box) => box with { Max = box.Max with { Z = box.Max.Z + 1000 } };

    private static Stretch? Gap(Pane pane, Facet facet, double above)
    {
        if (new Patch(facet).Behind(pane.Facet, Frame.Identity.Z) is not { Breadth: > Graze } part)
        {
            return null;
        }

        var gaps = part.Corners.Select(corner => new Stretch(pane.Onto(corner), corner)).ToList();
        var least = gaps.MinBy(gap => gap.Rise);
        if (gaps.Max(gap => gap.Rise) <= above)
        {
            return null;
        }

        return least.Rise < 0 ? least with { To = least.From } : least;
    }
}
