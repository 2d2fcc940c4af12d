using System.Reflection;
using System.Text.RegularExpressions;

namespace RuleCompiler.Tests.Docs;

public sealed partial class LimitsPageTests
{
    [Fact]
    public void The_manual_lists_each_limit_with_its_default()
    {
        var limits = typeof(Limits).GetProperties(BindingFlags.Instance | BindingFlags.NonPublic)
            .Select(property => property.GetValue(Limits.Default))
            .OfType<Limit>();
        var rows = Row().Matches(File.ReadAllText(Repository.PathOf("docs/cli.md")));

        Assert.Equal(
            limits.Select(limit => $"| `{limit.Variable}` | {limit.Value} |").Distinct().Order(),
            rows.Select(row => row.Value).Order());
    }

    [GeneratedRegex(@"^\| `RULEC_MAX_\w+` \| \d+ \|", RegexOptions.Multiline)]
    private static partial Regex Row();
}
