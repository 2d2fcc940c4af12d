using Antlr4.Runtime;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Text;
using static RuleCompiler.Language.Syntax.Generated.SnlLexer;

namespace RuleCompiler.Language.Syntax;

/// <summary>
/// Finds by its tokens alone the text that is past the limits on clauses even before its definitions are written out.
/// Binding would refuse it too, but only after the parser had spent ten times as long on it.
/// </summary>
internal static class SizeCheck
{
    /// <summary>What a rule counts as, besides its own clauses.</summary>
    public const int ClausesOfARule = 10;

    /// <summary>Twenty values of a list count as a clause, and each has its comma.</summary>
    private const int TokensOfAClause = 40;

    /// <summary>Shorter text is parsed so soon that counting would only add to its time.</summary>
    private const int ShortText = 200_000;

    /// <summary>Why a rule file, or the SNL in a map, is too large. Null if it may fit.</summary>
    public static Diagnostic? Refusal(Fragment fragment, Limits limits)
    {
        if (fragment.Text.Length < ShortText)
        {
            return null;
        }

        var mostTokens = limits.ExpandedClauses.Value * TokensOfAClause;
        var clausesSoFar = 0L;
        foreach (var statement in StatementSplitter.Split(Tokenizer.Tokenize(fragment.Text), mostTokens))
        {
            var first = statement[0];
            var clauses = ClausesIn(statement);
            if (statement.Count >= mostTokens || clauses > limits.ExpandedClauses.Value)
            {
                return BindingDiagnostics.ExpandsTooFar(fragment.Locate(first.StartIndex, first.StopIndex + 1), limits);
            }

            var isSentence = TokenKinds.StartsStatement(first.Type) && first.Type is not (ITEM or TEMPLATE);
            clausesSoFar += isSentence ? ClausesOfARule + clauses : 0;
            if (clausesSoFar > limits.ExpandedPack.Value)
            {
                return BindingDiagnostics.PackExpandsTooFar(fragment.Locate(first.StartIndex, first.StopIndex + 1), limits);
            }
        }

        return null;
    }

    private static int ClausesIn(List<IToken> statement)
    {
        // Only "There is a" can do without a clause, and the "and" of a "between" joins none.
        var clauses = statement[0].Type is EVERY or IF ? 1 : 0;
        foreach (var token in statement)
        {
            clauses += token.Type switch
            {
                AND or OR or UNLESS => 1,
                BETWEEN => -1,
                _ => 0,
            };
        }

        return clauses;
    }
}
