using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Semantics;

public sealed class RouteWordTests
{
    private const string Map = """
        concepts:
          ExitDoor: { is: Door, where: its Name contains "exit" }
          WayOut: { is: Door, where: Name contains "exit" }
          Gate: { is: Door, where: its Name contains "gate" }
          Remote: { is: Space, where: its travel distance to ExitDoor > 30 m }
          travel: { is: Door }
          clear: { is: Window }
        properties:
          escape: { formula: travel distance to ExitDoor }
          exit: { from: A.Exit, unit: m }
          by: { from: A.By, unit: m }
        """;

    private const string ByTheHall = "37.2 m to the nearest WayOut (Door 104), by Hall 1";

    [Theory]
    [InlineData(
        "its travel distance to ExitDoor <= 30000 mm", 37.2, 37.2, ByTheHall,
        "travel distance is 37200 mm to the nearest ExitDoor (Door 104), by Hall 1, but must be at most 30000 mm")]
    [InlineData(
        "its escape <= 30", 37.2, 37.2, ByTheHall,
        "escape is 37.2 m to the nearest ExitDoor (Door 104), by Hall 1, but must be at most 30 m")]
    [InlineData(
        "its step-free travel distance to ExitDoor <= 30", ValueRange.Open, ValueRange.Open, "no route leads to any ExitDoor",
        "step-free travel distance is infinite, as no route leads to any ExitDoor, but must be at most 30 m")]
    [InlineData(
        "its escape + 1 m <= 30 m", ValueRange.Open, ValueRange.Open, "no route leads to any ExitDoor",
        "its escape + 1 m is infinite, but must be at most 30 m (no route leads to any ExitDoor)")]
    [InlineData(
        "its dead end length to ExitDoor <= 6", 4, ValueRange.Open, "a stair has no shape",
        "cannot tell whether its dead end length to ExitDoor <= 6: "
        + "dead end length to ExitDoor is at least 4 m (a stair has no shape)")]
    [InlineData(
        "its exit count to ExitDoor >= 2", 1, 1, "it reaches Door 104",
        "exit count to ExitDoor is 1, but must be at least 2 (it reaches Door 104)")]
    public void A_reason_tells_of_the_route_once(string clause, double least, double most, string note, string expected)
    {
        var route = RouteIn($"Every Space {clause}");
        var value = new Bounded(least, most, Catalog.Find(route)!.Dimension);

        Assert.Equal(expected, ReasonFor($"Every Space {clause}", route, value, note));
    }

    [Theory]
    [InlineData("Has clear space 760 by 1220 mm", false, "has no clear space 760 by 1220 mm (a note)")]
    [InlineData("Has no clear space 0.76 m by 1.22 m", true, "has clear space 0.76 m by 1.22 m, but must not (a note)")]
    [InlineData("not Has clear space 76 cm by 2 * 61 cm", true, "has clear space 76 cm by 2 * 61 cm, but must not (a note)")]
    [InlineData("Has clear space 760 mm by 1220 mm", null, "clear space 760 mm by 1220 mm is not known: a note")]
    public void A_clear_space_is_a_fact_of_its_two_sides(string clause, bool? isThere, string expected) =>
        Assert.Equal(expected, ReasonFor($"Every Space {clause}", ValueSource.ClearSpace(0.76, 1.22), isThere, "a note"));

    [Fact]
    public void A_template_gives_the_target_and_the_sides()
    {
        var plan = PlanOf("""
            Template Usable(exit, length, end)
              Every Space Has clear space length by end and its travel distance to exit < 9 m.
            Item 1
              Apply Usable(Gate, 760 mm, 1220 mm).
            """);

        Assert.Contains(ValueSource.ClearSpace(0.76, 1.22), plan.Values);
        Assert.Equal("Gate", Assert.Single(plan.Targets).Value.Wording);
    }

    [Theory]
    [InlineData("Every travel distance to Window < 2 m.")]
    [InlineData("Every Door whose its by > its exit count of (Window) > 1.")]
    [InlineData("Every Door whose its by > its exit distance to Window < 2 m.")]
    [InlineData("There is no Wall whose Wall Has clear Space its area > 1.")]
    [InlineData("If Wall Has clear Then clear its by > 1 m.")]
    public void The_words_of_the_phrases_are_still_names(string sentence) =>
        Assert.DoesNotContain(PlanOf(sentence).Values, value => value.IsRoute || value.IsClearSpace);

    [Fact]
    public void Targets_share_a_fact_only_if_they_mean_the_same()
    {
        ValueSource To(string concept) => RouteIn($"Every Space its travel distance to {concept} < 9");

        Assert.Equal(To("ExitDoor"), To("WayOut"));
        Assert.Distinct([To("ExitDoor"), To("Gate"), To("Door"), To("Window")]);
    }

    [Fact]
    public void A_plan_holds_what_its_target_reads_and_survives_as_text()
    {
        var plan = PlanOf("Every Space is Remote.");

        var read = PlanText.Parse(PlanText.Print(plan));

        Assert.Contains(ValueSource.Attribute("Name"), read.Classes["Door"]);
        Assert.Equal(Assert.Single(plan.Targets), Assert.Single(read.Targets));
    }

    [Theory]
    [InlineData("class Space\n  value fact:route.travel-ab\n", "no target for 'fact:route.travel-ab'")]
    [InlineData("target ab Gate\nreads ranges\n", "no query for the target Gate")]
    [InlineData("class Space\n  |SELECT\n", "unknown line")]
    public void A_plan_that_has_lost_part_of_a_target_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<FormatException>(() => PlanText.Parse(text)).Message, StringComparison.Ordinal);

    private static ExtractionPlan PlanOf(string rules) => TestPack.Of(rules, Map).Compile().Plan;

    private static ValueSource RouteIn(string rules) => PlanOf(rules).Values.Single(value => value.IsRoute);

    private static string ReasonFor(string sentence, ValueSource source, object? value, string note)
    {
        var model = new TestModel();
        var space = model.Add("Space");
        space.Position = (0, 0);
        space.With(source, value is null ? [] : [value]).Notes[source] = note;
        return Assert.Single(model.Check(sentence, Map).Findings).Reason;
    }
}
