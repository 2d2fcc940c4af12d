using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using static RuleCompiler.Ifc.Tests.Measuring.StairScene;

namespace RuleCompiler.Ifc.Tests.Measuring;

public class RailingTests
{
    private static readonly ExtractionPlan Plan = new PlanBuilder().AddClass("Stair", ValueSource.Fact("shape.railedSides"))
        .AddClass("Railing", ValueSource.Fact("shape.railingHeight")).ReadRanges().Build();

    private readonly StairScene _scene = new();

    [Fact]
    public void A_rail_follows_a_short_and_very_steep_flight_from_just_behind_its_first_nosing()
    {
        var model = _scene.Model;
        _scene.Floor();
        var stair = _scene.Add("Stair", Enumerable.Range(0, 4).Select(i => Block(i * 0.2, 0, 0.2, 1, 0, (i + 1) * 0.3)));
        var corners =
            model.Add("CartesianPointList3D", "CoordList=((0.12,0.,1.38),(0.8,0.,2.4),(0.8,0.04,2.4),(0.12,0.04,1.38))");
        var rail = _scene.AddMesh(
            "Railing", model.Add("TriangulatedFaceSet", $"Coordinates={corners}", "CoordIndex=((1,2,3),(1,3,4))"));

        var facts = model.Extract(Plan);

        Assert.Equal(new(1, 1), facts.Measured(stair, "railedSides"));
        Assert.Equal(0.9, facts.Measured(rail, "railingHeight").Least, 0.001);
    }

    [Fact]
    public void The_coping_of_a_parapet_is_no_floor()
    {
        _scene.Floor();
        _scene.Add("Wall", Block(0, 0, 4, 0.2, 0, 0.5));
        _scene.Add("Covering", Block(0, -0.02, 4, 0.24, 0.5, 0.55));
        var rail = _scene.Add("Railing", Block(0, 0.08, 4, 0.04, 0.55, 1.1));

        Assert.Equal(new(1.1, 1.1), _scene.Model.Extract(Plan).Measured(rail, "railingHeight"));
    }
}
