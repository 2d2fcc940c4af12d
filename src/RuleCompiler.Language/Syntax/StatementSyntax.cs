using RuleCompiler.Bundles;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Syntax;

internal sealed record RuleFileSyntax(SyntaxTree Tree, IReadOnlyList<ItemSyntax> Items, IReadOnlyList<TemplateSyntax> Templates)
{
    public string Path => Tree.Source.Path;
}

internal abstract record StatementSyntax : SyntaxBase;

internal sealed record ItemSyntax(Name Id, string? Text, Severity Severity, IReadOnlyList<SentenceSyntax> Sentences)
    : StatementSyntax;

internal sealed record TemplateSyntax(Name Name, IReadOnlyList<Name> Parameters, IReadOnlyList<SentenceSyntax> Sentences)
    : StatementSyntax;

internal abstract record SentenceSyntax(Excerpt Excerpt) : StatementSyntax;

internal sealed record EverySyntax(
    Excerpt Excerpt, TermSyntax Subject, ConditionSyntax? Whose, ConditionSyntax Requirement, ConditionSyntax? Unless)
    : SentenceSyntax(Excerpt);

internal sealed record IfSyntax(Excerpt Excerpt, ConditionSyntax Condition, ConditionSyntax Requirement, ConditionSyntax? Unless)
    : SentenceSyntax(Excerpt);

internal sealed record ExistenceSyntax(
    Excerpt Excerpt, bool IsNegated, TermSyntax Subject, ConditionSyntax? Whose, ConditionSyntax? Condition,
    ConditionSyntax? Unless) : SentenceSyntax(Excerpt);

internal sealed record ApplySyntax(Excerpt Excerpt, Name Template, IReadOnlyList<ExpressionSyntax> Arguments)
    : SentenceSyntax(Excerpt);
