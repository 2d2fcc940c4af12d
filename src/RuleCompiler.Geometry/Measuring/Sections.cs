using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Measuring;

/// <summary>The section of a sweep, square to its axis.</summary>
/// <param name="Reach">That of the section, where it is at the start.</param>
/// <param name="Axes">Those of the tightest rectangle around it.</param>
internal sealed record Section(Reach Reach, Frame Axes)
{
    public Estimate Width => Estimate.Max(Reach.Across(Axes.X), Reach.Across(Axes.Y));

    public (Estimate One, Estimate Other) SidesOf(Reach reach) => (reach.Across(Axes.X), reach.Across(Axes.Y));
}

internal static class Sections
{
    private const int EdgesTried = 4;

    public static Section Of(Run run)
    {
        var start = run.Frame.Place(run.Start) with { Origin = default };
        var along = run.Axis.IsStraight ? run.Frame.Rotate(run.Axis.Points[1] - run.Axis.Points[0]) : start.X.Cross(start.Y);
        var reach = SweptForms.ReachOf(run.Section).Placed(start);

        // A standard profile is drawn along its own axes; any other may be drawn turned.
        var edges = run.Section.Where(_ => !run.IsProfile).Select(region => region.Loops[0])
            .SelectMany(loop => loop.Select((corner, i) => start.Rotate(loop[(i + 1) % loop.Count] - corner)))
            .OrderByDescending(vector => vector.Length()).Take(EdgesTried);
        var frames = edges.Prepend(start.X).Select(edge => Frame.FromAxes(default, along, edge));
        return new(reach, Extents.Tightest(frames, frame => reach.Across(frame.X).Most * reach.Across(frame.Y).Most));
    }
}
