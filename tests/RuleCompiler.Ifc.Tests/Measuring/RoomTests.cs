using System.Text;
using System.Text.RegularExpressions;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Extraction;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Tests.Measuring;

public partial class RoomTests
{
    private const string Bounds = "rel:hasBoundaryElement";
    private const string Holds = "rel:isContaining";

    private readonly Scene _scene = new();
    private readonly string _left;
    private readonly string _right;
    private readonly string _facade;

    public RoomTests()
    {
        (_left, _right) = (_scene.Box("Space", (0, 0, 0), (4, 4, 2.5)), _scene.Box("Space", (4.1, 0, 0), (4, 4, 2.5)));
        _facade = _scene.Box("Wall", (0, -0.6, 0), (8.1, 0.6, 3));
    }

    [Fact]
    public void A_window_deep_in_a_thick_wall_bounds_its_room_and_not_the_one_next_door()
    {
        var window = _scene.Box("Window", (3, -0.6, 1), (1, 0.05, 1));
        _scene.Opening(_facade, (3, -2, 1), (1, 4, 1), window);

        var facts = _scene.Model.Extract(Plan("Window"));

        Assert.Equal((window, ""), (facts[_left, Bounds], facts[_right, Bounds]));
        Assert.Equal(
            ("Window", ""), (facts[_right, "derived:hasBoundaryElement"], facts.HiddenFrom(_right, Edge.HasBoundaryElement)));
    }

    [Fact]
    public void A_skylight_is_a_window_of_the_room_below_only()
    {
        var (roof, terrace) = (_scene.Box("Slab", (0, 0, 2.5), (8, 4, 0.3)), _scene.Box("Space", (0, 0, 2.8), (8, 4, 2)));
        var skylight = _scene.Box("Window", (1, 1, 2.8), (1, 1, 0.1));
        _scene.Opening(roof, (1, 1, 2.5), (1, 1, 0.3), skylight);

        var facts = _scene.Model.Extract(Plan("Window"));

        Assert.Equal((skylight, ""), (facts[_left, Bounds], facts[terrace, Bounds]));
    }

    [Fact]
    public void A_door_with_no_host_bounds_the_rooms_on_both_sides()
    {
        var door = _scene.Box("Door", (4.02, 1, 0), (0.05, 0.9, 2));

        var facts = _scene.Model.Extract(Plan("Door"));

        Assert.Equal((door, door), (facts[_left, Bounds], facts[_right, Bounds]));
    }

    [Fact]
    public void A_ribbon_window_bounds_every_room_along_it_on_both_storeys()
    {
        var rooms =
            Enumerable.Range(0, 12).Select(i => _scene.Box("Space", (20 + (i % 6 * 2), 0, i / 6 * 3), (1.9, 4, 2.5))).ToList();
        var window = _scene.Box("Window", (20, -0.2, 1), (11.9, 0.05, 4));
        _scene.Opening(_scene.Box("Wall", (20, -0.3, 0), (12, 0.3, 6)), (20, -0.3, 1), (11.9, 0.3, 4), window);

        var facts = _scene.Model.Extract(Plan("Window"));

        Assert.All(rooms, room => Assert.Equal(window, facts[room, Bounds]));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_window_in_an_outer_leaf_bounds_the_room_only_if_the_inner_leaf_is_cut(bool isCut)
    {
        var window = _scene.Box("Window", (1, -0.7, 1), (1, 0.05, 1));
        _scene.Opening(_scene.Box("Wall", (0, -0.75, 0), (8, 0.15, 3)), (1, -0.75, 1), (1, 0.15, 1), window);
        _scene.Opening(_facade, (isCut ? 1 : 6, -0.6, 1), (1, 0.6, 1));

        Assert.Equal(isCut ? window : "", _scene.Model.Extract(Plan("Window"))[_left, Bounds]);
    }

    [Fact]
    public void A_door_does_not_serve_the_room_behind_a_solid_wall()
    {
        var door = _scene.Box("Door", (1, 4.25, 0), (0.9, 0.05, 2));
        _scene.Opening(_scene.Box("Wall", (0, 4.2, 0), (4, 0.1, 3)), (1, 4.2, 0), (0.9, 0.1, 2), door);
        _scene.Box("Wall", (0, 4, 0), (4, 0.1, 3));

        Assert.Equal("", _scene.Model.Extract(Plan("Door"))[_left, Bounds]);
    }

    [Fact]
    public void A_door_in_a_curtain_wall_is_found_although_other_doors_are_recorded()
    {
        var entrance = _scene.Box("Door", (1, 4, 0), (1, 0.05, 2));
        var curtainWall = _scene.Model.Add("CurtainWall");
        _scene.Model.Aggregate(curtainWall, entrance);
        Record(_left, curtainWall);
        Record(_right, _scene.Model.Add("Door"));

        Assert.Contains(entrance, _scene.Model.Extract(Plan("Door"))[_left, Bounds].Split('|'));
    }

    [Fact]
    public void A_door_bounds_a_room_that_names_its_opening_or_holds_it()
    {
        var named = _scene.Model.Add("Door");
        var held = _scene.Model.Add("Door");
        Record(_left, _scene.Cut(_facade, _scene.Model.Add("OpeningElement"), named));
        _scene.Model.Contain(_right, held);

        var facts = _scene.Model.Extract(Plan("Door"));

        Assert.Contains(named, facts[_left, Bounds].Split('|'));
        Assert.Equal(held, facts[_right, Bounds]);
    }

    [Theory]
    [InlineData("Window", "HasBoundaryElement")]
    [InlineData("Furniture", "IsContaining")]
    public void An_element_without_a_shape_may_be_in_any_room_of_its_storey_and_no_other(string entity, string relation)
    {
        var upstairs = _scene.Box("Space", (0, 0, 3), (4, 4, 2.5));
        _scene.Storey(0, _scene.Model.Add(entity));
        _scene.Storey(3);

        var facts = _scene.Model.Extract();

        Assert.Contains(entity, facts.HiddenFrom(_left, Enum.Parse<Edge>(relation)).Split('|'));
        Assert.Equal("", facts.HiddenFrom(upstairs, Enum.Parse<Edge>(relation)));
    }

    [Fact]
    public void A_wall_that_meets_a_room_only_at_an_edge_does_not_bound_it()
    {
        _scene.Box("Wall", (4, 4, 0), (4, 0.2, 3));
        _scene.Box("Wall", (0, 4, -3), (4, 0.2, 3));

        Assert.Equal(_facade, _scene.Model.Extract(Plan("Wall"))[_left, Bounds]);
    }

    [Fact]
    public void Recorded_classes_are_not_derived_and_shapeless_ones_keep_their_gap()
    {
        _scene.Model.Add("RelSpaceBoundary", $"RelatingSpace={_left}", $"RelatedBuildingElement={_facade}");
        _scene.Box("Wall", (4, 0, 0), (0.1, 4, 3));
        _scene.Model.Add("Window");

        var facts = _scene.Model.Extract(Plan("Wall", "Window"));

        Assert.Equal((_facade, "Window"), (facts[_left, Bounds], facts.HiddenFrom(_left, Edge.HasBoundaryElement)));
        Assert.Equal(_scene.Model.Extract()[_left, Bounds], _scene.Model.Extract(Plan("Element"))[_left, Bounds]);
    }

    [Theory]
    [InlineData("Furniture", 1, 0, true)]
    [InlineData("Outlet", 3.99, 1, true)]
    [InlineData("AirTerminal", 1, 2.7, true)]
    [InlineData("Furniture", 1, 2.7, false)]
    [InlineData("PipeSegment", 1, 2.7, false)]
    [InlineData("Wall", 1, 0, false)]
    public void A_room_holds_what_stands_or_is_mounted_in_it_from_a_linked_file(string entity, double x, double z, bool isHeld)
    {
        var linked = new Scene();
        var element = linked.Box(entity, (x, 1, z), (0.08, 0.08, 0.08));

        var facts = Facts.OfLinked(null, _scene.Model, linked.Model);

        Assert.Equal((isHeld ? element : "", ""), (facts[_left, Holds], facts[_right, Holds]));
    }

    [Fact]
    public void A_recorded_room_wins_over_the_shape()
    {
        var chair = _scene.Box("Furniture", (1, 1, 0), (1, 1, 1));
        _scene.Model.Contain(_right, chair);

        var facts = _scene.Model.Extract();

        Assert.Equal(("", chair), (facts[_left, Holds], facts[_right, Holds]));
    }

    [SharedFact]
    public void Real_rooms_keep_their_windows_when_their_boundaries_are_cut_out()
    {
        using var folder = new ScratchFolder();
        List<(string Space, bool IsKept)> spaces = [];
        foreach (var name in (string[])["Duplex_A_20110907.ifc", "AC20-FZK-Haus.ifc", "Handbuch_Architektur.ifc"])
        {
            var path = Repository.Shared($"models/{name}");
            var cut = BoundaryLines().Replace(File.ReadAllText(path, Encoding.Latin1), "");
            Assert.DoesNotContain("IFCRELSPACEBOUNDARY", cut, StringComparison.Ordinal);

            var derived = HasWindow(folder.Write(name, Encoding.Latin1.GetBytes(cut)));
            spaces.AddRange(HasWindow(path).Select(space => (space.Key, derived[space.Key] == space.Value)));
        }

        // Two hallways of the duplex differ: they have skylights that its boundaries leave out.
        var changed = spaces.FindAll(space => !space.IsKept);
        Assert.Equal(49, spaces.Count);
        Assert.True(changed.Count <= 0.05 * spaces.Count, string.Join(' ', changed));
    }

    [SharedFact]
    public void Offices_that_record_no_windows_are_decided() =>
        Assert.All(["Office_A_20110811.ifc", "LiNear_Office.ifczip"], name =>
            Assert.Equal([false, true], HasWindow(Repository.Shared($"models/{name}")).Values.Distinct().Order()));

    [GeneratedRegex(@"^#\d+= ?IFCRELSPACEBOUNDARY[^;]*;", RegexOptions.Multiline)]
    private static partial Regex BoundaryLines();

    private static ExtractionPlan Plan(params string[] classes) => classes
        .Select(name => new Proximity(ProximityKind.Boundary, "Space", name))
        .Aggregate(new PlanBuilder().AddClass("Space"), (plan, boundary) => plan.AddProximity(boundary))
        .AddEdges(Edge.HasBoundaryElement).Build();

    private void Record(string space, string element) =>
        _scene.Model.Add("RelSpaceBoundary", $"RelatingSpace={space}", $"RelatedBuildingElement={element}");

    /// <summary>For each space, whether it has a window; null where a gap leaves that open.</summary>
    private static Dictionary<string, bool?> HasWindow(string path)
    {
        var graph = ModelExtractor.Extract([path], Plan("Window")).Graph;
        var window = RdfTerm.OfIri(Iris.Class("Window"));
        bool Leads(RdfTerm space, string edge, string toClass) =>
            graph.Objects(space, edge).Any(end => graph.Objects(end, toClass).Contains(window));

        return graph.Subjects(Iris.Type, RdfTerm.OfIri(Iris.Class("Space"))).ToDictionary(space => space.Text, space =>
            Leads(space, Edge.HasBoundaryElement.Iri, Iris.Type) ? true
            : Leads(space, Edge.HasBoundaryElement.GapIri, Iris.Hides) ? default(bool?)
            : false);
    }
}
