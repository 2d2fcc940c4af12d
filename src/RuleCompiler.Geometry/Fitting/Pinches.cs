using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Fitting;

/// <summary>A narrow stretch of a way.</summary>
/// <param name="Length">In metres, along the way.</param>
/// <param name="Zone">The floor that is narrow there.</param>
internal sealed record Pinch(double Length, Figure Zone);

/// <summary>
/// Finds the narrow stretches that one cannot avoid between some stops. The places for the centre of the narrowest body that
/// is allowed are cut into narrow and wide parts, and the longest narrow ones are left out while the stops stay joined.
/// </summary>
internal static class Pinches
{
    /// <summary>Metres by which a width may fall short of a limit that it was drawn at.</summary>
    private const double Noise = 2e-4;

    /// <summary>Null if no way of the least width joins the stops.</summary>
    /// <param name="floor">What is free.</param>
    /// <param name="stops">Two or more lines.</param>
    /// <param name="least">The width under which there is no way.</param>
    /// <param name="below">The width under which a way is narrow.</param>
    public static List<Pinch>? Between(Figure floor, IReadOnlyList<Vector3D[]> stops, double least, double below)
    {
        var radius = Math.Max(least - Noise, Noise) / 2;
        var centres = floor.GrownRound(-radius).Pieces()
            .Find(piece => stops.All(stop => Gap(piece, stop) <= radius + Circles.Reach));
        if (centres is null)
        {
            return null;
        }

        var zones = NarrowZones.Of(floor.Simplified(Noise / 4), 2 * radius, below - Noise);
        List<Part> parts =
        [
            .. centres.Except(zones).Pieces().Select(piece => new Part(piece, Pinch: null)),
            .. from zone in zones.Pieces()
               from piece in centres.Intersect(zone).Pieces()
               select new Part(piece, new(LengthOf(piece, centres), zone.Intersect(piece.Grown(radius)))),
        ];
        var ends = stops.Select(stop => parts.MinBy(part => Gap(part.Centres, stop))!).ToList();
        var neighbours = parts.SelectMany(part => Touching(part, parts), (part, other) => (part, other))
            .ToLookup(pair => pair.part, pair => pair.other);
        var open = parts.ToHashSet();
        foreach (var part in parts.Where(part => part.Pinch is not null).OrderByDescending(part => part.Pinch!.Length))
        {
            open.Remove(part);
            if (!AreJoined(ends, neighbours, open))
            {
                open.Add(part);
            }
        }

        return [.. parts.Where(open.Contains).Select(part => part.Pinch).OfType<Pinch>()];
    }

    /// <summary>The shortest line from one pinch to another; null unless there are two.</summary>
    public static (Vector3D From, Vector3D To)? LeastSpacing(IReadOnlyList<Pinch> pinches)
    {
        List<(Vector3D From, Vector3D To)> lines =
        [
            .. from one in pinches
               from other in pinches
               where !ReferenceEquals(one, other)
               from corner in one.Zone.Loops.SelectMany(loop => loop)
               select (corner, other.Zone.NearestTo(corner)),
        ];
        return lines.Count == 0 ? null : lines.MinBy(line => line.From.DistanceTo(line.To));
    }

    private static double Gap(Figure figure, Vector3D[] stop) =>
        stop.Append((stop[0] + stop[^1]) * 0.5).Min(point => figure.NearestTo(point).DistanceTo(point with { Z = 0 }));

    /// <summary>The mean of its two sides, which are those of its edges that lead into no other part.</summary>
    private static double LengthOf(Figure piece, Figure centres)
    {
        bool IsSide((Vector3D From, Vector3D To) edge)
        {
            var outward = (edge.To - edge.From).Cross(Frame.Identity.Z).Normalized ?? default;
            return !centres.Contains(((edge.From + edge.To) * 0.5) + (outward * Noise));
        }

        return piece.Edges.Where(IsSide).Sum(edge => edge.From.DistanceTo(edge.To)) / 2;
    }

    private static IEnumerable<Part> Touching(Part part, List<Part> parts)
    {
        var grown = part.Centres.Grown(Noise);
        return parts.Where(other => other != part && grown.Overlaps(other.Centres));
    }

    private static bool AreJoined(List<Part> ends, ILookup<Part, Part> neighbours, HashSet<Part> open)
    {
        List<Part> reached = [ends[0]];
        HashSet<Part> seen = [ends[0]];
        for (var i = 0; i < reached.Count; i++)
        {
            reached.AddRange(neighbours[reached[i]].Where(open.Contains).Where(seen.Add));
        }

        return ends.TrueForAll(end => open.Contains(end) && seen.Contains(end));
    }

    private sealed record Part(Figure Centres, Pinch? Pinch);
}
