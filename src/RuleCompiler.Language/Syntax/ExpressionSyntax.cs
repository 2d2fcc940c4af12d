using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Syntax;

internal abstract record ExpressionSyntax(Excerpt Excerpt) : SyntaxBase;

internal sealed record QuantitySyntax(Excerpt Excerpt, double Value, Name? Unit) : ExpressionSyntax(Excerpt);

internal sealed record TextSyntax(Excerpt Excerpt, string Value) : ExpressionSyntax(Excerpt);

/// <summary>A word by itself: a parameter, a property of the current subject, or any argument of a template.</summary>
internal sealed record WordSyntax(Excerpt Excerpt, Name Word) : ExpressionSyntax(Excerpt);

internal sealed record PropertySyntax(Excerpt Excerpt, TermSyntax? Subject, Name Property) : ExpressionSyntax(Excerpt);

internal sealed record NegativeSyntax(Excerpt Excerpt, ExpressionSyntax Operand) : ExpressionSyntax(Excerpt);

internal sealed record ArithmeticSyntax(Excerpt Excerpt, ExpressionSyntax Left, char Operator, ExpressionSyntax Right)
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
