using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Ifc.Tests.Extracting;

public class LinkedModelTests
{
    private readonly TestModel _model = new();
    private readonly TestModel _linked = new("IFC2X3");

    [Theory]
    [InlineData("0.3 m", 412.5)]
    [InlineData("0.3 m", 412.5, 412.5)]
    [InlineData("", 412.5, 400.0)]
    [InlineData("412.8 m")]
    public void A_file_without_a_building_takes_the_zero_that_linked_buildings_share(string expected, params double[] zeros)
    {
        _model.AssignUnits(_model.SIUnit("LENGTHUNIT", "METRE", ".MILLI."));
        var outlet = _model.Add("Outlet", $"ObjectPlacement={_model.Placement(412_800)}");
        _linked.AssignUnits(_linked.SIUnit("LENGTHUNIT", "METRE"));
        foreach (var zero in zeros)
        {
            _linked.Add("Building", $"ObjectPlacement={_linked.Placement(zero)}");
        }

        Assert.Equal(expected, Facts.OfLinked(null, _model, _linked)[outlet, "fact:placement.elevation"]);
    }

    [Fact]
    public void A_file_with_a_building_keeps_its_own_zero()
    {
        _model.Add("Building", $"ObjectPlacement={_model.Placement(10)}");
        var outlet = _model.Add("Outlet", $"ObjectPlacement={_model.Placement(11)}");
        _linked.Add("Building", $"ObjectPlacement={_linked.Placement(5)}");

        Assert.Equal("1 m", Facts.OfLinked(null, _model, _linked)[outlet, "fact:placement.elevation"]);
    }

    [Fact]
    public void Boundaries_say_nothing_of_the_windows_in_a_linked_file()
    {
        var (space, window) = (_model.Add("Space"), _model.Add("Window"));
        _model.Add("RelSpaceBoundary", $"RelatingSpace={space}", $"RelatedBuildingElement={window}");
        _linked.Add("Window");
        var plan = new PlanBuilder().AddProximity(new(ProximityKind.Boundary, "Space", "Window"))
            .AddEdges(Edge.HasBoundaryElement).Build();

        Assert.Equal("", _model.Extract(plan).HiddenFrom(space, Edge.HasBoundaryElement));
        Assert.Equal("Window", Facts.OfLinked(plan, _model, _linked).HiddenFrom(space, Edge.HasBoundaryElement));
    }

    [Fact]
    public void A_pipe_without_ports_in_a_linked_file_of_another_schema_may_be_connected()
    {
        var fitting = _model.Add("PipeFitting");
        _model.Add("RelNests", $"RelatingObject={fitting}", $"RelatedObjects=({_model.Add("DistributionPort")})");
        _linked.Type(_linked.Add("FlowSegment"), _linked.Add("PipeSegmentType"));
        var plan = new PlanBuilder().AddClass("PipeFitting").AddClass("PipeSegment").AddEdges(Edge.IsConnectedTo).Build();

        Assert.Equal("PipeSegment", Facts.OfLinked(plan, _model, _linked).HiddenFrom(fitting, Edge.IsConnectedTo));
    }
}
