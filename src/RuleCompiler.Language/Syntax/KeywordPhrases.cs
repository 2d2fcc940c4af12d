using Antlr4.Runtime;
using RuleCompiler.Language.Text;
using static RuleCompiler.Language.Syntax.Generated.SnlLexer;

namespace RuleCompiler.Language.Syntax;

/// <summary>
/// Finds the phrases, such as <c>travel distance</c> and <c>Has clear space</c>, whose words are keywords only together.
/// Alone, each of them is a name that packs use.
/// </summary>
internal static class KeywordPhrases
{
    /// <summary>The catalog's fact for each phrase that a target follows.</summary>
    public static IReadOnlyDictionary<string, string> Routes { get; } = new OrderedDictionary<string, string>(Name.Comparer)
    {
        ["step-free travel distance"] = "route.stepFree",
        ["travel distance"] = "route.travel",
        ["straight distance"] = "route.straight",
        ["exit count"] = "route.exits",
        ["dead end length"] = "route.deadEnd",
    };

    private static readonly string[][] RouteWords = [.. Routes.Keys.Select(phrase => phrase.Split(' '))];
    private static readonly string[] ClearSpaceWords = ["clear", "space"];

    /// <summary>The tokens with the phrases as keywords, or null if they hold none.</summary>
    public static List<IToken>? Mark(List<IToken> tokens)
    {
        List<IToken>? marked = null;
        var awaitsBy = false;
        for (var i = 0; i < tokens.Count; i++)
        {
            if (tokens[i].Type != NAME)
            {
                continue;
            }

            if (RouteAt(tokens, i) is { } words)
            {
                Retype(i, words.Length, ROUTE);
                i += words.Length - 1;
            }
            else if (Spells(tokens, i, ClearSpaceWords) && FollowsHas(tokens, i))
            {
                Retype(i, ClearSpaceWords.Length, CLEAR);
                awaitsBy = true;
            }
            else if (awaitsBy && Is(tokens[i], "by"))
            {
                Retype(i, 1, BY);
                awaitsBy = false;
            }
        }

        return marked;

        void Retype(int start, int length, int type)
        {
            marked ??= [.. tokens];
            for (var i = start; i < start + length; i++)
            {
                marked[i] = new CommonToken(tokens[i]) { Type = i == start ? type : REST_OF_PHRASE };
            }
        }
    }

    /// <summary>A phrase in lower case and with plain hyphens, as <see cref="Routes"/> has it.</summary>
    public static string Spelling(IEnumerable<IToken> words) => string.Join(' ', words.Select(Plain)).ToLowerInvariant();

    public static bool FollowsHas(List<IToken> tokens, int index)
    {
        var verb = tokens.ElementAtOrDefault(index - 1)?.Type is NO or A ? index - 2 : index - 1;
        return verb >= 0 && Is(tokens[verb], "has");
    }

    // In "its exit count of (...)", a count follows a property.
    private static string[]? RouteAt(List<IToken> tokens, int start) =>
        Array.Find(RouteWords, words => Spells(tokens, start, words)) is { } found
        && tokens.ElementAtOrDefault(start + found.Length)?.Type != OF
            ? found
            : null;

    private static bool Spells(List<IToken> tokens, int start, string[] words) =>
        start + words.Length <= tokens.Count
        && Is(tokens[start], words[0])
        && words.Index().All(word => Is(tokens[start + word.Index], word.Item));

    private static bool Is(IToken token, string word) => Name.Comparer.Equals(Plain(token), word);

    private static string Plain(IToken token) => Name.WithPlainHyphens(token.Text);
}
