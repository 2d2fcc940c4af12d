using RuleCompiler.Ifc.Measures;

namespace RuleCompiler.Ifc.Tests.Routes;

/// <summary>A corridor of 20 by 2 m, with an exit in its west end.</summary>
public class RouteTests
{
    private readonly RouteScene _scene = new();
    private readonly string _corridor;
    private readonly string _exit;

    public RouteTests()
    {
        _corridor = _scene.Add("Space", new(0, 0, 20, 2));
        _exit = ExitAt(-0.2);
    }

    [Fact]
    public void Between_two_exits_the_worst_point_is_in_the_middle()
    {
        var measured = Measure("travel", _corridor, _exit, ExitAt(20));

        Assert.Equal(double.Hypot(10, 0.5), measured.Number!.Value.Most, 0.02);
        Assert.Equal(10, measured.Evidence.Single(evidence => evidence.Kind == "start").Points[0].X, 0.05);
    }

    [Fact]
    public void The_note_names_the_exit_and_the_rooms_on_the_way()
    {
        var office = Office(10);

        Assert.Equal($"14.4 m to the nearest Exit (Door {_exit}), by Space {_corridor}", Measure("travel", office, _exit).Note);
    }

    [Fact]
    public void A_sealed_room_has_no_route()
    {
        _scene.Add("Wall", new(0, 2, 4, 0.2));

        Assert.Equal(
            double.PositiveInfinity, Measure("travel", _scene.Add("Space", new(0, 2.2, 4, 4)), _exit).Number!.Value.Least);
    }

    [Fact]
    public void An_exit_that_may_not_count_gives_a_range()
    {
        var range = _scene.Measure("travel", [_corridor], [_exit], ExitAt(20))[0].Number!.Value;

        Assert.Equal((10.0, 20.0), (Math.Round(range.Least), Math.Round(range.Most)));
    }

    [Fact]
    public void An_exit_without_a_shape_could_be_anywhere()
    {
        var range = Measure("travel", _corridor, _exit, _scene.Scene.Model.Add("Door")).Number!.Value;

        Assert.Equal((0.0, 20.0), (range.Least, Math.Round(range.Most)));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_slab_that_is_in_no_room_carries_a_certain_route_only_out_of_doors(bool isIndoors)
    {
        var annex = _scene.Add("Space", new(25, 0, 4, 2));
        _scene.Add("Slab", new(0, 0, 29, 2), z: -0.2, height: 0.2);
        _scene.Add("Slab", new(0, 0, isIndoors ? 29 : 20, 2), z: 2.5, height: 0.2);
        _scene.Add("Wall", new(0, -0.2, 29, 0.2));
        _scene.Add("Wall", new(0, 2, 29, 0.2));

        var range = Measure("travel", annex, _exit).Number!.Value;

        Assert.Equal((29.0, isIndoors), (Math.Round(range.Least), double.IsInfinity(range.Most)));
    }

    [Fact]
    public void Only_a_step_free_route_takes_the_lift()
    {
        var upstairs = _scene.Add("Space", new(10, 0, 10, 2), z: 3);
        _scene.Scene.Model.Type(
            _scene.Add("TransportElement", new(18, 2.1, 2, 2), height: 6),
            _scene.Scene.Model.Add("TransportElementType", "PredefinedType=.ELEVATOR."));

        Assert.Equal(double.PositiveInfinity, Measure("travel", upstairs, _exit).Number!.Value.Least);
        Assert.Equal(26.4, Measure("stepFree", upstairs, _exit).Number!.Value.Most, 0.2);
    }

    [Theory]
    [InlineData("FlowTerminal", "M_Elevator-Hydraulic", 2, true)]
    [InlineData("BuildingElementProxy", "Personenaufzug", 2, true)]
    [InlineData("TransportElement", "Ascenseur", 2, true)]
    [InlineData("FlowTerminal", "Elevator door", 0.2, false)]
    [InlineData("BuildingElementProxy", "Forklift", 2, false)]
    public void A_lift_is_known_by_its_name_if_it_can_hold_people(string entity, string name, double depth, bool isLift)
    {
        var upstairs = _scene.Add("Space", new(10, 0, 10, 2), z: 3);
        _scene.Scene.Model.Type(
            _scene.Add(entity, new(18, 2.1, 2, depth), height: 6),
            _scene.Scene.Model.Add("BuildingElementProxyType", $"Name='{name}'"));

        Assert.Equal(isLift, double.IsFinite(Measure("stepFree", upstairs, _exit).Number!.Value.Most));
    }

    [Fact]
    public void A_step_between_two_rooms_ends_a_step_free_route()
    {
        var raised = _scene.Add("Space", new(20, 0, 2, 2), z: 0.15);

        Assert.Equal(22, Measure("travel", raised, _exit).Number!.Value.Most, 0.05);
        Assert.Equal(double.PositiveInfinity, Measure("stepFree", raised, _exit).Number!.Value.Least);
    }

    [Fact]
    public void Exits_side_by_side_are_one_and_a_dead_end_lasts_until_routes_part()
    {
        var south = _scene.Add("Wall", new(0, -0.2, 20, 0.2));
        string[] exits = [_exit, _scene.Door(south, new(11, -0.2, 1, 0.2)), _scene.Door(south, new(12.1, -0.2, 1, 0.2))];

        Assert.Equal(2, Measure("exits", _corridor, exits).Number!.Value.Most);
        Assert.Equal(7, Measure("deadEnd", _corridor, exits).Number!.Value.Most, 0.3);
        Assert.Equal(20, Measure("deadEnd", _corridor, _exit).Number!.Value.Most, 0.05);
    }

    [Fact]
    public void A_dead_end_may_stop_at_a_room_from_which_a_detour_leads_to_another_exit()
    {
        var office = Office(1);
        _scene.Door(_scene.Add("Wall", new(1, 5.2, 3, 0.2)), new(1, 5.2, 1, 0.2));
        _scene.Add("Space", new(1, 5.4, 19, 2));
        Office(17);

        var range = Measure("deadEnd", office, _exit, ExitAt(20)).Number!.Value;

        Assert.Equal((0.0, 4.0), (range.Least, Math.Round(range.Most)));
    }

    [Fact]
    public void A_room_without_a_route_is_told_of_its_door_that_starts_too_high()
    {
        var door = _scene.Door(_scene.Add("Wall", new(0, 2, 4, 0.2)), new(1, 2, 1, 0.2), z: 0.6);

        Assert.Equal(
            $"no route leads to any Exit, and Door {door} starts 600 mm above its floor",
            Measure("travel", _scene.Add("Space", new(0, 2.2, 4, 4)), _exit).Note);
    }

    private string ExitAt(double x) => _scene.Door(_scene.Add("Wall", new(x, 0, 0.2, 2)), new(x, 0.5, 0.2, 1));

    private string Office(double x)
    {
        _scene.Door(_scene.Add("Wall", new(x, 2, 3, 0.2)), new(x, 2, 1, 0.2));
        return _scene.Add("Space", new(x, 2.2, 3, 3));
    }

    private Measured Measure(string fact, string subject, params string[] targets) => _scene.Measure(fact, [subject], targets)[0];
}
