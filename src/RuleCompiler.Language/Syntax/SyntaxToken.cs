namespace RuleCompiler.Language.Syntax;

internal enum TriviaKind
{
    Space,
    LineBreak,
    Comment,
}

/// <summary>Text between tokens, which means nothing to the compiler.</summary>
internal readonly record struct Trivia(TriviaKind Kind, string Text);

/// <summary>A token as it was typed, with the spaces and comments around it.</summary>
internal sealed class SyntaxToken(int type, string text, int start) : SyntaxElement(start, start + text.Length)
{
    /// <summary>One of the lexer's constants. A file ends with an empty token of type <c>Eof</c>.</summary>
    public int Type => type;

    public string Text => text;

    /// <summary>All that comes before it and does not trail the token before.</summary>
    public required IReadOnlyList<Trivia> Leading { get; init; }

    /// <summary>What follows it on its line, with the line break.</summary>
    public required IReadOnlyList<Trivia> Trailing { get; init; }

    public override IEnumerable<SyntaxToken> Tokens() => [this];

    public override string ToFullText() => Join(Leading) + Text + Join(Trailing);

    private static string Join(IEnumerable<Trivia> trivia) => string.Concat(trivia.Select(each => each.Text));
}
