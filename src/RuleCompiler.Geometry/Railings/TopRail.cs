using RuleCompiler.Geometry.Decks;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Railings;

/// <summary>The upper edge of a railing, as points close together, and its height above what one walks on.</summary>
internal sealed class TopRail
{
    /// <summary>Metres in plan between a railing and the floor or flight that it belongs to.</summary>
    public const double Reach = 0.35;

    /// <summary>Metres above a floor beyond which a railing is that of another.</summary>
    public const double Tallest = 2.2;

    /// <summary>Rise per metre above which a rail no longer follows a flight, but drops to a post or the floor.</summary>
    public const double Steepest = 1.3;

    private const double Spacing = 0.04;

    /// <summary>Metres in plan within which the highest point stands for a rail's whole section.</summary>
    private const double Section = 0.07;

    /// <summary>Metres at each end in which a rail may return to a wall or a post.</summary>
    private const double Return = 0.2;

    private const double Lowest = 0.15;

    /// <summary>Metres in plan that weigh as much as one in height, in choosing among the floors near a rail.</summary>
    private const double Preference = 0.2;

    private readonly List<Spot> _spots;

    public TopRail(IEnumerable<Facet> facets)
    {
        var all = Pane.Among(facets, Steepest)
            .SelectMany(pane => pane.Edges.SelectMany(edge => edge.Stations(Spacing)), (pane, at) => new Spot(at, pane.Gradient));

        // Neighbouring triangles give the same points again.
        var distinct = all.DistinctBy(spot => (Math.Round(spot.At.X * 200), Math.Round(spot.At.Y * 200), Math.Round(spot.At.Z * 2000)));
        _spots = Unshaded(Unshaded([.. distinct], Spacing), Reach);
    }

    /// <summary>From the floor up to the rail, where that is least. Null unless most of the rail has a floor.</summary>
    public Stretch? LeastHeightOver(Deck floors)
    {
        var heights = _spots.Select(spot => HeightOf(spot, floors)).OfType<Stretch>().ToList();
        if (heights.Count == 0 || heights.Count < 0.7 * _spots.Count)
        {
            return null;
        }

        var tree = TreeOf(heights.Select(height => height.To));
        IEnumerable<Stretch> Around(Stretch height, double radius) => Within(tree, height.To, radius).Select(i => heights[i])
            .Where(other => new Stretch(height.To, other.To).Length <= radius && Math.Abs(other.To.Z - height.To.Z) < 1);

        var crests = heights.Select(height => Around(height, Section).MaxBy(near => near.Rise)).Distinct()
            .OrderBy(crest => crest.Rise).ToList();
        return crests.FirstOrDefault(crest => !IsAtEnd(crest.To, Around(crest, 1.5 * Return).Select(other => other.To)), crests[^1]);
    }

    /// <summary>Whether the rail goes on in only one direction.</summary>
    private static bool IsAtEnd(Vector3D point, IEnumerable<Vector3D> neighbours)
    {
        var ways = neighbours.Select(other => new Stretch(point, other)).Where(way => way.Length >= Return).ToList();
        return ways.TrueForAll(way => way.Direction.Dot(ways[0].Direction) > 0.5);
    }

    /// <summary>Leaves out what lies well under something near it: lower rails, brackets, feet and drops.</summary>
    private static List<Spot> Unshaded(List<Spot> spots, double radius)
    {
        if (spots.Count == 0)
        {
            return spots;
        }

        var tree = TreeOf(spots.Select(spot => spot.At));
        return spots.FindAll(spot => !Within(tree, spot.At, radius).Exists(i => Shades(spots[i].At, spot.At)));

        bool Shades(Vector3D upper, Vector3D lower) => new Stretch(upper, lower).Length is var apart && apart <= radius
            && upper.Z - lower.Z > 0.005 + (Steepest * apart) && upper.Z - lower.Z < Tallest;
    }

    private static Stretch? HeightOf(Spot spot, Deck floors)
    {
        // At a stairwell, the flight that climbs the other way is as near as the railing's own.
        var ways = floors.Near(spot.At, Reach).Where(pane => pane.Gradient.Dot(spot.Gradient) > -0.05)
            .Select(pane => new Stretch(pane.NearestTo(spot.At), spot.At))
            .Where(way => way.Length <= Reach && way.Rise is > Lowest and < Tallest).ToList();
        if (ways.Count == 0)
        {
            return null;
        }

        var floor = ways.MinBy(way => way.Length + (Preference * way.Rise)).From;
        return new(spot.At with { Z = floor.Z }, spot.At);
    }

    private static BoxTree TreeOf(IEnumerable<Vector3D> points) =>
        new([.. points.Select(point => point with { Z = 0 }).Select(point => new Box(point, point))]);

    private static List<int> Within(BoxTree tree, Vector3D point, double radius) =>
        tree.Near(new(point with { Z = 0 }, point with { Z = 0 }), radius);

    private readonly record struct Spot(Vector3D At, Vector3D Gradient);
}
