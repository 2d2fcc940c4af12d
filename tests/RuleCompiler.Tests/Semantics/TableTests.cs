using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Semantics;

public sealed class TableTests
{
    private const string Rule = "Every Pump its reach <= its limit";

    private const string Map = """
        concepts:
          Big: { is: Pump, where: its Name contains "big" }
          Wet: { is: Pump, where: its Name contains "wet" }
        properties:
          reach: { unit: m, from: P.Reach, default: 10 }
          load: { unit: W, from: P.Load }
          guarded: { type: boolean, from: P.Guarded }
        tables:
          limit:
            title: Table 1
            of: Pump
            unit: m
            by: [kind, its load]
            across: guarded
            columns: [true, false]
            rows:
              - [Big, up to 60, 12, 9]
              - [Big, over 60 under 1 kW, 5, 5]
              - [Wet, any, 20, ~]
              - [other, "> 5 and <= 9", 11, 11]
        """;

    private readonly TestModel _model = new();

    [Theory]
    [InlineData("big", 60.0, true, "Pass")]
    [InlineData("big", 60.0, false, "Fail")]
    [InlineData("big", 60.0, null, "Unknown")]
    [InlineData("big", 61.0, null, "Fail")]
    [InlineData("big", 1000.0, true, "Unknown")]
    [InlineData("big", null, true, "Unknown")]
    [InlineData("wet", null, true, "Pass")]
    [InlineData("wet", null, false, "Unknown")]
    [InlineData("big wet", 10.0, true, "Unknown")]
    [InlineData("plain", 9.0, true, "Pass")]
    [InlineData("plain", 5.0, true, "Unknown")]
    public void A_table_decides_only_where_one_value_certainly_applies(string name, double? load, bool? guarded, string expected)
    {
        var pump = _model.Add("Pump", name);
        if (load is not null)
        {
            pump.With("P.Load", load);
        }

        if (guarded is not null)
        {
            pump.With("P.Guarded", guarded);
        }

        Assert.Equal($"#1 {expected}", _model.Check(Rule, Map).Verdicts());
    }

    [Fact]
    public void A_key_that_spans_two_rows_is_unknown()
    {
        _model.Add("Pump", "big").With("P.Load", new Bounded(50, 70)).With("P.Guarded", true);

        Assert.Equal("#1 Unknown", _model.Check(Rule, Map).Verdicts());
    }

    [Fact]
    public void A_reason_names_the_row_or_says_that_there_is_none()
    {
        _model.Add("Pump", "big").With("P.Load", 3.0).With("P.Guarded", false);
        _model.Add("Pump", "plain").With("P.Load", 3.0).With("P.Guarded", false);

        Assert.Equal(
            [
                "reach is 10 m, but must be at most 9 m (limit), by Table 1, row 1 (Big, load up to 60, guarded false)",
                "cannot tell whether its reach <= its limit: Table 1 has no value for it",
            ],
            _model.Check(Rule, Map).Findings.Select(finding => finding.Reason));
    }

    [Fact]
    public void A_reason_says_when_rows_with_different_values_apply()
    {
        _model.Add("Pump", "big wet").With("P.Load", 3.0).With("P.Guarded", true);

        Assert.EndsWith(
            "it fits Table 1, row 1 (Big, load up to 60, guarded true), and also a cell with another value",
            Assert.Single(_model.Check(Rule, Map).Findings).Reason,
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("m", "1,5", "SNL0014")]
    [InlineData("m", "1, 5", "SNL0243")]
    [InlineData("mm", "1.200", "SNL0306")]
    [InlineData("m", "1.200 mm", "SNL0306")]
    [InlineData("mm", "1.200 m", null)]
    [InlineData("m", "1.200", null)]
    public void A_cell_with_the_separators_of_another_country_is_not_misread_in_silence(string unit, string cell, string? code)
    {
        var map = $"tables: {{ limit: {{ of: Door, unit: {unit}, by: kind, rows: [[Door, {cell}]] }} }}";

        var result = PackCompiler.Compile(TestPack.Of("Every Door its OverallWidth >= its limit.", map, imports: ""));

        Assert.Equal(code, result.Diagnostics.SingleOrDefault()?.Code);
    }

    [Theory]
    [InlineData("1 to 2 kW", 500.0, "Fail")]
    [InlineData("1 to 2 kW", 1500.0, "Pass")]
    [InlineData("1 W to 2 kW", 500.0, "Pass")]
    public void The_unit_at_the_end_of_a_heading_serves_both_its_numbers(string heading, double load, string expected)
    {
        var map = $$"""
            properties: { load: { unit: W, from: P.Load } }
            tables: { most: { of: Pump, unit: W, by: load, rows: [[{{heading}}, 9000], [other, 1]] } }
            """;
        _model.Add("Pump").With("P.Load", load);

        Assert.Equal($"#1 {expected}", _model.Check("Every Pump its load <= its most", map).Verdicts());
    }

    [Theory]
    [InlineData("EI60", "Pass")]
    [InlineData(" ei 120", "Pass")]
    [InlineData("REI-90", "Pass")]
    [InlineData("EI30", "Fail")]
    [InlineData("E60", "Fail")]
    [InlineData("E90", "Unknown")]
    [InlineData("F90", "Unknown")]
    [InlineData("EI1 20", "Unknown")]
    [InlineData("good", "Unknown")]
    public void A_fire_rating_is_compared_by_its_order(string rating, string expected)
    {
        var source = ValueSource.AnySet("FireRating");
        var door = _model.Add("Door").With(source, rating);
        _model.Add("Wall").With(source, "EI60").Link(Edge.Hosts, door);

        Assert.Equal($"#1 {expected}", _model.Check("Every Door its fireRating >= EI60").Verdicts());
        Assert.Equal(
            $"#2 {expected}", _model.Check("If Wall hosts Door Then Door its fireRating >= Wall its fireRating").Verdicts());
    }
}
