using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests.Coordinating;

public sealed class ExplainTests : Workspace
{
    private const string Rules = """
        Item size
          Every Bedroom its area >= leastArea and Has Window.
        Item doors
          If Bedroom Has Door Then Door its width >= 750 mm.
        """;

    [Fact]
    public void A_pass_shows_why_the_element_counts_and_each_value_with_its_source() => Assert.Equal(
        """
        size-1
          Every Bedroom its area >= leastArea and Has Window.
        PASS 1.2 Bedroom 1, First floor  [IfcSpace #1271 09pBoMCfsvzSac0Mk1M7yA]

        It counts if:
          true    counts as Bedroom
            true    its use = "Bedroom"
                      use = "Bedroom", from the kinds that the dictionary roomUses gives (a Bedroom, by 'Bedroom 1')
        The rule asks:
          true    its area >= leastArea
                    area = 11.32 m², from *.NetFloorArea
                    area is 11.3 m²
          true    Bedroom Has Window

        """,
        Explain("size", "Bedroom 1").Output);

    [Theory]
    [InlineData("size", "Bedroom 2", "FAIL", "false   Bedroom Has Window")]
    [InlineData("size", "Bedroom 3", "UNKNOWN", "area is the text \"tbd\"")]
    [InlineData("size", "Living room", "NOT COUNTED", "false   counts as Bedroom")]
    [InlineData("size", "#1060", "NOT COUNTED", "this is no IfcSpace")]
    [InlineData("doors-1", "2iNR8EVJ7PrHeIr2W4l8ow", "FAIL", "Where Bedroom is \"Bedroom 1\"")]
    public void It_tells_what_decided(string rule, string element, string verdict, string line)
    {
        var output = Explain(rule, element).Output;

        Assert.Contains($"\n{verdict} ", output, StringComparison.Ordinal);
        Assert.Contains(line, output, StringComparison.Ordinal);
    }

    [Fact]
    public void The_clauses_have_the_parameters_of_the_check() =>
        Assert.Contains("false   its area >= leastArea", Explain("size", "Bedroom 1", "--set", "leastArea=50").Output,
            StringComparison.Ordinal);

    [Fact]
    public void An_element_that_is_not_there_is_refused() =>
        Explain("size", "Bedrom 1").ShouldBeRefused("Did you mean 'Bedroom 1'?");

    private Outcome Explain(string rule, string element, params string[] options)
    {
        Write("acme/map.yaml", "parameters:\n  leastArea: { unit: m2, default: 5 }\n");
        return Rulec(
            ["explain", House, "-p", WritePack("acme", "Acme", Rules), "--rule", rule, "--element", element, .. options]);
    }
}
