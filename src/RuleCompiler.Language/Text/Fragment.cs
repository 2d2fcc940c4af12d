namespace RuleCompiler.Language.Text;

/// <summary>SNL text that knows its place: a whole file, or a YAML scalar, whose quotes and folds shift its characters.</summary>
internal sealed class Fragment
{
    // An escape such as \x41 gives a character that the file does not hold, and must not start a search to its end.
    private const int Lookahead = 256;

    private readonly SourceText _file;

    /// <summary>Where a scalar stands in the file. Null for a whole file.</summary>
    private readonly Range? _written;

    public Fragment(SourceText file)
    {
        _file = file;
        Text = file.Content;
    }

    /// <summary>A scalar's value, whose characters are matched up with the file between two offsets.</summary>
    public Fragment(SourceText file, string value, int start, int end)
    {
        _file = file;
        _written = start..end;
        Text = value;
    }

    public string Text { get; }

    /// <summary>The place in the file of each character, and of the end. Most scalars hold no SNL, and never need them.</summary>
    private int[] Offsets => field ??= MatchUp(_written!.Value);

    public Location Locate(int start, int end)
    {
        if (_written is null)
        {
            return _file.Locate(start, end);
        }

        var endInFile = end > start ? Offsets[end - 1] + 1 : Offsets[start];
        return _file.Locate(Offsets[start], endInFile);
    }

    private int[] MatchUp(Range written)
    {
        var offsets = new int[Text.Length + 1];
        var next = written.Start.Value;
        for (var i = 0; i < Text.Length; i++)
        {
            var reach = Math.Clamp(written.End.Value - next, 0, Lookahead);
            var found = char.IsWhiteSpace(Text[i]) ? -1 : _file.Content.IndexOf(Text[i], next, reach);
            offsets[i] = found < 0 ? next : found;
            next = found < 0 ? next : found + 1;
        }

        offsets[^1] = next;
        return offsets;
    }
}
