using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Extraction;

namespace RuleCompiler.Ifc.Tests.Measuring;

public class OverlapTests
{
    private const string Passes = "rel:passesThrough";

    private readonly Scene _scene = new();
    private readonly string _wall;

    public OverlapTests() => _wall = _scene.Box("Wall", (0, 0, 0), (4, 0.2, 3));

    [Theory]
    [InlineData(0.25)]
    [InlineData(0.35)]
    public void The_faces_between_the_solids_of_an_opening_are_no_wall(double firstWidth)
    {
        var pipe = _scene.Box("PipeSegment", (1.2, -1, 1.2), (0.1, 2, 0.1));
        var halves = (string[])[_scene.Solid((1, 0, 1), (firstWidth, 0.2, 0.5)), _scene.Solid((1.25, 0, 1), (0.25, 0.2, 0.5))];
        _scene.Cut(_wall, _scene.Add("OpeningElement", halves));

        Assert.Equal("no", Verdict(pipe));
        Assert.Equal($"{_wall} 0.2", Measure(ProximityKind.Distance, "Wall").Near(pipe, ProximityKind.Distance));
    }

    [Fact]
    public void Openings_that_share_a_reveal_keep_it()
    {
        var pipe = _scene.Box("PipeSegment", (1.9, -1, 1.1), (0.1, 2, 0.1));
        _scene.Opening(_wall, (0.5, 0, 1), (2.5, 0.2, 1));
        _scene.Opening(_wall, (1, 0, 1), (2.5, 0.2, 1));

        Assert.Equal($"{_wall} 0.1", Measure(ProximityKind.Distance, "Wall").Near(pipe, ProximityKind.Distance));
    }

    [Fact]
    public void An_opening_for_reference_is_not_cut_out()
    {
        var pipe = _scene.Box("PipeSegment", (1.2, -1, 1.2), (0.1, 2, 0.1));
        _scene.Cut(_wall, _scene.AddAs("Reference", "OpeningElement", _scene.Solid((1, 0, 1), (0.5, 0.2, 0.5))));

        Assert.Equal("yes", Verdict(pipe));
    }

    [Fact]
    public void An_opening_without_a_shape_may_be_where_the_pipe_is()
    {
        var crossing = _scene.Box("PipeSegment", (1.2, -1, 1.2), (0.1, 2, 0.1));
        var clear = _scene.Box("PipeSegment", (1.2, 1, 1.2), (0.1, 2, 0.1));
        _scene.Cut(_wall, _scene.Model.Add("OpeningElement"));

        Assert.Equal(("maybe", "no"), (Verdict(crossing), Verdict(clear)));
    }

    [Fact]
    public void An_opening_is_met_only_by_a_rule_that_names_it()
    {
        var pipe = _scene.Box("PipeSegment", (1.2, -1, 1.2), (0.1, 2, 0.1));
        var opening = _scene.Opening(_wall, (1, 0, 1), (0.5, 0.2, 0.5));

        Assert.Equal("", Measure(ProximityKind.Overlap, "Element")[pipe, Passes]);
        Assert.Equal(opening, Measure(ProximityKind.Overlap, "OpeningElement")[pipe, Passes]);
    }

    [Theory]
    [InlineData(0.3, 0.3, "no")]
    [InlineData(0.05, 0.05, "no")]
    [InlineData(0.305, 0.3, "yes")]
    public void A_pipe_fits_a_hole_of_its_own_size_however_both_are_faceted(double radius, double hole, string verdict)
    {
        var pipe = _scene.Add("PipeSegment", _scene.Round((1, -1, 1), radius, 2, degrees: 7));
        _scene.Cut(_wall, _scene.Add("OpeningElement", _scene.Round((1, 0, 1), hole, 0.2)));

        Assert.Equal(verdict, Verdict(pipe));
    }

    [Fact]
    public void An_overlap_that_coarse_facets_hide_is_found()
    {
        // Two corners of the coarse section straddle the wall's end, 1.9 mm short of where the pipe reaches.
        var pipe = _scene.Add("PipeSegment", _scene.Round((4.0982, -1, 1), 0.1, 2, degrees: 11.25));

        Assert.NotEqual("no", Verdict(pipe));
    }

    [Fact]
    public void A_distance_to_facets_is_a_range_around_the_true_one()
    {
        var pipe = _scene.Add("PipeSegment", _scene.Round((4.3, -1, 1), 0.1, 2, degrees: 11.25));

        var (least, most) = Measure(ProximityKind.Distance, "Wall").BoundsOf(pipe, ProximityKind.Distance);

        Assert.InRange(least, 0.199, 0.2);
        Assert.InRange(most, 0.2, 0.201);
    }

    [Theory]
    [InlineData(0.0006, 0, true)]
    [InlineData(0.002, 0, true)]
    [InlineData(0.001, 2, true)]
    [InlineData(0.001, 3, false)]
    [InlineData(0.001, 2.9995, false)]
    public void Ducts_of_thin_sheet_pass_through_each_other_where_they_coincide(double sheet, double shift, bool passes)
    {
        var one = _scene.Add("PipeSegment", _scene.Round((9, 0, 1), 0.1, 3, wall: sheet));
        var other = _scene.Add("PipeSegment", _scene.Round((9, shift, 1), 0.1, 3, wall: sheet));

        Assert.Equal(passes ? "yes" : "no", Verdict(one, "PipeSegment"));
        Assert.Equal(passes ? one : "", Measure(ProximityKind.Overlap, "PipeSegment")[other, Passes]);
    }

    [Fact]
    public void A_wall_without_a_shape_may_meet_only_what_is_near_its_storey()
    {
        var low = _scene.Box("PipeSegment", (9, 0, 1), (0.1, 2, 0.1));
        var high = _scene.Box("PipeSegment", (9, 0, 10), (0.1, 2, 0.1));
        _scene.Storey(0, _scene.Model.Add("Wall"));
        _scene.Storey(3);
        _scene.Storey(6);

        Assert.Equal(("maybe", "no"), (Verdict(low), Verdict(high)));
    }

    [Theory]
    [InlineData(0.18, 0.1, 0, false)]
    [InlineData(0.175, 0.1, 0, false)]
    [InlineData(0.17, 0.1, 0, true)]
    [InlineData(0.05, 0.01, 0, true)]
    [InlineData(0.19, 0.1, 20, false)]
    public void An_overlap_is_as_deep_as_the_shortest_move_that_ends_it(double y, double side, double degrees, bool isDeep)
    {
        var pipe = _scene.Box("PipeSegment", (1, y, 1), (2, side, side), degrees);
        var plan = new PlanBuilder().AddProximity(new(ProximityKind.Overlap, "PipeSegment", "Wall") { Depth = 0.025 }).Build();

        Assert.Equal(
            isDeep ? _wall : "", _scene.Model.Extract(PlanText.Parse(PlanText.Print(plan)))[pipe, "rel:passesThrough-25"]);
    }

    [Theory]
    [InlineData(0.002, 2, true)]
    [InlineData(0.02, 2, false)]
    [InlineData(0, 1.5, false)]
    public void A_duplicate_has_the_same_shape_in_the_same_place_however_it_is_cut(double shift, double second, bool isDuplicate)
    {
        var other =
            _scene.Add("Wall", _scene.Solid((shift, 0, 0), (2, 0.2, 3)), _scene.Solid((2 + shift, 0, 0), (second, 0.2, 3)));
        var plan = new PlanBuilder().AddProximity(new(ProximityKind.Duplicate, "Wall", "Wall")).Build();

        Assert.Equal(isDuplicate ? other : "", _scene.Model.Extract(plan)[_wall, "rel:isDuplicateOf"]);
    }

    [SharedFact]
    public void The_windows_of_a_real_house_sit_in_their_openings()
    {
        var plan = new PlanBuilder().AddProximity(new(ProximityKind.Overlap, "Window", "Wall")).Build();

        var graph = ModelExtractor.Extract([Repository.Shared("models/AC20-FZK-Haus.ifc")], plan).Graph;

        Assert.DoesNotContain(graph.Triples, triple => triple.Predicate.Text.EndsWith("passesThrough", StringComparison.Ordinal));
    }

    private string Verdict(string pipe, string other = "Wall")
    {
        var facts = Measure(ProximityKind.Overlap, other);
        if (facts[pipe, Passes] != "")
        {
            return "yes";
        }

        return facts.HiddenFrom(pipe, Edge.PassesThrough) == "" ? "no" : "maybe";
    }

    private Facts Measure(ProximityKind kind, string other) => _scene.Model.Extract(
        new PlanBuilder().ReadRanges().AddProximity(new(kind, "PipeSegment", other)).AddEdges(Edge.PassesThrough).Build());
}
