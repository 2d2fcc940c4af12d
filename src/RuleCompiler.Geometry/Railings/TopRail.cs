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

    /// <summary>Rise per metre above which a rail no longer follows a flight of usual pitch, but drops to a post.</summary>
    public const double Steepest = 1.3;

    private const double Spacing = 0.04;

    /// <summary>Metres in plan within which the highest point stands for a rail's whole section.</summary>
    private const double Section = 0.07;

    /// <summary>Metres at each end in which a rail may return to a wall or a post.</summary>
    private const double Return = 0.2;

    private const double Lowest = 0.15;

    /// <summary>Metres in plan that weigh as much as one in height, in choosing among the floors near a rail.</summary>
    private const double Preference = 0.2;

    /// <summary>Metres in plan within which a floor is as near as any, as a finish that stops short of the posts is.</summary>
    private const double AtItsFoot = 0.15;

    /// <summary>The product of two gradients above which they are those of one stair.</summary>
    private const double Follows = 0.1;

    private readonly double _steepest;
    private readonly Cloud _top;

    public TopRail(IEnumerable<Facet> facets, double steepest = Steepest)
    {
        _steepest = steepest;
        var points = Pane.Among(facets, steepest).SelectMany(pane => pane.Edges).SelectMany(edge => edge.Stations(Spacing))
            .ToList();

        // The cells start at the rail, so that its height does not depend on where the building stands.
        var cells = points.GroupBy(point => CellOf(point - points[0]));
        _top = Unshaded(Unshaded([.. cells.Select(cell => cell.MaxBy(point => point.Z))], Spacing).Points, Reach);
    }

    /// <summary>From the floor up to the rail, where that is least. Null unless most of the rail has a floor.</summary>
    public Stretch? LeastHeightOver(Deck floors)
    {
        var heights = _top.Points.Select(point => HeightOf(point, floors)).OfType<Stretch>().ToDictionary(height => height.To);
        if (heights.Count == 0 || heights.Count < 0.7 * _top.Points.Count)
        {
            return null;
        }

        Stretch CrestAt(Vector3D point) =>
            WaysFrom(point, Section).Select(way => heights.GetValueOrDefault(way.To)).MaxBy(height => height.Rise);

        var crests = heights.Keys.Select(CrestAt).Distinct().OrderBy(crest => crest.Rise).ToList();
        return crests.FirstOrDefault(crest => !IsAtEnd(crest.To), crests[^1]);
    }

    /// <summary>Finely meshed bars give far more points than are needed. The highest of each cell is kept.</summary>
    private static (double X, double Y, double Z) CellOf(Vector3D point) =>
        (Math.Round(point.X / 0.015), Math.Round(point.Y / 0.015), Math.Round(point.Z / 0.5));

    /// <summary>Leaves out what lies well under something near it: lower rails, brackets, feet and drops.</summary>
    private Cloud Unshaded(List<Vector3D> points, double radius)
    {
        var tree = new BoxTree([.. points.Select(point => new Box(point, point))]);
        return new(points.FindAll(point => !tree.Any(new Shade(point, radius, _steepest))));
    }

    /// <summary>To the points of the rail around one, but not those of a storey above or below.</summary>
    private IEnumerable<Stretch> WaysFrom(Vector3D point, double radius) =>
        _top.WaysFrom(point, radius).Where(IsOnOneStorey);

    private static bool IsOnOneStorey(Stretch way) => Math.Abs(way.Rise) < 1;

    /// <summary>Whether the rail goes on in only one direction.</summary>
    private bool IsAtEnd(Vector3D point)
    {
        var ways = WaysFrom(point, 1.5 * Return).Where(way => way.Length >= Return).ToList();
        return ways.TrueForAll(way => way.Direction.Dot(ways[0].Direction) > 0.5);
    }

    /// <summary>Along the rail, pointing uphill. The faces of a round rail look every way, so they do not tell.</summary>
    private Vector3D GradientAt(Vector3D point)
    {
        var way = _top.LongestWayFrom(point, Return);
        return way.Length < Section ? default : way.Direction * (way.Rise / way.Length);
    }

    private Stretch? HeightOf(Vector3D point, Deck floors)
    {
        // At a stairwell, the floor above and the flight that climbs the other way are as near as the railing's own flight.
        var gradient = GradientAt(point);
        Footing? best = null;
        foreach (var pane in floors.Near(point, Reach))
        {
            var footing = FootingOn(pane, point, gradient);
            if (footing is { Distance: <= Reach, Height: > Lowest and < Tallest, Agreement: > -Follows }
                && (best is null || footing.Rank.CompareTo(best.Value.Rank) < 0))
            {
                best = footing;
            }
        }

        return best is { } found ? new(point with { Z = point.Z - found.Height }, point) : null;
    }

    private Footing FootingOn(Pane pane, Vector3D point, Vector3D gradient)
    {
        // A pitch line runs on below the first nosing. The narrow end of a winder is too steep to be drawn out.
        var nearest = pane.NearestTo(point);
        var level = pane.Gradient.Length() < _steepest ? Math.Min(nearest.Z, pane.Onto(point).Z) : nearest.Z;
        return new(new Stretch(nearest, point).Length, point.Z - level, pane.Gradient.Dot(gradient));
    }

    private readonly record struct Footing(double Distance, double Height, double Agreement)
    {
        /// <summary>The lower the better.</summary>
        public (bool IsOfOtherPitch, double Metres) Rank =>
            (Agreement < Follows, Math.Max(0, Distance - AtItsFoot) + (Preference * Height));
    }

    /// <summary>Seeks a point that is above one by more than a rail climbs.</summary>
    private readonly struct Shade(Vector3D point, double radius, double steepest) : IBoxSearch
    {
        private const double Play = 0.005;

        public bool Reaches(in Box box)
        {
            var gap = Boxes.GapInPlan(box, new(point, point));
            return gap <= radius && box.Max.Z - point.Z > Play + (steepest * gap) && box.Min.Z - point.Z < Tallest;
        }

        /// <summary>An item's box is the point itself, so it has been tried.</summary>
        public bool Finds(int item) => true;
    }

    /// <summary>Points that are searched by their place in plan.</summary>
    private sealed class Cloud(List<Vector3D> points)
    {
        public List<Vector3D> Points => points;

        private BoxTree Tree => field ??= new([.. points.Select(InPlan)]);

        public IEnumerable<Stretch> WaysFrom(Vector3D point, double radius) =>
            Tree.Near(InPlan(point), radius).Select(i => new Stretch(point, points[i])).Where(way => way.Length <= radius);

        public Stretch LongestWayFrom(Vector3D point, double radius)
        {
            var longest = new Stretch(point, point);
            foreach (var i in Tree.Near(InPlan(point), radius))
            {
                var way = new Stretch(point, points[i]);
                longest = way.Length > longest.Length && way.Length <= radius && IsOnOneStorey(way) ? way : longest;
            }

            return longest;
        }

        private static Box InPlan(Vector3D point) => new(point with { Z = 0 }, point with { Z = 0 });
    }
}
