using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Rooms;

namespace RuleCompiler.Geometry.Railings;

/// <summary>The gaps between the bars, posts and panels of a level railing.</summary>
internal static class Infill
{
    /// <summary>Metres of height under which a body is a handrail alone.</summary>
    private const double Lowest = 0.5;

    private static readonly double[] Heights = [0.3517, 0.5023, 0.6511];

    /// <summary>A line across the widest, of no length if there is none. Null if a level cut misses part of the body.</summary>
    public static (Vector3D From, Vector3D To)? WidestGap(Body body)
    {
        if (body.Bounds.Max.Z - body.Bounds.Min.Z < Lowest)
        {
            return null;
        }

        var ends = Outline.Of(body.Facets.Select(facet => facet.A));
        List<(Vector3D From, Vector3D To)> gaps = [];
        foreach (var height in Heights.Select(share => double.Lerp(body.Bounds.Min.Z, body.Bounds.Max.Z, share)))
        {
            var section = Silhouettes.At(body, height);
            if (section.IsEmpty || ends.Exists(end => section.NearestTo(end).DistanceTo(end) > TopRail.Reach))
            {
                return null;
            }

            var (from, to) = WidestAmong(section.Pieces());
            var lost = ((to - from).Normalized ?? default) * BareFaces.Hair;
            gaps.Add(((from - lost) with { Z = height }, (to + lost) with { Z = height }));
        }

        return gaps.MaxBy(LengthOf);
    }

    /// <summary>The longest step of the shortest tree that joins the pieces, which leads from bar to bar.</summary>
    private static (Vector3D From, Vector3D To) WidestAmong(List<Figure> pieces)
    {
        var boxes = pieces.ToDictionary(piece => piece, piece => piece.Bounds);
        var joined = pieces[0];
        var waiting = pieces.Skip(1).ToDictionary(piece => piece, piece => Between(joined, piece));
        var widest = (joined.Loops[0][0], joined.Loops[0][0]);
        while (waiting.Count > 0)
        {
            joined = waiting.MinBy(each => LengthOf(each.Value)).Key;
            waiting.Remove(joined, out var step);
            widest = LengthOf(step) > LengthOf(widest) ? step : widest;
            foreach (var (piece, known) in waiting.ToList())
            {
                if (Boxes.GapInPlan(boxes[joined], boxes[piece]) < LengthOf(known))
                {
                    var line = Between(joined, piece);
                    waiting[piece] = LengthOf(line) < LengthOf(known) ? line : known;
                }
            }
        }

        return widest;
    }

    private static (Vector3D From, Vector3D To) Between(Figure one, Figure other) =>
        one.Loops[0].Select(corner => (corner, other.NearestTo(corner)))
            .Concat(other.Loops[0].Select(corner => (corner, one.NearestTo(corner)))).MinBy(line => LengthOf(line));

    private static double LengthOf((Vector3D From, Vector3D To) line) => line.From.DistanceTo(line.To);
}
