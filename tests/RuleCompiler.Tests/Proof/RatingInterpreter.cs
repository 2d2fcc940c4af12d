using RuleCompiler.Language.Logic;
using Chains = System.Collections.Generic.IReadOnlyList<
    System.Collections.Generic.IReadOnlyList<System.Collections.Generic.IReadOnlyList<string>>>;

namespace RuleCompiler.Tests.Proof;

/// <summary>The meaning of an order, found by climbing its chains.</summary>
internal static class RatingInterpreter
{
    public static Kleene Test(Chains chains, string? left, Operator symbol, string? right)
    {
        if (left is null || right is null)
        {
            return Kleene.Unknown;
        }

        var rises = Above(chains, left).Contains(Fold(right));
        var falls = Above(chains, right).Contains(Fold(left));
        var holds = symbol switch
        {
            Operator.Less => rises && !falls,
            Operator.LessOrEqual => rises,
            Operator.Greater => falls && !rises,
            _ => falls,
        };
        return rises || falls ? Interpreter.Of(holds) : Kleene.Unknown;
    }

    private static string Fold(string rating) => rating.Trim().ToUpperInvariant();

    private static HashSet<string> Above(Chains chains, string rating)
    {
        HashSet<string> reached = [];
        var waiting = new Queue<string>([Fold(rating)]);
        while (waiting.TryDequeue(out var from))
        {
            var steps = chains.SelectMany(chain => chain.SkipWhile(step => !step.Select(Fold).Contains(from)));
            steps.SelectMany(step => step).Select(Fold).Where(reached.Add).ToList().ForEach(waiting.Enqueue);
        }

        return reached;
    }
}
