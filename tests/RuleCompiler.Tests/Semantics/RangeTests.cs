using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Semantics;

public sealed class RangeTests
{
    private const string Map = """
        properties:
          reach: { unit: mm, from: P.Reach }
          across: { unit: mm, from: { shape: width } }
          square: { unit: m2, formula: its reach * its reach }
        """;

    private static readonly Dimension Length = new(Length: 1);

    private readonly TestModel _model = new();

    /// <summary>A range of measures, one of plain numbers, one that is open, and two exact values.</summary>
    public RangeTests()
    {
        _model.Add("Pump", "low").With("P.Reach", new Bounded(1, 2, Length));
        _model.Add("Pump", "plain").With("P.Reach", new Bounded(3000, 4000));
        _model.Add("Pump", "open").With("P.Reach", new Bounded(6, double.PositiveInfinity, Length));
        _model.Add("Pump", "inside").With("P.Reach", Measure.Metres(1.5));
        _model.Add("Pump", "between").With("P.Reach", Measure.Metres(5));
    }

    [Theory]
    [InlineData("Every Pump its reach >= 1 m", "#1 Pass, #2 Pass, #3 Pass, #4 Pass, #5 Pass")]
    [InlineData("Every Pump its reach > 3 m", "#1 Fail, #2 Unknown, #3 Pass, #4 Fail, #5 Pass")]
    [InlineData("Every Pump its reach <= 1000 km", "#1 Pass, #2 Pass, #3 Unknown, #4 Pass, #5 Pass")]
    [InlineData("Every Pump its reach != 1.5 m", "#1 Unknown, #2 Pass, #3 Pass, #4 Fail, #5 Pass")]
    [InlineData("Every Pump its reach is one of (1 m, 2 m, 5 m)", "#1 Unknown, #2 Fail, #3 Fail, #4 Fail, #5 Pass")]
    [InlineData("Every Pump 5 m - its reach >= 1.5 m", "#1 Pass, #2 Unknown, #3 Fail, #4 Pass, #5 Fail")]
    [InlineData("Every Pump its square <= 10", "#1 Pass, #2 Unknown, #3 Fail, #4 Pass, #5 Fail")]
    [InlineData("Every Pump 6 m / its reach >= 1.6", "#1 Pass, #2 Unknown, #3 Fail, #4 Pass, #5 Fail")]
    [InlineData("Every Pump its reach is unique", "#1 Unknown, #2 Pass, #3 Pass, #4 Unknown, #5 Pass")]
    public void A_range_decides_a_test_only_if_all_of_it_agrees(string sentence, string expected) =>
        Assert.Equal(expected, _model.Check(sentence, Map).Verdicts());

    [Theory]
    [InlineData("sum of (Pump its reach) >= 16.5 m", "#6 Pass")]
    [InlineData("sum of (Pump its reach) >= 17 m", "#6 Unknown")]
    [InlineData("min of (Pump its reach) > 1.5 m", "#6 Fail")]
    [InlineData("max of (Pump its reach) < 100 m", "#6 Unknown")]
    [InlineData("average of (Pump its reach) < 3 m", "#6 Fail")]
    public void An_aggregate_of_ranges_is_a_range(string clause, string expected)
    {
        _model.Add("Building");

        Assert.Equal(expected, _model.Check($"Every Building {clause}", Map).Verdicts());
    }

    [Theory]
    [InlineData("its reach >= 2.5 m", 1, "reach is between 1 and 2 m, but must be at least 2.5 m")]
    [InlineData("its reach <= 5 m", 3, "reach is at least 6 m, but must be at most 5 m")]
    [InlineData("its reach > 3500", 2, "cannot tell whether its reach > 3500: reach is between 3000 and 4000 mm in P.Reach")]
    [InlineData(
        "its reach is unique", 4,
        "cannot tell whether its reach is unique: reach of \"low\" (#1) is between 1000 and 2000 mm in P.Reach")]
    public void The_reason_shows_the_range(string clause, int element, string expected) => Assert.Equal(
        expected, _model.Check($"Every Pump {clause}", Map).Findings.Single(finding => finding.StepId == element).Reason);

    [Fact]
    public void The_reason_for_a_size_names_the_approximation()
    {
        var column = _model.Add("Column").With(ValueSource.Fact("shape.width"), new Bounded(0.2985, 0.301, Length));
        column.Slack = 0.001;

        Assert.Equal(
            "cannot tell whether its across >= 300: across is between 298.5 and 301 mm "
            + "(across was measured on the shape; its shape is approximate: curves are faceted)",
            Assert.Single(_model.Check("Every Column its across >= 300", Map).Findings).Reason);
    }
}
