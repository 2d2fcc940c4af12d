using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Queries.Syntax;

internal enum Function
{
    Or, And, Not, If, Coalesce, Bound,
    Equal, Less, LessOrEqual, Greater, GreaterOrEqual, In, SameTerm,
    Add, Subtract, Multiply, Divide, Abs, Round, ToDouble, Length,
    Datatype, IsNumeric, IsIri, IsLiteral,
    Str, Concat, LowerCase, Replace, Contains, StartsWith, EndsWith, Regex,
}

internal abstract class QueryExpression
{
    public SlotSet Mentioned { get; protected init; }
}

internal sealed class ConstantExpression(RdfTerm term) : QueryExpression
{
    public RdfTerm Term => term;
}

internal sealed class VariableExpression : QueryExpression
{
    public VariableExpression(int slot)
    {
        Slot = slot;
        Mentioned = SlotSet.Of(slot);
    }

    public int Slot { get; }
}

internal sealed class CallExpression : QueryExpression
{
    public CallExpression(Function function, params QueryExpression[] arguments)
    {
        Function = function;
        Arguments = arguments;
        foreach (var argument in arguments)
        {
            Mentioned |= argument.Mentioned;
        }
    }

    public Function Function { get; }

    public QueryExpression[] Arguments { get; }
}

internal sealed class ExistsExpression : QueryExpression
{
    public ExistsExpression(GroupPattern body)
    {
        Body = body;
        Mentioned = body.Mentioned;
    }

    public GroupPattern Body { get; }
}
