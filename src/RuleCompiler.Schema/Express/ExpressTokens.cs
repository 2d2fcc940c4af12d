namespace RuleCompiler.Schema.Express;

/// <summary>
/// A cursor over the words and signs of EXPRESS text (ISO 10303-11). Remarks are skipped; a string is one token.
/// </summary>
internal sealed class ExpressTokens
{
    private readonly string _text;
    private readonly string _path;
    private int _start;
    private int _end;

    public ExpressTokens(string text, string path)
    {
        _text = text;
        _path = path;
        Scan();
    }

    private ReadOnlySpan<char> Current => _text.AsSpan(_start.._end);

    private int Line => 1 + Math.Max(_text.AsSpan(0, _start).Count('\n'), _text.AsSpan(0, _start).Count('\r'));

    public bool At(params ReadOnlySpan<string> tokens)
    {
        foreach (var token in tokens)
        {
            if (Current.Equals(token, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    public bool Accept(params ReadOnlySpan<string> tokens)
    {
        var found = At(tokens);
        if (found)
        {
            Scan();
        }

        return found;
    }

    public void Expect(string token)
    {
        if (!Accept(token))
        {
            throw Unexpected($"'{token}'");
        }
    }

    public string ExpectName()
    {
        var name = Current is [var first, ..] && char.IsAsciiLetter(first) ? Current.ToString() : throw Unexpected("a name");
        Scan();
        return name;
    }

    public void SkipTo(params ReadOnlySpan<string> tokens)
    {
        while (!At(tokens))
        {
            if (Current.IsEmpty)
            {
                throw Unexpected($"'{tokens[^1]}'");
            }

            Scan();
        }
    }

    public void SkipPast(string token)
    {
        SkipTo(token);
        Scan();
    }

    private RuleCompilerException Error(string cause) => new($"{_path}({Line}): {cause}.");

    private RuleCompilerException Unexpected(string expected) => Error(Current switch
    {
        [] => $"expected {expected}, but the schema ends",
        [(< ' ' or > '~') and var sign] => $"expected {expected}, but found the character U+{(int)sign:X4}",
        ['\'', ..] => $"expected {expected}, but found a string",
        _ => $"expected {expected}, but found '{Current[..Math.Min(Current.Length, 40)]}'",
    });

    private void Scan()
    {
        SkipBlanksAndRemarks();
        _start = _end;
        if (_end == _text.Length)
        {
            return;
        }

        var first = _text[_end++];
        if (first == '\'')
        {
            _end = _text.IndexOf('\'', _end) is >= 0 and var close ? close + 1 : throw Error("a string is never closed");
        }

        while (IsWordPart(first) && _end < _text.Length && IsWordPart(_text[_end]))
        {
            _end++;
        }
    }

    private void SkipBlanksAndRemarks()
    {
        for (var depth = 0; _end < _text.Length; _end++)
        {
            switch (_text.AsSpan(_end))
            {
                case ['(', '*', ..]:
                    depth++;
                    _end++;
                    break;
                case ['*', ')', ..] when depth > 0:
                    depth--;
                    _end++;
                    break;
                case ['-', '-', .. var rest] when depth == 0:
                    _end += 1 + (rest.IndexOfAny('\r', '\n') is >= 0 and var length ? length : rest.Length);
                    break;
                case [var c, ..] when depth == 0 && !char.IsWhiteSpace(c):
                    return;
            }
        }
    }

    private static bool IsWordPart(char c) => char.IsAsciiLetterOrDigit(c) || c == '_';
}
