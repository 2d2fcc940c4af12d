using RuleCompiler.Ifc.Tests.Reading;

namespace RuleCompiler.Ifc.Tests.Limiting;

public sealed class ModelLimitTests
{
    private static readonly string Wall = TestModel.Wrap("#1=IFCWALL($,$,'A');");

    [Theory]
    [InlineData("RULEC_MAX_MODELS", "2", "3")]
    [InlineData("RULEC_MAX_MODEL_MB", "1", "2")]
    public void A_zip_past_a_limit_is_refused_by_name_until_that_is_raised(string variable, string low, string enough)
    {
        var zip = Zips.Of(("a.ifc", Wall), ("b.ifc", Wall), ("c.ifc", Wall + new string(' ', 1 << 20)));
        Facts Read(string value) => Facts.Of(zip, limits: Limits.FromVariables(name => name == variable ? value : null));

        Assert.Contains(variable, Assert.Throws<RuleCompilerException>(() => Read(low)).Message);
        Assert.Null(Record.Exception(() => Read(enough)));
    }
}
