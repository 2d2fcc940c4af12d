using System.Text;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Syntax;

/// <summary>A token as written, with its offset in its fragment.</summary>
internal readonly record struct Lexeme(string Text, int Start, bool IsName)
{
    public int End => Start + Text.Length;
}

/// <summary>The tokens that a syntax node was made from. They give its place, and its words for messages.</summary>
internal sealed class Excerpt(Fragment fragment, ReadOnlyMemory<Lexeme> lexemes)
{
    public Location Location => fragment.Locate(lexemes.Span[0].Start, lexemes.Span[^1].End);

    public Lexeme First => lexemes.Span[0];

    /// <summary>How many characters it spans.</summary>
    public int Length => lexemes.Span[^1].End - lexemes.Span[0].Start;

    /// <summary>The words on one line and without comments.</summary>
    /// <param name="substitute">Gives the words that stand in for a name, as an argument does for a parameter.</param>
    public string Render(Func<string, string?>? substitute = null)
    {
        var text = new StringBuilder();
        var end = lexemes.Span[0].Start;
        foreach (var lexeme in lexemes.Span)
        {
            text.Append(lexeme.Start > end ? " " : "")
                .Append((lexeme.IsName ? substitute?.Invoke(lexeme.Text) : null) ?? lexeme.Text);
            end = lexeme.End;
        }

        return text.ToString();
    }
}
