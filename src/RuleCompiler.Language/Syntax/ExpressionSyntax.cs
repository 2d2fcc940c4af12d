using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Units;

namespace RuleCompiler.Language.Syntax;

internal abstract record ExpressionSyntax(Excerpt Excerpt) : SyntaxBase;

/// <summary>A number, with or without a unit. A gradient such as <c>1:20</c> is here as its percentage.</summary>
internal sealed record QuantitySyntax(Excerpt Excerpt, double Value, Name? Unit) : ExpressionSyntax(Excerpt);

internal sealed record TextSyntax(Excerpt Excerpt, string Value) : ExpressionSyntax(Excerpt);

/// <summary>A word by itself: a parameter, a property of the current subject, or any argument of a template.</summary>
internal sealed record WordSyntax(Excerpt Excerpt, Name Word) : ExpressionSyntax(Excerpt);

internal sealed record PropertySyntax(Excerpt Excerpt, TermSyntax? Subject, Name Property) : ExpressionSyntax(Excerpt);

internal sealed record NegativeSyntax(Excerpt Excerpt, ExpressionSyntax Operand) : ExpressionSyntax(Excerpt);

internal sealed record ArithmeticSyntax(Excerpt Excerpt, ExpressionSyntax Left, char Operator, ExpressionSyntax Right)
    : ExpressionSyntax(Excerpt)
{
    /// <summary>For <c>1/2 in</c>, which divides 1 by 2 in: the half inch that is meant where a length is needed.</summary>
    public QuantitySyntax? AsFractionOfInch =>
        this is { Left: QuantitySyntax { Unit: null } above, Operator: '/', Right: QuantitySyntax { Value: >= 1 } below }
        && below.Unit is { } symbol && Unit.Find(symbol.Text) is { IsInch: true }
            ? new(Excerpt, above.Value / below.Value, symbol)
            : null;
}

/// <summary><c>if is external then 900 mm else 800 mm</c>.</summary>
internal sealed record ChoiceSyntax(Excerpt Excerpt, ConditionSyntax Condition, ExpressionSyntax Then, ExpressionSyntax Otherwise)
    : ExpressionSyntax(Excerpt);

/// <summary><c>the larger of (its width, 900 mm)</c>.</summary>
internal sealed record ExtremeSyntax(Excerpt Excerpt, bool IsLarger, IReadOnlyList<ExpressionSyntax> Values)
    : ExpressionSyntax(Excerpt);

/// <summary><c>its width rounded up to 50 mm</c>.</summary>
internal sealed record RoundingSyntax(Excerpt Excerpt, ExpressionSyntax Value, bool IsUp, ExpressionSyntax? Step)
    : ExpressionSyntax(Excerpt);

internal sealed record CountSyntax(
    Excerpt Excerpt, TermSyntax Counted, Name? Property, ConditionSyntax? Whose, ConditionSyntax? Where)
    : ExpressionSyntax(Excerpt);

internal sealed record AggregateSyntax(Excerpt Excerpt, Name Function, ExpressionSyntax Value, ConditionSyntax? Where)
    : ExpressionSyntax(Excerpt);

internal sealed record DistanceSyntax(Excerpt Excerpt, ProximityKind Way, TermSyntax? From, TermSyntax To)
    : ExpressionSyntax(Excerpt);

/// <summary><c>its travel distance to ExitDoor</c>. The phrase is one of <see cref="KeywordPhrases.Routes"/>.</summary>
internal sealed record RouteSyntax(Excerpt Excerpt, string Phrase, TermSyntax? From, TermSyntax To) : ExpressionSyntax(Excerpt);
