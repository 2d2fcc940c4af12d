using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Units;

namespace RuleCompiler.Language.Binding;

/// <summary>Adds, subtracts, multiplies and divides bound values, and works out the unit of the result.</summary>
internal sealed class ArithmeticBinder(BindingContext context)
{
    public BoundValue? Combine(ExpressionSyntax syntax, BoundValue? left, char symbol, BoundValue? right)
    {
        if (left is null || right is null
            || !(left.Require(ValueKind.Number, "a number", context) & right.Require(ValueKind.Number, "a number", context)))
        {
            return null;
        }

        var isSum = symbol is '+' or '-';
        var (a, b) = isSum ? Summands(left, symbol, right) : Factors(left, right);
        if (a is null || b is null)
        {
            return null;
        }

        if (isSum && a.Dimension != b.Dimension)
        {
            var action = symbol == '+' ? "add" : "subtract";
            var at = context.Blame(syntax.Excerpt.Location);
            context.Report(BindingDiagnostics.Mismatch(at, action, a.KindInWords, b.KindInWords));
            return null;
        }

        var dimension = symbol switch
        {
            '*' => a.Dimension * b.Dimension,
            '/' => a.Dimension / b.Dimension,
            _ => a.Dimension,
        };
        var unit = isSum ? SumUnit(a, symbol, b) : ProductUnit(a, symbol, b, dimension);
        var term = Fold(new(a.Term, symbol, b.Term));
        var isBare = a.IsBare && b.IsBare && term is Constant;
        var side = new Side(term, context.Wording(syntax.Excerpt));
        return new(side, dimension, unit, syntax.Excerpt.Location, isBare);
    }

    private (BoundValue? Left, BoundValue? Right) Factors(BoundValue left, BoundValue right) =>
        (left.Factor(context), right.Factor(context));

    // A constant that is added to a temperature, or taken from it, is a difference: 5 °C is then 5 K.
    private (BoundValue? Left, BoundValue? Right) Summands(BoundValue left, char symbol, BoundValue right)
    {
        var first = left.Beside(right, context);
        var second = right.Beside(left, context);
        if (second is { IsFixed: true })
        {
            return (first, second.AsDifference());
        }

        return (symbol == '+' ? first?.AsDifference() : first, second);
    }

    private static Unit? SumUnit(BoundValue left, char symbol, BoundValue right) => (left.Unit, right.Unit) switch
    {
        (_, { Offset: not 0 } temperature) => symbol == '-' ? temperature.OfDifferences : temperature,

        // A value in K may be a temperature or a difference, and so may what is left when it is taken from one in °C.
        ({ Offset: not 0 } temperature, var other)
            when symbol == '-' && !right.IsFixed && other != temperature.OfDifferences => null,
        _ => left.Unit ?? right.Unit,
    };

    // Scaling keeps a unit. Whether "its width * its height > 2" means mm² or m² is for the author to say.
    private static Unit? ProductUnit(BoundValue left, char symbol, BoundValue right, Dimension dimension)
    {
        if (right.Dimension == Dimension.None && (right.Unit == Unit.One || left.Dimension != Dimension.None))
        {
            return left.Unit;
        }

        if (symbol == '*' && left.Dimension == Dimension.None)
        {
            return right.Unit;
        }

        return dimension == Dimension.None ? Unit.One : null;
    }

    private static Term Fold(Arithmetic arithmetic)
    {
        if (arithmetic is not (NumberConstant { Value: var a }, var symbol, NumberConstant { Value: var b }))
        {
            return arithmetic;
        }

        var result = symbol switch { '+' => a + b, '-' => a - b, '*' => a * b, _ => a / b };
        return Math.Abs(result) <= NumberConstant.Largest ? new NumberConstant(result) : arithmetic;
    }
}
