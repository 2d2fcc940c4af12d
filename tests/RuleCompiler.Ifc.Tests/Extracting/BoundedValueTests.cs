namespace RuleCompiler.Ifc.Tests.Extracting;

public class BoundedValueTests
{
    private readonly TestModel _model = new();

    [Theory]
    [InlineData("IFCREAL(1.)", "IFCREAL(5.)", "IFCREAL(2.)", "1 5 range:number")]
    [InlineData("IFCLENGTHMEASURE(5.)", "IFCLENGTHMEASURE(1.)", "$", "1 5 range:m")]
    [InlineData("IFCLENGTHMEASURE(1.)", "$", "$", "1 1E+50 range:m")]
    [InlineData("$", "IFCREAL(5.)", "$", "-1E+50 5 range:number")]
    [InlineData("IFCLENGTHMEASURE(2.)", "IFCLENGTHMEASURE(2.)", "$", "2 m")]
    [InlineData("$", "$", "IFCREAL(2.)", "2")]
    [InlineData("$", "$", "$", "")]
    [InlineData("IFCLABEL('a')", "IFCLABEL('c')", "$", "conflict: from a up to c")]
    [InlineData("IFCREAL(1.)", "IFCLENGTHMEASURE(5.)", "$", "conflict: from 1 up to 5")]
    public void A_bounded_value_is_a_range_that_is_open_where_it_has_no_bound(
        string lower, string upper, string setPoint, string expected)
    {
        var wall = _model.With("Wall", _model.Set("S", Bounded(lower, upper, setPoint)));

        Assert.Equal(expected, _model.Extract()[wall, "prop:S.P"]);
    }

    [Theory]
    [InlineData("5.0000001", "1 5 range:number")]
    [InlineData("6.", "conflict: between 1 and 5; between 1 and 6")]
    public void Two_ranges_of_one_name_conflict_unless_both_ends_agree(string upper, string expected)
    {
        var first = _model.Set("S", Bounded("IFCREAL(1.)", "IFCREAL(5.)"));
        var wall = _model.With("Wall", first, _model.Set("S", Bounded("IFCREAL(1.)", $"IFCREAL({upper})")));

        Assert.Equal(expected, _model.Extract()[wall, "prop:S.P"]);
    }

    private string Bounded(string lower, string upper, string setPoint = "$") => _model.Add(
        "PropertyBoundedValue", "Name='P'", $"LowerBoundValue={lower}", $"UpperBoundValue={upper}", $"SetPointValue={setPoint}");
}
