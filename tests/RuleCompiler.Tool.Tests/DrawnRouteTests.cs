using RuleCompiler.Checker.Reports.Bcf;
using RuleCompiler.Checker.Reports.Html;
using RuleCompiler.Runtime.Reasons;

namespace RuleCompiler.Tool.Tests;

public sealed class DrawnRouteTests
{
    private static readonly Level Ground = new(0);
    private static readonly Level Upper = new(3);
    private static readonly EvidenceDrawer Drawer = new(new Sheet(default), [(Ground, 0), (Upper, 3)]);

    private static readonly EvidenceLine Downstairs =
        new("a.ifc", 1, "travel distance", "route", [(0, 0, 3), (2, 0, 3), (6, 0, 0), (9, 0, 0)]);

    [Fact]
    public void A_route_is_drawn_on_each_storey_and_its_stair_on_both() => Assert.Equal(
        [
            ("route", Upper, "M0 0L2000 0L6000 0"), ("route", Ground, "M2000 0L6000 0L9000 0"),
            ("start", Upper, "M0 0h1"), ("end", Ground, "M9000 0h1"),
        ],
        Drawer.Draw(Downstairs, Upper).Select(stroke => (stroke.Kind, stroke.Level, Sheet.LineData(stroke.Path))));

    [Fact]
    public void A_route_also_starts_on_the_plan_that_marks_its_room() =>
        Assert.Contains(Drawer.Draw(Downstairs, Ground), stroke => stroke.Kind == "start" && stroke.Level == Ground);

    [Fact]
    public void A_viewpoint_has_a_cross_of_three_lines_at_each_end_of_a_route() =>
        Assert.Equal(3 + 3 + 3, Segment.Of(Downstairs).Count());
}
