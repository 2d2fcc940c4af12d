using System.Buffers;
using Antlr4.Runtime;
using RuleCompiler.Language.Syntax.Generated;

namespace RuleCompiler.Language.Syntax;

/// <summary>Runs the lexer, reading the full-width digits and signs of East Asian keyboards as the plain ones.</summary>
internal static class Tokenizer
{
    private static readonly SearchValues<char> WideForms = SearchValues.Create("０１２３４５６７８９．＜＝＞！＋－＊／％");

    public static IEnumerable<IToken> Tokenize(string text)
    {
        var hasWideForms = text.AsSpan().ContainsAny(WideForms);
        var lexer = new SnlLexer(new AntlrInputStream(hasWideForms ? string.Concat(text.Select(Narrow)) : text));
        while (lexer.NextToken() is CommonToken { Type: not TokenConstants.EOF } token)
        {
            // Texts, names and ids are compared with those in models and maps, so they stay as they were typed.
            if (hasWideForms && token.Type is SnlLexer.TEXT or SnlLexer.NAME or SnlLexer.ID)
            {
                token.Text = text[token.StartIndex..(token.StopIndex + 1)];
            }

            yield return token;
        }
    }

    private static char Narrow(char character) => WideForms.Contains(character) ? (char)(character - '０' + '0') : character;
}
