using System.Globalization;
using System.Text;

namespace RuleCompiler.Runtime.Queries.Syntax;

internal enum TokenKind
{
    End,

    /// <summary>Punctuation, or a keyword in upper case.</summary>
    Symbol,
    Variable,
    Iri,
    PrefixedName,
    String,
    Number,
}

/// <summary>Reads SPARQL a token at a time. <see cref="Text"/> is the token without quotes, brackets or sigil.</summary>
internal sealed class SparqlLexer
{
    private readonly string _source;
    private int _position;

    public SparqlLexer(string source)
    {
        _source = source;
        Take();
    }

    public TokenKind Kind { get; private set; }

    public string Text { get; private set; } = "";

    public bool Is(string symbol) => Kind == TokenKind.Symbol && Text == symbol;

    public bool Accept(string symbol)
    {
        var found = Is(symbol);
        if (found)
        {
            Take();
        }

        return found;
    }

    public void Expect(string symbol)
    {
        if (!Accept(symbol))
        {
            throw Unexpected();
        }
    }

    public string Take(TokenKind kind) => Kind == kind ? Take() : throw Unexpected();

    /// <summary>Returns the current token's text and moves to the next.</summary>
    public string Take()
    {
        var taken = Text;
        SkipSpaceAndComments();
        Text = Peek() switch
        {
            _ when _position == _source.Length => Cut(TokenKind.End, 0),
            '?' or '$' when IsNameCharacter(Peek(1)) => ReadVariable(),
            '"' or '\'' => ReadString(),
            '<' when IriLength() is > 0 and var length => Cut(TokenKind.Iri, length)[1..^1],
            >= '0' and <= '9' => ReadNumber(),
            '.' when char.IsAsciiDigit(Peek(1)) => ReadNumber(),
            var c when c == ':' || IsNameCharacter(c) => ReadName(),
            '<' or '>' or '!' when Peek(1) == '=' => Cut(TokenKind.Symbol, 2),
            '&' or '|' or '^' when Peek(1) == Peek() => Cut(TokenKind.Symbol, 2),
            _ => Cut(TokenKind.Symbol, 1),
        };
        return taken;
    }

    public OutsideSubsetException Unexpected() => Refuse(Kind == TokenKind.End ? "unexpected end" : $"unexpected '{Text}'");

    public OutsideSubsetException Refuse(string reason) => new($"line {_source.AsSpan(0, _position).Count('\n') + 1}: {reason}");

    private static bool IsNameCharacter(char c) => char.IsAsciiLetterOrDigit(c) || c is '_' or '\u00B7' or >= '\u00C0';

    private char Peek(int ahead = 0) => _position + ahead < _source.Length ? _source[_position + ahead] : '\0';

    private string Cut(TokenKind kind, int length)
    {
        Kind = kind;
        _position += length;
        return _source.Substring(_position - length, length);
    }

    private void SkipSpaceAndComments()
    {
        for (var inComment = false; _position < _source.Length; _position++)
        {
            var c = _source[_position];
            inComment = c == '#' || (inComment && c is not ('\n' or '\r'));
            if (!inComment && c is not (' ' or '\t' or '\n' or '\r'))
            {
                return;
            }
        }
    }

    private int IriLength()
    {
        var length = 1;
        while (Peek(length) is > ' ' and not ('<' or '>' or '"' or '{' or '}' or '|' or '^' or '`' or '\\'))
        {
            length++;
        }

        return Peek(length) == '>' ? length + 1 : 0;
    }

    private string ReadVariable()
    {
        _position++;
        var length = 0;
        while (IsNameCharacter(Peek(length)))
        {
            length++;
        }

        return Cut(TokenKind.Variable, length);
    }

    private string ReadName()
    {
        var length = 0;
        var prefixed = false;
        for (var c = Peek(); IsNameCharacter(c) || c is ':' or '-' || (prefixed && c is '.' or '%'); c = Peek(++length))
        {
            prefixed |= c == ':';
        }

        while (Peek(length - 1) == '.')
        {
            length--;
        }

        var name = Cut(prefixed ? TokenKind.PrefixedName : TokenKind.Symbol, length);
        return prefixed || name == "a" ? name : name.ToUpperInvariant();
    }

    private string ReadNumber()
    {
        var length = EndOfDigits(0);
        if (Peek(length) == '.' && char.IsAsciiDigit(Peek(length + 1)))
        {
            length = EndOfDigits(length + 1);
        }

        var exponent = length + (Peek(length + 1) is '+' or '-' ? 2 : 1);
        var hasExponent = Peek(length) is 'e' or 'E' && char.IsAsciiDigit(Peek(exponent));
        return Cut(TokenKind.Number, hasExponent ? EndOfDigits(exponent) : length);
    }

    private int EndOfDigits(int ahead)
    {
        while (char.IsAsciiDigit(Peek(ahead)))
        {
            ahead++;
        }

        return ahead;
    }

    private string ReadString()
    {
        var quote = _source[_position++];
        var text = new StringBuilder();
        while (Peek() != quote)
        {
            if (_position == _source.Length || Peek() is '\n' or '\r')
            {
                throw Refuse("a string is not closed");
            }

            if (Peek() == '\\')
            {
                text.Append(ReadEscape());
            }
            else
            {
                text.Append(_source[_position++]);
            }
        }

        _position++;
        Kind = TokenKind.String;
        return text.ToString();
    }

    private string ReadEscape()
    {
        var letter = Peek(1);
        var digits = letter switch { 'u' => 4, 'U' => 8, _ => 0 };
        if (_position + 2 + digits > _source.Length)
        {
            throw Refuse("a string is not closed");
        }

        var hex = _source.AsSpan(_position + 2, digits);
        _position += 2 + digits;
        return letter switch
        {
            't' => "\t",
            'n' => "\n",
            'r' => "\r",
            'b' => "\b",
            'f' => "\f",
            '"' or '\'' or '\\' => letter.ToString(),
            _ when uint.TryParse(hex, NumberStyles.AllowHexSpecifier, null, out var code) && code <= 0x10FFFF =>
                code <= char.MaxValue ? ((char)code).ToString() : char.ConvertFromUtf32((int)code),
            _ => throw Refuse("a string has a bad escape"),
        };
    }
}
