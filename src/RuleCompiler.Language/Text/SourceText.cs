namespace RuleCompiler.Language.Text;

/// <summary>A decoded file, with LF line ends. Except in IDS, its accents are composed.</summary>
internal sealed class SourceText(string path, string displayPath, string content)
{
    public string Path => path;

    public string DisplayPath => displayPath;

    public string Content => content;

    private int[] LineStarts => field ??= FindLineStarts();

    public Location Locate(int start, int end)
    {
        var (line, column) = Position(start);
        var (endLine, endColumn) = Position(end);
        return new(displayPath, line, column, endLine, endColumn);
    }

    /// <summary>Lines and columns count from 1. A place past the end of its line, or of the file, is at that end.</summary>
    public int OffsetOf(int line, int column)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(line, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(column, 1);
        if (line > LineStarts.Length)
        {
            return content.Length;
        }

        var start = LineStarts[line - 1];
        var end = line < LineStarts.Length ? LineStarts[line] - 1 : content.Length;
        return start + Math.Min(column - 1, end - start);
    }

    private int[] FindLineStarts()
    {
        var starts = new int[content.AsSpan().Count('\n') + 1];
        for (var line = 1; line < starts.Length; line++)
        {
            starts[line] = content.IndexOf('\n', starts[line - 1]) + 1;
        }

        return starts;
    }

    private (int Line, int Column) Position(int offset)
    {
        var found = Array.BinarySearch(LineStarts, offset);
        var line = found >= 0 ? found : ~found - 1;
        return (line + 1, offset - LineStarts[line] + 1);
    }
}
