using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Fitting;

/// <summary>The outcome of a search for a place.</summary>
/// <param name="Found">Null if none was.</param>
/// <param name="IsSettled">Whether it found one, or proved that there is none.</param>
internal sealed record Placing(Rectangle? Found, bool IsSettled = true);

/// <summary>
/// Looks for a place for a rectangle, anywhere and any way round. One turn is settled exactly. A span of turns is ruled out
/// when not even the part that the rectangle covers at all of them has a place, and is halved otherwise.
/// </summary>
internal static class RectangleSearch
{
    /// <summary>The spans of turns that are tried before giving up.</summary>
    private const int Effort = 400;

    private const int EdgesTried = 6;

    public static Placing Anywhere(Figure floor, double length, double width, int effort = Effort)
    {
        var wanted = new Rectangle(default, Frame.Identity.X, length, width);
        var usable = Figure.Union(floor.Pieces().Where(piece => piece.Area >= (length - 0.001) * (width - 0.001)));
        if (!Circles.Admit(usable, [], Math.Min(length, width) - Rectangle.Slack))
        {
            return new(Found: null);
        }

        var square = TurnsOfEdges(usable).Select(turn => Place(usable, Turned(wanted, turn)));
        return square.FirstOrDefault(found => found is not null) is { } first ? new(first) : AtAnyTurn(usable, wanted, effort);
    }

    private static Placing AtAnyTurn(Figure floor, Rectangle wanted, int effort)
    {
        var all = wanted.Length == wanted.Width ? Math.PI / 2 : Math.PI;
        var spans = new Queue<(double Middle, double Spread)>([(all / 2, all / 2)]);
        for (var tried = 0; tried < effort && spans.TryDequeue(out var span); tried++)
        {
            var turned = Turned(wanted, span.Middle);
            var sine = Math.Sin(span.Spread);
            var common = turned with
            {
                Length = turned.Length - (turned.Width * sine),
                Width = turned.Width - (turned.Length * sine),
            };
            if (Math.Min(common.Length, common.Width) > 2 * Rectangle.Slack && CentresOf(floor, common).IsEmpty)
            {
                continue;
            }

            if (Place(floor, turned) is { } found)
            {
                return new(found);
            }

            var half = span.Spread / 2;
            spans.Enqueue((span.Middle - half, half));
            spans.Enqueue((span.Middle + half, half));
        }

        return new(null, IsSettled: spans.Count == 0);
    }

    /// <summary>A rectangle that only just fits lies along an edge, which halving would never hit.</summary>
    private static IEnumerable<double> TurnsOfEdges(Figure floor) => floor.Edges.Select(edge => edge.To - edge.From)
        .OrderByDescending(edge => edge.Length()).Select(edge => (Math.Atan2(edge.Y, edge.X) + Math.Tau) % (Math.PI / 2))
        .DistinctBy(turn => Math.Round(turn, 4)).Take(EdgesTried).SelectMany(turn => (double[])[turn, turn + (Math.PI / 2)]);

    private static Rectangle Turned(Rectangle rectangle, double radians) =>
        rectangle with { Axis = new(Math.Cos(radians), Math.Sin(radians), 0) };

    private static Rectangle? Place(Figure floor, Rectangle rectangle) => CentresOf(floor, rectangle).Pieces()
        .Select(piece => rectangle with { Centre = piece.InnerPoint() })
        .FirstOrDefault(placed => placed.Less(2 * Rectangle.Slack).Figure.Except(floor).IsEmpty);

    private static Figure CentresOf(Figure floor, Rectangle rectangle)
    {
        var eased = rectangle.Less(Rectangle.Slack);
        return floor.Except(Figure.OfAll(floor.Edges.Select(edge => eased.Swept(edge.From, edge.To))));
    }
}
