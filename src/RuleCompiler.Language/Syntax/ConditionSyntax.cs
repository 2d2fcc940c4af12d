using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Syntax;

/// <summary>A mention of an element: <c>Pipe</c>, <c>another Pipe</c>, <c>Slab as lower</c>.</summary>
internal sealed record TermSyntax(Name Concept, bool IsAnother, Name? Alias) : SyntaxBase;

internal abstract record ConditionSyntax(Excerpt Excerpt) : SyntaxBase;

internal sealed record AndSyntax(Excerpt Excerpt, IReadOnlyList<ConditionSyntax> Operands) : ConditionSyntax(Excerpt);

internal sealed record OrSyntax(Excerpt Excerpt, IReadOnlyList<ConditionSyntax> Operands) : ConditionSyntax(Excerpt);

internal sealed record NotSyntax(Excerpt Excerpt, ConditionSyntax Operand) : ConditionSyntax(Excerpt);

internal sealed record RelationSyntax(
    Excerpt Excerpt, TermSyntax? Subject, bool IsNegated, Name Verb, CountBoundSyntax? Bound, TermSyntax Target,
    ConditionSyntax? Whose) : ConditionSyntax(Excerpt)
{
    /// <summary>What follows <c>by more than</c>.</summary>
    public ExpressionSyntax? Depth { get; init; }
}

/// <summary><c>Has clear space 760 mm by 1220 mm</c>.</summary>
internal sealed record ClearSpaceSyntax(
    Excerpt Excerpt, TermSyntax? Subject, bool IsNegated, ExpressionSyntax Along, ExpressionSyntax Away)
    : ConditionSyntax(Excerpt);

/// <summary><c>at least 2</c> or the share <c>at least 5% of</c>, with the comparison that it stands for.</summary>
internal sealed record CountBoundSyntax(Excerpt Excerpt, string Operator, ExpressionSyntax Count, bool IsShare) : SyntaxBase;

/// <summary><c>Wall is external</c> or <c>Door is FireDoor</c>: only the maps tell which.</summary>
internal sealed record IsSyntax(Excerpt Excerpt, TermSyntax? Subject, bool IsNegated, Name Adjective) : ConditionSyntax(Excerpt);

internal sealed record ReferenceSyntax(Excerpt Excerpt, TermSyntax? Subject, bool IsNegated, Name Item)
    : ConditionSyntax(Excerpt);

/// <summary>A comparison. It has several right sides after <c>one of</c>.</summary>
internal sealed record ComparisonSyntax(
    Excerpt Excerpt, ExpressionSyntax Left, bool IsNegated, Name Operator, IReadOnlyList<ExpressionSyntax> Right)
    : ConditionSyntax(Excerpt)
{
    /// <summary>The right sides follow <c>the word</c> or <c>the words</c>.</summary>
    public bool IsOfWords { get; init; }
}

internal sealed record BetweenSyntax(
    Excerpt Excerpt, ExpressionSyntax Value, bool IsNegated, ExpressionSyntax Low, ExpressionSyntax High)
    : ConditionSyntax(Excerpt);

internal sealed record PresenceSyntax(Excerpt Excerpt, ExpressionSyntax Value, bool IsNegated) : ConditionSyntax(Excerpt);

internal sealed record UniquenessSyntax(Excerpt Excerpt, ExpressionSyntax Value, bool IsNegated, Name? Container)
    : ConditionSyntax(Excerpt);
