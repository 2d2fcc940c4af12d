using RuleCompiler.Language.Syntax;
using static RuleCompiler.Language.Syntax.Generated.SnlLexer;

namespace RuleCompiler.Language.Formatting;

/// <summary>One space parts two tokens on a line, but for the cases here.</summary>
internal static class Spacing
{
    public static bool Touch(SyntaxToken left, SyntaxToken right) => (left.Type, right.Type) switch
    {
        (OPEN, _) or (_, CLOSE or COMMA or STOP or COLON) => true,
        (_, OPEN) when right.Parent?.Syntax is TemplateSyntax or ApplySyntax => true,
        (COLON, NUMBER) or (NUMBER, FRACTION) => true,
        (NUMBER or FRACTION, SYMBOL_UNIT) => right.Text is "°" || right.Parent?.Kind == SyntaxKind.CountBound,
        _ => IsSign(left) || IsSlashOfQuantity(left) || IsSlashOfQuantity(right),
    };

    private static bool IsSign(SyntaxToken token) => token is { Type: MINUS, Parent.Syntax: not ArithmeticSyntax };

    /// <summary>As in <c>m/s</c> and <c>1/2 in</c>.</summary>
    private static bool IsSlashOfQuantity(SyntaxToken token) =>
        token is { Type: SLASH, Parent.Syntax: not ArithmeticSyntax or ArithmeticSyntax { AsFractionOfInch: not null } };
}
