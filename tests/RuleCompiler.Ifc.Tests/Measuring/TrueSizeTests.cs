using RuleCompiler.Ifc.Tests.Meshing;
using static System.FormattableString;

namespace RuleCompiler.Ifc.Tests.Measuring;

public class TrueSizeTests
{
    private const string UShaped = "0,0,0 4,0,0 4,0.5,0 0,0.5,0";
    private const string Wedge = "((0,0,0),(0,0.2,0),(0,0,0.1),(4,0,0),(4,0.2,0),(4,0,0.1))";

    private readonly ShapeModel _model = new();

    [Theory]
    [InlineData("bent disk", "8.5 m", "0.1 m")]
    [InlineData("rounded disk", "8.3283185 m", "0.1 m")]
    [InlineData("enlarged disk", "17 m", "0.2 m")]
    [InlineData("stretched", "6 m", "0.1 m")]
    [InlineData("askew", "3 m", "0.1 m")]
    [InlineData("stub", "0.05 m", "0.3 m")]
    [InlineData("short duct", "0.1 m", "0.6 m")]
    [InlineData("duct extruded across", "5 m", "0.4 m")]
    [InlineData("revolved bend", "3 m", "0.1 m")]
    [InlineData("turned rod", "3 m", "0.1 m")]
    [InlineData("swept duct", "8.5 m", "0.3 m")]
    [InlineData("end to end", "7 m", "0.1 m")]
    [InlineData("mitred pair", "7 m", "0.1 m")]
    [InlineData("clipped", "2 m", "0.1 m")]
    [InlineData("straight mesh", "4 m", "0.2 m")]
    public void A_pipe_is_measured_along_its_axis(string kind, string length, string width) =>
        Assert.Equal([length, width], Sizes(Add("PipeSegment", Item(kind)), "length", "width"));

    [Fact]
    public void A_set_of_bars_has_the_sizes_of_one()
    {
        var bar = _model.Map(Item("bent disk"));
        var set = Add("ReinforcingBar", $"{_model.Mapped(bar)},{_model.Mapped(bar, at: "0,0,0.2")}");
        Assert.Equal(["8.5 m", "0.1 m"], Sizes(set, "length", "width"));
    }

    [Theory]
    [InlineData("0,0 4,0 4,3 3.8,3 3.8,0.2 0,0.2", 6.8)]
    [InlineData("0,0 4,0 4,1 0,1 0,0.8 3.8,0.8 3.8,0.2 0,0.2", 8.6)]
    [InlineData("0,0 3,1 6,0 6,0.2 3,1.2 0,0.2", 6.32)]
    public void A_bent_mesh_without_an_axis_has_a_range_and_says_why(string plan, double length)
    {
        var beam = Add("Beam", _model.Bar(_model.Outline(_model.Polyline(plan)), 0.2));

        var facts = _model.Model.Extract();

        var range = facts.RangeOf(beam, "fact:shape.length");
        Assert.InRange(length, range.Least, range.Most);
        Assert.Equal("it is bent and has no axis to measure along", facts[beam, "rc:approximation"]);
    }

    [Fact]
    public void A_bent_mesh_is_measured_along_the_axis_that_it_is_drawn_by()
    {
        var body = _model.Bar(_model.Outline(_model.Polyline("0,0 4,0 4,1 0,1 0,0.8 3.8,0.8 3.8,0.2 0,0.2")), 0.3);
        var axis = _model.Representation(_model.Polyline("0,0.1,0 3.9,0.1,0 3.9,0.9,0 0,0.9,0"), "Axis");
        Assert.Equal(["8.6 m", "0.3 m"], Sizes(_model.Element("Beam", 0, _model.Representation(body), axis), "length", "width"));
    }

    [Fact]
    public void A_round_column_has_exact_sizes() => Assert.Equal(
        ["3 m", "0.4 m", "0.1256637 m2"],
        Sizes(Add("Column", _model.Bar(_model.Circle(0.2), 3)), "height", "width", "footprint"));

    [Fact]
    public void A_lying_pipe_is_as_high_as_its_diameter_at_any_turn()
    {
        var turned = _model.Add("Axis2Placement2D", $"Location={_model.Point("0,0")} RefDirection={_model.Direction("9,1")}");
        var pipe = _model.Bar(_model.Add("CircleProfileDef", $"Position={turned} Radius=0.05"), 3, "0,0,1", "1,2,0");
        Assert.Equal(["0.1 m", "0.95 m", "1.05 m"], Sizes(Add("PipeSegment", pipe), "height", "bottom", "top"));
    }

    [Fact]
    public void A_size_that_facets_blur_is_a_narrow_range_around_the_true_one()
    {
        var column = Add("Column", _model.Subtract(_model.Bar(_model.Circle(0.5), 3), _model.Beyond("0,0,2", "3,4,10")));

        var range = _model.Model.Extract().RangeOf(column, "fact:shape.top");

        Assert.InRange(2.25, range.Least, range.Most);
        Assert.InRange(range.Most - range.Least, 0, 0.001);
    }

    [Fact]
    public void A_size_under_an_uncut_boolean_is_only_an_upper_bound()
    {
        var wall = Add("Wall", _model.Subtract(_model.Block(), _model.Model.Add("SectionedSpine")));
        Assert.Equal(new(0, 2), _model.Model.Extract().RangeOf(wall, "fact:shape.height"));
    }

    [Theory]
    [InlineData("box", "2.6 m")]
    [InlineData("quantity", "2.8 m")]
    [InlineData("nothing", "")]
    public void A_room_with_only_a_footprint_has_its_plan_and_any_stated_height(string source, string height)
    {
        string[] lines = ["0,0 4,0 4,3", "0,0 0,3 4,3", "1,1 2,1 2,2 1,2 1,1"];
        var curves = _model.Add("GeometricCurveSet", $"Elements={TestModel.List([.. lines.Select(_model.Polyline)])}");
        var box = _model.Add("BoundingBox", $"Corner={_model.Point("0,0,0")} XDim=4 YDim=3 ZDim=2.6");
        var room = _model.Element(
            "Space", 1, _model.Representation(curves, "FootPrint"), _model.Representation(box, source == "box" ? "Box" : "CoG"));
        var quantity = _model.Add("QuantityLength", $"Name='{(source == "quantity" ? "Height" : "Depth")}' LengthValue=2.8");
        var set = _model.Add("ElementQuantity", $"Name='Q' Quantities=({quantity})");
        _model.Add("RelDefinesByProperties", $"RelatedObjects=({room}) RelatingPropertyDefinition={set}");

        Assert.Equal(["11 m2", "4 m", "3 m", "1 m", height], Sizes(room, "footprint", "length", "width", "bottom", "height"));
    }

    [Fact]
    public void A_room_of_no_stated_height_reaches_the_next_storey_and_has_no_top()
    {
        var room = _model.Element("Space", 0, _model.Representation(_model.Polyline("0,0 4,0 4,3 0,3 0,0"), "FootPrint"));
        string[] storeys = [Storey(0), Storey(0.5), Storey(3.2), Storey(6)];
        _model.Model.Aggregate(_model.Model.Add("Building"), storeys);
        _model.Model.Aggregate(storeys[0], room);

        var shape = _model.Read(room).Spans(default, new(4, 3, 3.2)).Shape!;

        Assert.Equal((true, "the height above its footprint is guessed"), (shape.HasGuessedHeight, shape.Approximation));
        Assert.Equal([""], Sizes(room, "top"));

        string Storey(double z) => _model.Add("BuildingStorey", $"ObjectPlacement={_model.Model.Placement(z)}");
    }

    private string Add(string entity, string items) => _model.Element(entity, 0, _model.Representation(items));

    private string[] Sizes(string element, params string[] names)
    {
        var facts = _model.Model.Extract();
        return Array.ConvertAll(names, name => facts[element, $"fact:shape.{name}"]);
    }

    private string Rectangle(double x, double y) => _model.Add("RectangleProfileDef", Invariant($"XDim={x} YDim={y}"));

    private string Rod(double length, string at, string along) => _model.Bar(_model.Circle(0.05), length, at, along);

    private string Revolved(string profile, string through, double angle) => _model.Add(
        "RevolvedAreaSolid",
        Invariant($"SweptArea={profile} Angle={angle} ")
        + $"Axis={_model.Add("Axis1Placement", $"Location={_model.Point(through)} Axis={_model.Direction("0,1,0")}")}");

    private string Item(string kind) => kind switch
    {
        "bent disk" => _model.Add("SweptDiskSolid", $"Directrix={_model.Polyline(UShaped)} Radius=0.05"),
        "rounded disk" =>
            _model.Add("SweptDiskSolidPolygonal", $"Directrix={_model.Polyline(UShaped)} Radius=0.05 FilletRadius=0.2"),
        "enlarged disk" => _model.Mapped(_model.Map(Item("bent disk")), "Scale=2"),
        "stretched" => _model.Mapped(_model.Map(Rod(1, "0,0,0", "0,0,1")), "Scale=1 Scale3=6"),
        "askew" => Rod(3, "0,0,0", "1,2,3"),
        "stub" => _model.Bar(_model.Circle(0.15), 0.05, along: "1,2,3"),
        "short duct" => _model.Bar(Rectangle(0.6, 0.4), 0.1, along: "1,1,0"),
        "duct extruded across" => _model.Bar(Rectangle(5, 0.4), 0.3),
        "revolved bend" => Revolved(_model.Circle(0.05), "2,0,0", 1.5),
        "turned rod" => Revolved(_model.Outline(_model.Polyline("0,0 0.05,0 0.05,3 0,3")), "0,0,0", Math.Tau),
        "swept duct" => _model.Add(
            "FixedReferenceSweptAreaSolid",
            $"SweptArea={Rectangle(0.3, 0.2)} Directrix={_model.Polyline(UShaped)} FixedReference={_model.Direction("0,0,1")}"),
        "end to end" => $"{Rod(2, "0,0,0", "1,0,0")},{Rod(3, "4,3,0", "0,-1,0")},{Rod(2, "2,0,0", "1,0,0")}",
        "mitred pair" => _model.Subtract(Rod(5, "0,0,0", "1,0,0"), _model.Beyond("4,0,0", "1,1,0")) + ","
            + _model.Subtract(Rod(4, "4,3,0", "0,-1,0"), _model.Beyond("4,0,0", "-1,-1,0")),
        "clipped" => _model.Subtract(Rod(3, "0,0,0", "0,3,4"), _model.Beyond("0,1.2,1.6", "0,3,4")),
        _ => _model.Add(
            "PolygonalFaceSet",
            $"Coordinates={_model.Add("CartesianPointList3D", $"CoordList={Wedge}")} "
            + $"Faces={Faces("1,3,2", "4,5,6", "1,2,5,4", "2,3,6,5", "3,1,4,6")}"),
    };

    private string Faces(params string[] corners) =>
        TestModel.List([.. corners.Select(face => _model.Add("IndexedPolygonalFace", $"CoordIndex=({face})"))]);
}
