namespace RuleCompiler.Language.Logic;

/// <summary>
/// One of two values of the same kind. While the condition is unknown, a number is the range that holds both,
/// and any other value is unknown.
/// </summary>
internal sealed record Conditional(Formula Condition, Term Then, Term Otherwise) : Term(Then.Kind)
{
    public override IEnumerable<Node> Children => [Condition, Then, Otherwise];

    public override Node Rewrite(IRewriter rewriter) =>
        new Conditional(rewriter.Replace(Condition), rewriter.Replace(Then), rewriter.Replace(Otherwise));
}

/// <summary>The larger or the smaller of two numbers. It is unknown if either is.</summary>
internal sealed record Extreme(bool IsLarger, Term Left, Term Right) : Term(ValueKind.Number)
{
    public override IEnumerable<Node> Children => [Left, Right];

    public override Node Rewrite(IRewriter rewriter) => new Extreme(IsLarger, rewriter.Replace(Left), rewriter.Replace(Right));
}

/// <summary>The next whole number above or below. A number that counts as equal to a whole one becomes that.</summary>
internal sealed record Rounded(bool IsUp, Term Value) : Term(ValueKind.Number)
{
    public override IEnumerable<Node> Children => [Value];

    public override Node Rewrite(IRewriter rewriter) => this with { Value = rewriter.Replace(Value) };
}
