using RuleCompiler.Bundles.Plans;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Semantics;

public sealed class DistanceTests
{
    private const string Map = "concepts: { Skylight: { is: Window, where: its Name = \"high\" } }";

    private readonly TestModel _model = new();

    /// <summary>A door under two windows, a door 4 m aside, and a door with no shape.</summary>
    public DistanceTests()
    {
        _model.Add("Door", "near").Position = (0, 0);
        _model.Add("Door", "far").Position = (4, 1);
        _model.Add("Door", "shapeless");
        _model.Add("Window", "low").Position = (0, 1);
        _model.Add("Window", "high").Position = (0, 4);
    }

    [Theory]
    [InlineData("Every Door its distance to Window <= 2 m", "#1 Pass, #2 Fail, #3 Unknown")]
    [InlineData("Every Door its distance to Skylight <= 4.5", "#1 Pass, #2 Fail, #3 Unknown")]
    [InlineData("Every Door its horizontal distance to Skylight = 4", "#1 Fail, #2 Pass, #3 Unknown")]
    [InlineData("Every Door its vertical net distance to Window >= 2", "#1 Fail, #2 Pass, #3 Unknown")]
    [InlineData("Every Door its distance to Stair > 100", "#1 Pass, #2 Pass, #3 Pass")]
    [InlineData("Every Window its distance to Door <= 2", "#4 Pass, #5 Unknown")]
    [InlineData("Every Window its distance to Door >= 2", "#4 Fail, #5 Unknown")]
    [InlineData("Every Window its distance to another Window >= 3", "#4 Pass, #5 Pass")]
    [InlineData("Every Door its distance to Window <= 9 and Window is Skylight", "#1 Fail, #2 Fail, #3 Unknown")]
    [InlineData("Every Door its distance to Window >= 2 and its distance to Window <= 4", "#1 Fail, #2 Pass, #3 Unknown")]
    [InlineData("If Door its Name exists Then distance between Window and Door >= 2", "#1 Fail, #2 Pass, #3 Unknown")]
    [InlineData(
        "If Door its Name exists and Window is Skylight Then distance between Door and Window > 4",
        "#1 Fail, #2 Pass, #3 Unknown")]
    [InlineData("Every Door count of (Window where distance between Door and Window < 4.5) = 2", "#1 Pass, #2 Fail, #3 Unknown")]
    [InlineData("Every Door max of (distance between Door and Window) < 4.5", "#1 Pass, #2 Fail, #3 Unknown")]
    public void A_distance_is_to_the_nearest_unless_the_sentence_has_named_the_other(string sentence, string expected) =>
        Assert.Equal(expected, _model.Check(sentence, Map).Verdicts());

    [Theory]
    [InlineData(
        "Every Door its distance to Window <= 2 m", 0, "distance to Window is 4 m, to \"low\" (#4), but must be at most 2 m")]
    [InlineData("Every Door its distance to Window <= 2 m", 1, "the shape is not known: it has no body")]
    [InlineData("Every Window its distance to Door <= 2 m", 0, "the shape of \"shapeless\" (#3) is not known: it has no body")]
    [InlineData(
        "Every Door its distance to Stair <= 2 m", 0,
        "distance to Stair is too great, as none is near enough, but must be at most 2 m")]
    [InlineData(
        "Every Door hosts Skylight or its distance to Skylight <= 2 m", 0,
        "has no Skylight at a distance of at most 2 m; hosts no Skylight")]
    public void The_reason_names_the_other_element_and_the_distance(string sentence, int finding, string expected) =>
        Assert.Equal(expected, _model.Check(sentence, Map).Findings[finding].Reason);

    [Fact]
    public void The_plan_asks_for_pairs_only_up_to_the_greatest_limit() => Assert.Contains(
        "near distance Door Window 4.5\n",
        PlanText.Print(TestPack.Of("Every Door its distance to Skylight is one of (1, 4.5).", Map).Compile().Plan),
        StringComparison.Ordinal);
}
