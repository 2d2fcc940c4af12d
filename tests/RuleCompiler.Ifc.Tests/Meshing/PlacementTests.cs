using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Ifc.Extraction;

namespace RuleCompiler.Ifc.Tests.Meshing;

/// <summary>The block is 4 by 2 by 2. The grid lies 3 up, with one axis along X at Y = 5 and one along Y at X = 10.</summary>
public sealed class PlacementTests
{
    private readonly ShapeModel _model = new();

    [Fact]
    public void A_place_on_a_grid_is_where_its_axes_cross_once_each_is_moved_to_its_left() =>
        OnGrid(_model.Polyline("0,5 20,5"), "1,2,0.5").Spans(new(8, 6, 3.5), new(12, 8, 5.5));

    [Fact]
    public void An_axis_against_its_curve_turns_the_element_and_the_side_of_its_offset() =>
        OnGrid(_model.Polyline("0,5 20,5"), "1,0", sameSense: ".F.").Spans(new(6, 2, 3), new(10, 4, 5));

    [Fact]
    public void A_place_on_a_grid_may_have_a_direction_of_its_own() =>
        OnGrid(_model.Polyline("0,5 20,5"), "0,0", _model.Direction("0,1")).Spans(new(8, 5, 3), new(10, 9, 5));

    [Fact]
    public void An_axis_may_be_offset_from_a_trimmed_polyline_that_is_straight()
    {
        var trimmed = _model.Add("TrimmedCurve", $"BasisCurve={_model.Polyline("20,7 8,7 0,7")} SenseAgreement=.F.");

        OnGrid(_model.Add("OffsetCurve2D", $"BasisCurve={trimmed} Distance=-2"), "0,0").Spans(new(10, 5, 3), new(14, 7, 5));
    }

    [Fact]
    public void A_place_on_a_bent_axis_is_unknown() => Assert.Null(OnGrid(_model.Polyline("0,5 8,6 20,5"), "0,0").Shape);

    [Fact]
    public void Every_placement_of_a_cycle_is_warned_of_wherever_it_is_entered()
    {
        // Each placement takes three instances, so #6 is the second.
        _model.Add("Wall", $"ObjectPlacement={_model.Model.Placement(0, _model.Model.Placement(0, "#6"))}");

        using var folder = new ScratchFolder();
        var warnings = ModelExtractor.Extract([folder.Write("a.ifc", _model.Model.Text)], null).Warnings;

        Assert.Equal(2, Assert.Single(warnings, warning => warning.Code == "IFC0010").Count);
    }

    [Fact]
    public void A_place_on_a_curved_axis_is_unknown() =>
        Assert.Equal("its placement cannot be resolved", OnGrid(_model.Add("Circle", "Radius=20"), "0,0").Failure);

    [Fact]
    public void Placements_are_too_deep_even_if_the_outer_ones_are_resolved_already()
    {
        var placement = "$";
        for (var level = 0; level < 70; level++)
        {
            placement = _model.Model.Placement(1, placement);
            _model.Add("Wall", $"ObjectPlacement={placement}");
        }

        Assert.Contains("RULEC_MAX_NESTING", Assert.Throws<RuleCompilerException>(() => _model.Model.Extract()).Message);
    }

    private ShapeResult OnGrid(string curve, string offsets, string direction = "$", string sameSense = ".T.")
    {
        var first = _model.Add("GridAxis", $"AxisCurve={curve} SameSense={sameSense}");
        var second = _model.Add("GridAxis", $"AxisCurve={_model.Polyline("10,0 10,20")} SameSense=.T.");
        _model.Add("Grid", $"ObjectPlacement={_model.Model.Placement(3)} UAxes=({first}) VAxes=({second})");
        var crossing = _model.Add("VirtualGridIntersection", $"IntersectingAxes=({first},{second}) OffsetDistances=({offsets})");
        var placement = _model.Add("GridPlacement", $"PlacementLocation={crossing} PlacementRefDirection={direction}");
        var shape = _model.Add("ProductDefinitionShape", $"Representations=({_model.Representation(_model.Block())})");
        return _model.Read(_model.Add("Column", $"ObjectPlacement={placement} Representation={shape}"));
    }
}
