namespace RuleCompiler.Language.Text;

/// <summary>SNL text that knows its place: a whole file, or a YAML scalar, whose quotes and folds shift its characters.</summary>
internal sealed class Fragment
{
    // An escape such as \x41 gives a character that the file does not hold, and must not start a search to its end.
    private const int Lookahead = 256;

    private readonly SourceText _file;
    private readonly int[]? _offsets;

    public Fragment(SourceText file)
    {
        _file = file;
        Text = file.Content;
    }

    /// <summary>A scalar's value, whose characters are matched up with the file between two offsets.</summary>
    public Fragment(SourceText file, string value, int start, int end)
    {
        _file = file;
        Text = value;
        _offsets = new int[value.Length + 1];
        var next = start;
        for (var i = 0; i < value.Length; i++)
        {
            var reach = Math.Clamp(end - next, 0, Lookahead);
            var found = char.IsWhiteSpace(value[i]) ? -1 : file.Content.IndexOf(value[i], next, reach);
            _offsets[i] = found < 0 ? next : found;
            next = found < 0 ? next : found + 1;
        }

        _offsets[^1] = next;
    }

    public string Text { get; }

    public Location Locate(int start, int end)
    {
        if (_offsets is null)
        {
            return _file.Locate(start, end);
        }

        var endInFile = end > start ? _offsets[end - 1] + 1 : _offsets[start];
        return _file.Locate(_offsets[start], endInFile);
    }
}
