using RuleCompiler.Bundles;
using RuleCompiler.Language.Sources;
using RuleCompiler.Runtime;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Semantics;

public sealed class ParameterTests
{
    private const string Map = """
        parameters:
          sprinklered: { type: boolean }
          group: { choices: [office, shop] }
          least: { unit: mm, default: 900 }
          owner: { type: text }
        properties:
          reach: { unit: mm, from: P.Reach }
        """;

    private readonly TestModel _model = new();

    public ParameterTests()
    {
        _model.Add("Pump", "a\") #").With("P.Reach", Measure.Metres(0.8));
        _model.Add("Pump", "?project_owner, 1").With("P.Reach", Measure.Metres(1));
    }

    [Theory]
    [InlineData("Every Pump its reach >= least", "group", "shop", "#1 Fail, #2 Pass")]
    [InlineData("Every Pump its reach >= least", "LEAST", "1.1 m", "#1 Fail, #2 Fail")]
    [InlineData("Every Pump its reach >= least", "least", "-5", "#1 Pass, #2 Pass")]
    [InlineData("Every Pump its reach >= 1 m or is sprinklered", "group", "shop", "#1 Unknown, #2 Pass")]
    [InlineData("Every Pump its reach >= 1 m or is sprinklered", "sprinklered", "yes", "#1 Pass, #2 Pass")]
    [InlineData("If group = office and Pump its reach > 0 Then Pump its reach >= 1 m", "group", "Office", "#1 Fail, #2 Pass")]
    [InlineData("If group = office and Pump its reach > 0 Then Pump its reach >= 1 m", "group", "shop", "")]
    [InlineData("If sprinklered = true Then Pump its reach >= 1 m", "sprinklered", "true", "#1 Fail, #2 Pass")]
    [InlineData("If sprinklered = true Then Pump its reach >= 1 m", "sprinklered", "false", "")]
    [InlineData("If is sprinklered Then Pump its reach >= 1 m", "group", "shop", "#1 Unknown, #2 Pass")]
    [InlineData("If group = shop Then Pump its reach >= 2 m unless its reach < 1 m", "group", "shop", "#2 Fail")]
    [InlineData("Every Pump its Name = owner", "owner", "a\") #", "#1 Pass, #2 Fail")]
    [InlineData("Every Pump its Name = \"?project_owner, 1\"", "owner", "x", "#1 Fail, #2 Pass")]
    public void A_stored_bundle_takes_a_value(string sentence, string name, string value, string expected)
    {
        var stored = Bundle.Load(new MemoryStream(TestPack.Of(sentence, Map).Compile().Bytes()), "stored");

        Assert.Equal(expected, Run(Set(stored, name, value)).Verdicts());
    }

    [Fact]
    public void A_value_can_be_set_again()
    {
        var once = Set(TestPack.Of("Every Pump its Name = owner", Map).Compile(), "owner", "a\") #");

        Assert.Equal("#1 Fail, #2 Pass", Run(Set(once, "owner", "?project_owner, 1")).Verdicts());
    }

    [Fact]
    public void Only_a_parameter_that_is_still_unset_is_blamed()
    {
        var pack = TestPack.Of("Every Pump group = owner", Map).Compile();

        Assert.Equal("the project parameter owner is not set", Run(Set(pack, "group", "shop")).Findings[0].Reason);
    }

    [Fact]
    public void A_map_of_the_project_sets_a_value_and_is_named_as_its_origin()
    {
        var map = SourceFile.FromText("site.yaml", "parameters: { least: 0.7 m }");
        var pack = TestPack.Of("Every Pump its reach >= least", Map).Compile(new() { ProjectMaps = [map] });

        Assert.Equal("#1 Pass, #2 Pass", Run(pack).Verdicts());
        Assert.Contains("least = 700 mm (site.yaml)", pack.Parameters.Select(parameter => parameter.InWords()));
    }

    [Theory]
    [InlineData("sprinklerd", "true", "Did you mean 'sprinklered'?")]
    [InlineData("sprinklered", "2", "must be true or false")]
    [InlineData("least", "3 kg", "must be a length")]
    [InlineData("group", "school", "must be one of office, shop")]
    public void A_wrong_name_or_value_is_refused(string name, string value, string expected)
    {
        var pack = TestPack.Of("Every Pump its reach >= least", Map).Compile();

        Assert.Contains(expected, Assert.Throws<RuleCompilerException>(() => Set(pack, name, value)).Message);
    }

    private static Bundle Set(Bundle pack, string name, string value) =>
        pack.WithParameters(new Dictionary<string, string> { [name] = value });

    private RuleResult Run(Bundle pack) =>
        RuleRunner.Run(pack, _model.ToGraph(pack.Plan), cancellationToken: CancellationToken.None).Single();
}
