using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests.Ids;

public sealed class RestrictionTests : Workspace
{
    public static TheoryData<string, string> Limits
    {
        get
        {
            TheoryData<string, string> limits = [];
            foreach (var each in RestrictionCases.All)
            {
                limits.Add(each.Part, each.Limit);
            }

            return limits;
        }
    }

    [Theory]
    [MemberData(nameof(Limits))]
    public void Only_the_values_that_break_a_restriction_fail(string part, string limit)
    {
        var expected = RestrictionCases.All.Single(each => each.Part == part && each.Limit == limit);
        var ids = Write("a.ids", RestrictionCases.Ids([RestrictionCases.Restriction(part, limit)]));

        var outcome = Rulec("check", Write("values.ifc", RestrictionCases.Model), "--pack", ids, "--format", "json");

        Assert.Equal("", outcome.Error);
        Assert.Empty(expected.Keep.Intersect(outcome.NamesWith("fail")));
        Assert.Empty(expected.Break.Except(outcome.NamesWith("fail")));
    }
}
