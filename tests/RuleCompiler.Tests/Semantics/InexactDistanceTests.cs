using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Runtime;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Semantics;

public sealed class InexactDistanceTests
{
    private const string Approximate = "(the shape of \"round\" (#2) is approximate: curves are faceted)";

    private readonly TestModel _model = new();

    /// <summary>A door, a column that is between 1.75 and 2.25 m from it, and one that is 5 m from it.</summary>
    public InexactDistanceTests()
    {
        _model.Add("Door", "door").Position = (0, 0);
        _model.Add("Column", "round").Position = (2, 0);
        _model.Add("Column", "square").Position = (5, 0);
        _model.Elements[1].Slack = 0.25;
    }

    [Theory]
    [InlineData("Every Door its distance to Column <= 2.25", Verdict.Pass)]
    [InlineData("Every Door its distance to Column <= 2.1", Verdict.Unknown)]
    [InlineData("Every Door its distance to Column >= 1.9", Verdict.Unknown)]
    [InlineData("Every Door its distance to Column < 1.75", Verdict.Fail)]
    [InlineData("Every Door its distance to Column <= 3 and Column its Name = \"round\"", Verdict.Pass)]
    [InlineData("Every Door its distance to Column <= 3 and Column its Name = \"square\"", Verdict.Fail)]
    [InlineData("Every Door count of (Column where distance between Door and Column < 1.9) = 0", Verdict.Unknown)]
    public void An_inexact_distance_decides_only_if_both_its_bounds_agree(string sentence, Verdict expected) =>
        Assert.Equal(expected, _model.Check(sentence).Verdict);

    [Theory]
    [InlineData(
        "Every Door its distance to Column >= 3 m",
        $"distance to Column is between 1.75 and 2.25 m, to \"round\" (#2), but must be at least 3 m {Approximate}")]
    [InlineData(
        "Every Door its distance to Column >= 2 m",
        "cannot tell whether its distance to Column >= 2 m: "
        + $"the distance to \"round\" (#2) is between 1.75 and 2.25 m {Approximate}")]
    public void The_reason_shows_the_bounds_and_names_the_approximation(string sentence, string expected) =>
        Assert.Equal(expected, Assert.Single(_model.Check(sentence).Findings).Reason);

    [Theory]
    [InlineData("Every Door its distance to Column <= 3", Verdict.Pass)]
    [InlineData("Every Door its distance to Column >= 3", Verdict.Fail)]
    [InlineData("Every Door its distance to Column <= 1", Verdict.Unknown)]
    [InlineData("If Door its Name exists and Column its Name exists Then distance between Door and Column >= 1", Verdict.Unknown)]
    public void An_element_of_another_frame_may_be_anywhere(string sentence, Verdict expected)
    {
        PutTheFarColumnApart();

        Assert.Equal(expected, _model.Check(sentence).Verdict);
    }

    [Theory]
    [InlineData("Every Door its distance to Column >= 1")]
    [InlineData("If Door its Name exists and Column its Name exists Then distance between Door and Column >= 1")]
    public void The_reason_names_the_files_that_lie_apart(string sentence)
    {
        PutTheFarColumnApart();

        Assert.Equal(
            "the distance to \"square\" (#3) is not known: a.ifc could not be brought together with b.ifc",
            Assert.Single(_model.Check(sentence).Findings).Reason);
    }

    [Fact]
    public void A_plan_knows_of_bounds_only_if_all_the_plans_in_it_that_measure_do()
    {
        var current = TestPack.Of("Every Door its distance to Column <= 3").Compile().Plan;
        var older = PlanText.Parse("near distance Door Window 2\n");

        Assert.False(PlanText.Parse(PlanText.Print(current)).TakesDistancesAsExact);
        Assert.False(ExtractionPlan.Union([current, PlanText.Parse("class Door\n")]).TakesDistancesAsExact);
        Assert.True(ExtractionPlan.Union([current, older]).TakesDistancesAsExact);
    }

    [Fact]
    public void An_older_bundle_is_refused_by_a_graph_whose_distances_it_would_take_for_exact()
    {
        var current = TestPack.Of("Every Door its distance to Column <= 3").Compile();
        var older = new Bundle(current.Identity, current.Rules, current.Plan with { ReadsRanges = false }, []);
        var inexact = _model.ToGraph(current.Plan, namesPlan: true);
        _model.Elements[1].Slack = 0;

        var refusal = Assert.Throws<RuleCompilerException>(() => RuleRunner.Run(older, inexact));

        Assert.Contains("some of its distances are not exact", refusal.Message, StringComparison.Ordinal);
        Assert.Equal(Verdict.Pass, RuleRunner.Run(older, _model.ToGraph(current.Plan, namesPlan: true))[0].Verdict);
    }

    private void PutTheFarColumnApart()
    {
        _model.Elements[0].Frame = _model.Elements[1].Frame = "a.ifc";
        _model.Elements[2].Frame = "b.ifc";
    }
}
