using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Units;

namespace RuleCompiler.Language.Binding;

/// <summary>The texts that a map lists for a value: the ratings of an order, and the choices of a parameter.</summary>
internal static class KnownTexts
{
    /// <summary>Such a text without its quotes, beside the value. A property of the same name comes first.</summary>
    public static BoundValue? Unquoted(ExpressionSyntax syntax, BoundValue? other, BindingContext context)
    {
        if (syntax is not WordSyntax written || other is not { Term.Kind: ValueKind.Text })
        {
            return null;
        }

        var word = context.Resolve(written.Word);
        var isKnown = other.Order?.Has(word.Text) == true || other.Choices?.Any(word.Name.Is) == true;
        return isKnown && !Glossary.NearestEntries(word).Any()
            ? new(new Side(new TextConstant(word.Text), word.Text), Unit.One.Dimension, Unit.One, word.Location)
            : null;
    }

    /// <summary>The order by which two texts are compared, if the operator asks for one and either has one.</summary>
    public static RatingOrder? OrderFor(BoundValue left, Operator symbol, BoundValue right) =>
        left.Term.Kind == ValueKind.Text
        && symbol is Operator.Less or Operator.LessOrEqual or Operator.Greater or Operator.GreaterOrEqual or Operator.Between
            ? left.Order ?? right.Order
            : null;

    /// <summary>The error, if a constant is none of the texts that a value is compared by.</summary>
    public static Diagnostic? Check(BoundValue constant, Operator symbol, BoundValue value)
    {
        if (constant.Term is not TextConstant { Value: var text })
        {
            return null;
        }

        if (OrderFor(value, symbol, constant) is { } order && !order.Has(text))
        {
            return TableDiagnostics.UnknownRating(constant.Location, text, value.Side.Wording, order.Ratings);
        }

        var domain = new ValueDomain(ValueKind.Text, Unit.One, value.Choices);
        return symbol == Operator.Equal && value.Choices is not null && domain.Read(text) is null
            ? TableDiagnostics.WrongValue(constant.Location, domain.Refusal(value.Side.Wording, text))
            : null;
    }
}
