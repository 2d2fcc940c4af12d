namespace RuleCompiler.Language.Logic;

/// <summary>A parameter of the project. It is no constant, as a check may give it another value.</summary>
/// <param name="Name">As it was declared.</param>
/// <param name="Kind">The kind of its values.</param>
/// <param name="Value">What a map or its default makes it. Without one it is unknown.</param>
internal sealed record ProjectValue(string Name, ValueKind Kind, Constant? Value) : Term(Kind)
{
    public override Node Rewrite(IRewriter rewriter) => this;
}
