using RuleCompiler.Language.Syntax.Generated;

namespace RuleCompiler.Language.Syntax;

/// <summary>Gives each token the text beside it that the lexer skips.</summary>
internal static class TriviaReader
{
    public static List<SyntaxToken> TokensOf(string text)
    {
        var lexed = Tokenizer.Tokenize(text).ToList();
        List<SyntaxToken> tokens = [];
        var position = 0;
        for (var i = 0; i < lexed.Count; i++)
        {
            var start = lexed[i].StartIndex;
            var end = lexed[i].StopIndex + 1;
            var nextStart = i + 1 < lexed.Count ? lexed[i + 1].StartIndex : text.Length;
            var lineBreak = text.IndexOf('\n', end, nextStart - end);
            var trailingEnd = lineBreak < 0 ? nextStart : lineBreak + 1;
            tokens.Add(new SyntaxToken(lexed[i].Type, text[start..end], start)
            {
                Leading = Split(text.AsSpan(position..start)),
                Trailing = Split(text.AsSpan(end..trailingEnd)),
            });
            position = trailingEnd;
        }

        tokens.Add(new SyntaxToken(SnlLexer.Eof, "", text.Length) { Leading = Split(text.AsSpan(position)), Trailing = [] });
        return tokens;
    }

    private static List<Trivia> Split(ReadOnlySpan<char> skipped)
    {
        List<Trivia> pieces = [];
        while (!skipped.IsEmpty)
        {
            var piece = skipped[0] switch
            {
                '\n' => new Trivia(TriviaKind.LineBreak, "\n"),
                '#' => new Trivia(TriviaKind.Comment, UpTo("\n", skipped)),
                _ => new Trivia(TriviaKind.Space, UpTo("\n#", skipped)),
            };
            pieces.Add(piece);
            skipped = skipped[piece.Text.Length..];
        }

        return pieces;
    }

    private static string UpTo(string stops, ReadOnlySpan<char> text)
    {
        var stop = text.IndexOfAny(stops);
        return new string(stop < 0 ? text : text[..stop]);
    }
}
