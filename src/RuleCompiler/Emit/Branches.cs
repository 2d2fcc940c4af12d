using RuleCompiler.Language.Logic;

namespace RuleCompiler.Emit;

/// <summary>Tells what a clause reads only on one side of a condition, which is not to blame if the other is taken.</summary>
internal static class Branches
{
    /// <summary>All nodes of a clause, but for those of one branch of a value in it.</summary>
    public static IEnumerable<Node> Outside(Node node, Conditional value, bool isThen)
    {
        var children = node.Children;
        if (ReferenceEquals(node, value))
        {
            children = [value.Condition, isThen ? value.Otherwise : value.Then];
        }

        return children.SelectMany(child => Outside(child, value, isThen)).Prepend(node);
    }

    /// <summary>The reads whose absence leads to another branch, as that of x does in <c>if x exists then x else y</c>.</summary>
    public static HashSet<Node> ReadOnlyIfPresent(Node clause) => clause.DescendantsAndSelf().OfType<Conditional>()
        .SelectMany(value => Vouched(value.Condition, value.Then).Concat(Vouched(new Not(value.Condition), value.Otherwise)))
        .ToHashSet<Node>(ReferenceEqualityComparer.Instance);

    private static IEnumerable<PropertyRead> Vouched(Formula condition, Term branch)
    {
        var present = condition.Split().OfType<HasValue>().Select(test => test.Read).ToHashSet();
        return branch.DescendantsAndSelf().OfType<PropertyRead>().Where(present.Contains);
    }
}
