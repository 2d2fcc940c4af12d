using static RuleCompiler.Language.Syntax.Generated.SnlLexer;

namespace RuleCompiler.Language.Syntax;

internal static class TokenKinds
{
    /// <summary>The tokens of the grammar's <c>name</c> rule.</summary>
    public static bool IsName(int type) =>
        type is NAME or A or COUNT or AGGREGATE or LEAST or MOST or DISTANCE or HORIZONTAL or VERTICAL or NET;

    public static bool StartsStatement(int type) =>
        type is ITEM or TEMPLATE or APPLY or EVERY or IF or THERE or THERE_IS_A or THERE_IS_NO;
}
