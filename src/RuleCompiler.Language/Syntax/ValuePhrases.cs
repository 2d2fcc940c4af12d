using Antlr4.Runtime;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Units;
using static RuleCompiler.Language.Syntax.Generated.SnlLexer;

namespace RuleCompiler.Language.Syntax;

/// <summary>
/// Finds the phrases of values and tests, such as <c>rounded up</c> and <c>1 in 12</c>. Their words are keywords only
/// in a statement that cannot be read with them as names.
/// </summary>
internal static class ValuePhrases
{
    /// <summary>The most tokens between feet and inches, as in <c>6 ft 8 1/2 in</c>.</summary>
    private const int LongestAmount = 4;

    /// <summary>The tokens with the phrases as keywords, or null if they hold none.</summary>
    public static List<IToken>? Mark(List<IToken> tokens)
    {
        List<IToken>? marked = null;
        for (var i = 0; i < tokens.Count; i++)
        {
            var types = tokens[i].Type == NAME ? TypesFrom(tokens, i) : [];
            foreach (var (offset, type) in types.Index())
            {
                marked ??= [.. tokens];
                marked[i + offset] = new CommonToken(tokens[i + offset]) { Type = type };
            }

            i += Math.Max(0, types.Length - 1);
        }

        return marked;
    }

    public static bool IsElse(IToken token) => Is(token, "else", "otherwise");

    /// <summary>What the tokens of the phrase that starts at a name become. It is empty if none starts there.</summary>
    private static int[] TypesFrom(List<IToken> tokens, int start)
    {
        bool Word(int offset, params string[] words) => Is(tokens.ElementAtOrDefault(start + offset), words);
        int? Type(int offset) => tokens.ElementAtOrDefault(start + offset)?.Type;
        bool IsLarger(int offset) => Word(offset, "larger", "greater") && Type(offset + 1) == OF;
        bool IsSmaller(int offset) => Word(offset, "smaller", "lesser") && Type(offset + 1) == OF;

        const int Rest = REST_OF_PHRASE;
        var isRounding = Word(0, "rounded") && Word(1, "up", "down");
        return tokens[start] switch
        {
            _ when Word(0, "the") && Word(1, "word", "words") => [THE, WORDS],
            _ when Word(0, "the") && (Type(-1) == OF || IsLarger(1) || IsSmaller(1)) => [THE],
            _ when IsLarger(0) => [LARGER],
            _ when IsSmaller(0) => [SMALLER],
            _ when isRounding && Word(2, "to") && Word(3, "a") && Word(4, "multiple") && Word(5, "of") =>
                [ROUNDED, Rest, TO, Rest, Rest, Rest],
            _ when isRounding => [ROUNDED, Rest],
            _ when Word(0, "by") && Word(1, "more") && Word(2, "than") => [BY_MORE_THAN, Rest, Rest],
            _ when Word(0, "duplicate") && Type(1) == OF => [DUPLICATE],
            _ when Word(0, "in") && Type(-1) == NUMBER && Type(1) == NUMBER => [IN],
            var word when IsElse(word) && Type(-1) != ITS => [ELSE],
            _ when Type(-1) == NUMBER && IsFeetBeforeInches(tokens, start) => [FEET],
            _ => [],
        };
    }

    private static bool IsFeetBeforeInches(List<IToken> tokens, int index)
    {
        var amount = tokens.Skip(index + 1).Take(LongestAmount).TakeWhile(token => token.Type is NUMBER or FRACTION or SLASH);
        var length = amount.Count();
        return tokens.ElementAtOrDefault(index + 1)?.Type is NUMBER or FRACTION
            && Unit.Find(tokens[index].Text)?.Symbol == "ft"
            && tokens.ElementAtOrDefault(index + 1 + length) is { } last
            && Unit.Find(last.Text) is { IsInch: true };
    }

    private static bool Is(IToken? token, params string[] words) =>
        token is not null && words.Contains(token.Text, Name.Comparer);
}
