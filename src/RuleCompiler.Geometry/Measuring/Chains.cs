using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Measuring;

/// <summary>Measures a bar that is swept round bends, or made of several sweeps end to end.</summary>
internal static class Chains
{
    /// <summary>Ends are compared in pairs, so more sweeps are measured as a mesh.</summary>
    private const int MostRuns = 2000;

    private const double Parallel = 0.9999;

    /// <summary>Null if the sweeps make no one line, nor a bundle of like lines.</summary>
    public static BarSize? Measure(IReadOnlyList<Run> runs, BarKind kind)
    {
        if (runs.Count is 0 or > MostRuns)
        {
            return null;
        }

        List<Link> links = [.. runs.Select(run => new Link(run, run.PlacedAxis, Sections.Of(run).Width))];
        var isStraight = links.TrueForAll(link => IsAlong(link.Axis, links[0].Axis));

        // The ends of a straight bar's pieces may be cut askew, or have plates on them, which its box allows for.
        if (isStraight && kind != BarKind.Reinforcement && runs.Any(run => run.IsAltered))
        {
            return null;
        }

        if (links.Exists(link => link.IsSideways && (isStraight || kind != BarKind.Conduit)))
        {
            return null;
        }

        List<BarSize> chains = [];
        while (links.Count > 0)
        {
            chains.Add(TakeChain(links));
        }

        // Straight lines side by side are the plates of one section, unless they are a set of bars.
        var isBundle = (kind == BarKind.Reinforcement || runs.Any(run => !run.Axis.IsStraight))
            && chains.TrueForAll(chain => Math.Abs(chain.Length.Most - chains[0].Length.Most) <= Body.Tolerance);
        return chains.Count == 1 || isBundle
            ? new(chains[0].Length, chains.Select(chain => chain.Width).Aggregate(Estimate.Max))
            : null;
    }

    private static bool IsAlong(Spine one, Spine other) => one.IsStraight && other.IsStraight
        && one.Direction is { } first && other.Direction is { } second && Math.Abs(first.Dot(second)) > Parallel;

    /// <summary>Removes the first link, and those that go on from either end of it.</summary>
    private static BarSize TakeChain(List<Link> links)
    {
        var first = links[0];
        links.RemoveAt(0);
        var length = first.Axis.Length;
        var width = first.Width;
        foreach (var start in first.Ends)
        {
            var last = first;
            var end = start;
            while (Next(links, last, end) is { } next)
            {
                links.Remove(next);
                var ends = next.Ends.OrderBy(point => point.DistanceTo(end)).ToList();

                // Where two pieces butt at a corner, their axes stop short of it or run past it.
                var gap = ends[0].DistanceTo(end);
                length += next.Axis.Length + (gap <= Body.Tolerance ? default : Estimate.Between(-2 * gap, 2 * gap));
                width = Estimate.Max(width, next.Width);
                last = next;
                end = ends[1];
            }
        }

        return new(length, width);
    }

    private static Link? Next(List<Link> links, Link last, Vector3D end)
    {
        return links.Where(link => Gap(link) <= WidestGap(link) && !last.Ends.All(point => link.GapTo(point) <= WidestGap(link)))
            .MinBy(Gap);

        double Gap(Link link) => link.GapTo(end);

        double WidestGap(Link link) => last.Axis.IsStraight && link.Axis.IsStraight && !IsAlong(last.Axis, link.Axis)
            ? 0.75 * Math.Min(last.Width.Most, link.Width.Most)
            : Body.Tolerance;
    }

    private sealed record Link(Run Run, Spine Axis, Estimate Width)
    {
        public Vector3D[] Ends { get; } = [Axis.Points[0], Axis.Points[^1]];

        /// <summary>Whether it may be a plate, or a piece that is extruded across the bar.</summary>
        public bool IsSideways => Axis.IsStraight && !Run.IsProfile && Axis.Length.Most < Width.Most;

        public double GapTo(Vector3D point) => Math.Min(Ends[0].DistanceTo(point), Ends[1].DistanceTo(point));
    }
}
