using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Rooms;

/// <summary>A line straight out from the edge of one floor to another.</summary>
/// <param name="From">On the edge.</param>
/// <param name="Outward">Of length 1.</param>
/// <param name="Gap">Metres to the other floor.</param>
internal readonly record struct Crossing(Vector3D From, Vector3D Outward, double Gap)
{
    public Vector3D At(double metres) => From + (Outward * metres);

    public Vector3D Middle => At(Gap / 2);
}

/// <summary>A stretch of a floor's edge that faces another floor, as its crossings in order.</summary>
internal sealed record Frontage(List<Crossing> Crossings)
{
    public double Width => Crossings.Zip(Crossings.Skip(1)).Sum(pair => (pair.Second.From - pair.First.From).Length());

    /// <summary>The floor between the two, reaching a little into each.</summary>
    public Figure Threshold(double lap) => Figure.OfAll(Crossings.Zip(Crossings.Skip(1), (a, b) =>
        (Vector3D[])[a.At(-lap), b.At(-lap), b.At(b.Gap + lap), a.At(a.Gap + lap)]));
}

/// <summary>Finds where floors face each other.</summary>
internal static class Frontages
{
    /// <summary>Metres between the lines that are tried. The ends of a stretch are then found by halving.</summary>
    private const double Spacing = 0.15;

    private const int Halvings = 8;

    /// <param name="floor">The floor whose edge is followed.</param>
    /// <param name="other">The floor that it may face.</param>
    /// <param name="reach">The widest gap, in metres.</param>
    /// <param name="counts">Whether a crossing is wanted, as one that no wall stops.</param>
    public static IEnumerable<Frontage> Between(Figure floor, Figure other, double reach, Func<Crossing, bool> counts)
    {
        List<Frontage> found = [];
        var bounds = other.Bounds;
        foreach (var (from, to) in floor.Edges)
        {
            var outward = (to - from).Cross(Frame.Identity.Z).Normalized ?? default;
            if (!MayFace(other, from, to, outward * (reach + 0.001)))
            {
                continue;
            }

            foreach (var stretch in Stretches((to - from).Length(), share => Try(from + ((to - from) * share), outward)))
            {
                Add(found, stretch);
            }
        }

        return found;

        Crossing? Try(Vector3D at, Vector3D outward) =>
            Boxes.GapInPlan(new(at, at), bounds) <= reach && other.EnteredAt(at + (outward * 1e-4), outward, reach) is { } gap
            && new Crossing(at, outward, gap) is var crossing && counts(crossing)
                ? crossing
                : null;
    }

    /// <summary>Whether a figure may reach into the strip before an edge, by their boxes.</summary>
    private static bool MayFace(Figure other, Vector3D from, Vector3D to, Vector3D depth)
    {
        var start = depth * 5e-5;
        var strip = Boxes.Around(Boxes.Around(from + start, to + start), Boxes.Around(from + depth, to + depth));
        return Boxes.Meet(strip, other.Bounds, 0);
    }

    /// <summary>A curved edge is many short ones, whose stretches join.</summary>
    private static void Add(List<Frontage> found, List<Crossing> stretch)
    {
        if (found is [.., var last] && (last.Crossings[^1].From - stretch[0].From).Length() < 0.005
            && last.Crossings[^1].Outward.Dot(stretch[0].Outward) > 0.7)
        {
            last.Crossings.AddRange(stretch);
        }
        else
        {
            found.Add(new(stretch));
        }
    }

    private static IEnumerable<List<Crossing>> Stretches(double length, Func<double, Crossing?> at)
    {
        var inset = Math.Min(0.25, 2e-4 / length);
        var steps = (int)Math.Min(Math.Ceiling(length / Spacing), 10_000);
        double ShareAt(int step) => double.Lerp(inset, 1 - inset, (double)step / steps);

        List<Crossing> stretch = [];
        for (var step = 0; step <= steps; step++)
        {
            if (at(ShareAt(step)) is { } crossing)
            {
                stretch.AddRange(stretch.Count == 0 && step > 0 ? End(ShareAt(step), ShareAt(step - 1), at) : []);
                stretch.Add(crossing);
            }
            else if (stretch.Count > 0)
            {
                yield return [.. stretch, .. End(ShareAt(step - 1), ShareAt(step), at)];
                stretch = [];
            }
        }

        if (stretch.Count > 0)
        {
            yield return stretch;
        }
    }

    /// <summary>
    /// The last crossing on the way from a share that has one to a share that has none, if there is any between.
    /// </summary>
    private static Crossing[] End(double inside, double outside, Func<double, Crossing?> at)
    {
        Crossing[] last = [];
        for (var i = 0; i < Halvings; i++)
        {
            var middle = (inside + outside) / 2;
            if (at(middle) is { } crossing)
            {
                last = [crossing];
                inside = middle;
            }
            else
            {
                outside = middle;
            }
        }

        return last;
    }
}
