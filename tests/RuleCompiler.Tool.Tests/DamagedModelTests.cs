using System.Text.RegularExpressions;
using RuleCompiler.Checker;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests;

public sealed partial class DamagedModelTests : Workspace
{
    private const string Rules = """
        Every Door its OverallWidth > 9 m.
        Every Space its Name equals "none".
        Every Wall its Name equals "none".
        Every Stair its Name equals "none".
        """;

    private static readonly string[] Extremes = ["0.", "-1.", "1.E-30", "1.E12", "-1.E18", "1.E30", "1.E308"];

    [Fact]
    public void A_model_that_can_be_checked_can_be_reported_in_every_format()
    {
        var (house, pack) = (File.ReadAllText(House), PathOf("rules.spl"));
        Rulec("compile", Write("rules.snl", Rules), "-o", pack);
        var mutator = new Mutator(Reference(), "(");
        var reports = ReportFile.AllExtensions.SelectMany(extension => new[] { "--report", PathOf($"report{extension}") });

        Assert.All(Mutator.Seeds(15), seed =>
        {
            var random = new Random(seed);
            var damaged = seed % 3 == 0
                ? mutator.Mutate(house, random)
                : Number().Replace(house, number => random.Next(50) == 0 ? random.GetItems(Extremes, 1)[0] : number.Value);
            string[] check = ["check", Write("house.ifc", damaged), "--pack", pack];

            var (plain, reported) = (Rulec(check), Rulec([.. check, .. reports]));

            Assert.True(plain == reported && !plain.Error.Contains("a fault in rulec", StringComparison.Ordinal), reported.Error);
        });
    }

    [GeneratedRegex(@"#\d+(?=[,)])")]
    private static partial Regex Reference();

    [GeneratedRegex(@"(?<=[(,])-?\d+\.\d*(?=[,)])")]
    private static partial Regex Number();
}
