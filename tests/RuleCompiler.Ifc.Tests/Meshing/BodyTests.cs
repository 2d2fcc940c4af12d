using RuleCompiler.Ifc.Shapes;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Tests.Meshing;

public sealed class BodyTests
{
    private readonly ShapeModel _model = new();

    [Fact]
    public void A_shape_and_its_frame_are_placed_and_in_metres()
    {
        _model.Model.AssignUnits(_model.Model.SIUnit("LENGTHUNIT", "METRE", ".KILO."));
        var result = _model.Read(_model.Product(3, _model.Representation(_model.Block())));
        Assert.Equal(3000, result.Spans(new(0, 0, 3000), new(4000, 2000, 5000)).Shape!.Frame.Origin.Z);
    }

    [Fact]
    public void A_mapped_item_that_is_stretched_and_mirrored_still_faces_outward()
    {
        var item = _model.Mapped(_model.Map(_model.Block()), $"Axis2={_model.Direction("0,-1,0")} Scale=2 Scale2=3", "10,0,0");
        _model.Mesh(item).Encloses(16 * 12).Spans(new(10, -6, 0), new(18, 0, 4));
    }

    [Fact]
    public void A_second_axis_that_is_left_out_stays_on_the_side_of_Y() =>
        _model.Mesh(_model.Mapped(_model.Map(_model.Block()), $"Axis1={_model.Direction("-1,0,0")}"))
            .Encloses(16).Spans(new(-4, 0, 0), new(0, 2, 2));

    [Fact]
    public void Only_the_body_counts()
    {
        var clearance = _model.Representation(_model.Add("Sphere", "Radius=9"), "Clearance");
        _model.Read(_model.Product(0, clearance, _model.Representation(_model.Block()))).Encloses(16);
        Assert.Equal("it has no body", _model.Read(_model.Product(0, clearance)).Failure);
    }

    [Theory]
    [InlineData("ContextType='Plan'", "CoordinateSpaceDimension=3")]
    [InlineData("TargetView=.PLAN_VIEW.", "CoordinateSpaceDimension=3")]
    [InlineData("ContextIdentifier='Body'", "CoordinateSpaceDimension=2")]
    public void A_body_in_the_context_of_a_drawing_counts_only_if_it_is_solid_and_the_only_one(string own, string ofParent)
    {
        var parent = _model.Add("GeometricRepresentationContext", ofParent);
        var context = _model.Add("GeometricRepresentationSubContext", $"{own} ParentContext={parent}");
        var cube = Drawn(_model.Add("Block", "XLength=5 YLength=5 ZLength=5"));
        var hatch = _model.Add("AnnotationFillArea", $"OuterBoundary={_model.Polyline("0,0 1,0 1,1 0,0")}");

        _model.Read(_model.Product(0, cube, _model.Representation(_model.Block()))).Encloses(16);
        _model.Read(_model.Product(0, cube)).Encloses(125);
        Assert.Equal("it has no body", _model.Read(_model.Product(0, Drawn(_model.Mapped(_model.Map(hatch))))).Failure);

        string Drawn(string item) =>
            _model.Add("ShapeRepresentation", $"ContextOfItems={context} RepresentationIdentifier='Body' Items=({item})");
    }

    [Fact]
    public void A_reference_shape_is_told_from_a_body()
    {
        var reference = _model.Representation(_model.Block(), "Reference");
        _model.Read(_model.Product(0, reference)).Encloses(16);
        _model.Product(0, reference, _model.Representation(_model.Block()));
        using var folder = new ScratchFolder();
        using var files = LinkedFiles.Open([folder.Write("model.ifc", _model.Model.Text)]);

        Assert.Equal([true, false], files.All[0].InstancesOf("IfcWall").Select(Bodies.IsOnlyReference));
    }

    [Fact]
    public void A_projection_is_part_of_its_element()
    {
        var body = _model.Representation(_model.Block());
        var (wall, ledge) = (_model.Product(0, body), _model.Element("ProjectionElement", 2, body));
        _model.Add("RelProjectsElement", $"RelatingElement={wall} RelatedFeatureElement={ledge}");
        _model.Read(wall).Encloses(32).Spans(default, new(4, 2, 4));
    }

    [Fact]
    public void A_whole_without_a_body_has_the_shapes_of_its_parts()
    {
        var (stair, body) = (_model.Model.Add("Stair"), _model.Representation(_model.Block()));
        _model.Model.Aggregate(stair, _model.Product(0, body), _model.Product(5, body), stair);
        _model.Read(stair).Encloses(32).Spans(default, new(4, 2, 7));
    }

    [Fact]
    public void One_item_that_cannot_be_built_fails_the_shape_by_name() => Assert.Equal(
        "its IfcSectionedSpine cannot be built", _model.Mesh($"{_model.Block()},{_model.Model.Add("SectionedSpine")}").Failure);

    [Fact]
    public void A_damaged_item_is_named() =>
        Assert.Equal("its IfcSphere #1 is damaged", _model.Mesh(_model.Add("Sphere", "Radius=1.#INF")).Failure);

    [Fact]
    public void An_item_that_contains_itself_fails() => Assert.StartsWith(
        "its IfcCsgSolid contains itself", _model.Mesh(_model.Add("CsgSolid", "TreeRootExpression=#1")).Failure);
}
