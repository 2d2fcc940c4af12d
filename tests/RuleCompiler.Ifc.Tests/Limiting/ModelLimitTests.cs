using RuleCompiler.Ifc.Tests.Reading;

namespace RuleCompiler.Ifc.Tests.Limiting;

[Collection(nameof(RunAlone))]
public sealed class ModelLimitTests
{
    private static readonly string Wall = TestModel.Wrap("#1=IFCWALL($,$,'A');");

    [Theory]
    [InlineData("RULEC_MAX_MODELS", "2", "3")]
    [InlineData("RULEC_MAX_MODEL_MB", "1", "2")]
    public void A_zip_past_a_limit_is_refused_by_name_until_that_is_raised(string variable, string low, string enough)
    {
        var zip = Zips.Of(("a.ifc", Wall), ("b.ifc", Wall), ("c.ifc", Wall + new string(' ', 1 << 20)));
        using var limit = new Setting(variable, low);
        Assert.Contains(variable, Assert.Throws<RuleCompilerException>(() => Facts.Of(zip)).Message);

        using var raised = new Setting(variable, enough);
        Assert.Null(Record.Exception(() => Facts.Of(zip)));
    }
}
