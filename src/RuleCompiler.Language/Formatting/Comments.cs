using RuleCompiler.Language.Syntax;

namespace RuleCompiler.Language.Formatting;

internal static class Comments
{
    public static IEnumerable<string> In(IEnumerable<Trivia> trivia) =>
        trivia.Where(each => each.Kind == TriviaKind.Comment).Select(comment => comment.Text.TrimEnd());

    /// <summary>
    /// The comments above a token, cut at blank lines. The first paragraph touches the line before and the last touches the
    /// token, so those two may be empty.
    /// </summary>
    public static List<List<string>> ParagraphsAbove(SyntaxToken token)
    {
        List<List<string>> paragraphs = [[]];
        var lineIsBlank = true;
        foreach (var trivia in token.Leading.Where(each => each.Kind != TriviaKind.Space))
        {
            if (trivia.Kind == TriviaKind.Comment)
            {
                paragraphs[^1].AddRange(In([trivia]));
            }
            else if (lineIsBlank)
            {
                paragraphs.Add([]);
            }

            lineIsBlank = trivia.Kind == TriviaKind.LineBreak;
        }

        return paragraphs;
    }
}
