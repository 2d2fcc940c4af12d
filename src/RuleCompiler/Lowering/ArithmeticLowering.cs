using System.Diagnostics;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Logic;
using RuleCompiler.Sparql;
using static RuleCompiler.Sparql.Expression;

namespace RuleCompiler.Lowering;

/// <summary>Computes with ranges, so that the result holds whatever the values within them could give.</summary>
internal static class ArithmeticLowering
{
    public static Bounds Lower(Group group, Arithmetic term)
    {
        var left = TermLowering.Lower(group, term.Left);
        var right = TermLowering.Lower(group, term.Right);
        var result = term.Operator switch
        {
            '+' or '-' => Combine(term, left, right),
            '*' or '/' when ConstantFactor(term) is { } factor => Scale(term, left, right, factor),
            '*' or '/' => Multiply(term, Named(group, left), Named(group, right)),
            _ => throw new UnreachableException($"No lowering for {term.Operator}."),
        };
        return result with
        {
            Doubt = Outcome.FirstDoubt([left.Doubt, right.Doubt]),
            Shown = left.Shown is null && right.Shown is null ? null : result.Low,
        };
    }

    private static double? ConstantFactor(Arithmetic term) => term switch
    {
        { Right: NumberConstant factor } => factor.Value,
        { Operator: '*', Left: NumberConstant factor } => factor.Value,
        _ => null,
    };

    /// <summary>The result for operands that are not negative, and for any sum or difference.</summary>
    private static Bounds Combine(Arithmetic term, Bounds left, Bounds right)
    {
        var dividesWholes = term.Operator == '/' && TermLowering.IsWhole(term.Left) && TermLowering.IsWhole(term.Right);
        Expression Apply(Expression a, Expression b) =>
            (dividesWholes ? new Call(Iris.XsdDouble, a) : a).Op(term.Operator.ToString(), b);

        var known = left.Known & right.Known;
        return term.Operator is '-' or '/'
            ? new(Apply(left.Low, right.High), Apply(left.High, right.Low), known)
            : new(Apply(left.Low, right.Low), Apply(left.High, right.High), known);
    }

    private static Bounds Scale(Arithmetic term, Bounds left, Bounds right, double factor)
    {
        var result = Combine(term, left, right);
        return factor switch
        {
            < 0 => result with { Low = result.High, High = result.Low },
            0 when term.Operator == '/' => result with { Known = False },
            _ => result,
        };
    }

    // The least of four products would make every query long, so a range times what may be negative is left unknown.
    private static Bounds Multiply(Arithmetic term, Bounds left, Bounds right)
    {
        var result = Combine(term, left, right);
        var leftKeepsOrder = left.Low.Op(">=", 0) | right.EndsMeet;
        var rightKeepsOrder = term.Operator == '*'
            ? right.Low.Op(">=", 0) | left.EndsMeet
            : right.Low.Op(">", 0) | (left.EndsMeet & right.High.Op("<", 0));
        return result with { Known = result.Known & leftKeepsOrder & rightKeepsOrder };
    }

    // A product mentions each end of its operands several times.
    private static Bounds Named(Group group, Bounds operand)
    {
        if (operand.Low is not Infix || operand.Low == operand.High)
        {
            return operand;
        }

        var low = group.Name(operand.WhereKnown(operand.Low), "factor");
        return new(low, group.Name(operand.WhereKnown(operand.High), "factor up to"), low.IsBound);
    }
}
