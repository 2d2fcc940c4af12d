using Antlr4.Runtime;
using RuleCompiler.Language.Text;
using static RuleCompiler.Language.Syntax.Generated.SnlLexer;

namespace RuleCompiler.Language.Syntax;

/// <summary>Cuts a file's tokens into statements. Full stops are optional, so keywords and headers mark the cuts too.</summary>
internal static class StatementSplitter
{
    /// <summary>A statement is also cut once it has <paramref name="mostTokens"/>.</summary>
    public static IEnumerable<List<IToken>> Split(IEnumerable<IToken> tokens, long mostTokens = long.MaxValue)
    {
        List<IToken> statement = [];
        foreach (var token in tokens)
        {
            if (statement.Count >= mostTokens || (statement.Count > 0 && StartsNext(statement, token)))
            {
                yield return statement;
                statement = [];
            }

            statement.Add(token);
        }

        if (statement.Count > 0)
        {
            yield return statement;
        }
    }

    private static bool StartsNext(List<IToken> statement, IToken token)
    {
        var first = statement[0];
        var last = statement[^1];
        if (token.Type == IF && AwaitsValue(statement))
        {
            return false;
        }

        if (TokenKinds.StartsStatement(token.Type))
        {
            // After a slip in "satisfies", the item that it names must not be taken for a new one.
            var isReference = token.Type == ITEM
                && (last.Type == SATISFIES || (last.Type == NAME && last.Line == token.Line && first.Type != ITEM));
            return !isReference;
        }

        var onNewLine = token.Line > last.Line;
        return (last.Type == STOP && token.StartIndex > last.StopIndex + 1)
            || (first.Type == TEMPLATE && last.Type is CLOSE or COLON && onNewLine)
            || (first.Type == ITEM && onNewLine && token.Type != TEXT && !IsSeverity(token));
    }

    /// <summary>Whether a statement cannot end here, so that an <c>if</c> starts a value.</summary>
    private static bool AwaitsValue(List<IToken> statement) =>
        statement[^1].Type is OPEN or COMMA or OPERATOR or PLUS or MINUS or TIMES or SLASH or THEN or BETWEEN
        || (ValuePhrases.IsElse(statement[^1]) && statement.FindLastIndex(token => token.Type == IF) > 0);

    private static bool IsSeverity(IToken token) =>
        Name.Comparer.Equals(token.Text, "error") || Name.Comparer.Equals(token.Text, "warning");
}
