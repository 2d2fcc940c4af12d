using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Editing.Documents;

/// <summary>
/// Converts between an editor's places and the compiler's. The compiler drops byte order marks and invisible characters,
/// composes accents, and also ends a line at a form feed or a Unicode separator.
/// </summary>
internal sealed partial class LineMap(string text)
{
    private readonly int[] _editorLines = [0, .. EditorLineEnd().Matches(text).Select(end => end.Index + end.Length)];

    private readonly int[] _compilerLines =
    [
        text.Length - text.AsSpan().TrimStart('\uFEFF').Length,
        .. CompilerLineEnd().Matches(text).Select(end => end.Index + end.Length),
    ];

    public TextRange Whole => new(default, PositionAt(text.Length));

    public TextRange RangeOf(Location location) => new(
        PositionAt(OffsetOf(location.Line, location.Column)), PositionAt(OffsetOf(location.EndLine, location.EndColumn)));

    /// <summary>A place past the end of its line, or of the text, is at that end.</summary>
    public int OffsetOf(Position position)
    {
        if (position.Line >= _editorLines.Length)
        {
            return text.Length;
        }

        var line = Math.Max(position.Line, 0);
        return _editorLines[line] + Math.Clamp(position.Character, 0, LineAt(_editorLines, line).Length);
    }

    public Position PositionAt(int offset)
    {
        var found = Array.BinarySearch(_editorLines, offset);
        var line = found >= 0 ? found : ~found - 1;
        return new(line, offset - _editorLines[line]);
    }

    private int OffsetOf(int line, int column)
    {
        if (line > _compilerLines.Length)
        {
            return text.Length;
        }

        var start = _compilerLines[line - 1];
        var written = LineAt(_compilerLines, line - 1);
        if (Ascii.IsValid(written))
        {
            return start + Math.Min(column - 1, written.Length);
        }

        var offset = 0;
        for (var read = 0; read < column - 1 && offset < written.Length;)
        {
            var length = StringInfo.GetNextTextElementLength(written[offset..]);
            read += SourceDecoder.AsMeant(written.Slice(offset, length).ToString()).Length;
            offset += length;
        }

        return start + offset;
    }

    private ReadOnlySpan<char> LineAt(int[] starts, int line) =>
        text.AsSpan(starts[line]..(line + 1 < starts.Length ? starts[line + 1] : text.Length)).TrimEnd("\r\n");

    [GeneratedRegex(@"\r\n|[\r\n]")]
    private static partial Regex EditorLineEnd();

    [GeneratedRegex(@"\r\n|[\r\n\f\u0085\u2028\u2029]")]
    private static partial Regex CompilerLineEnd();
}
