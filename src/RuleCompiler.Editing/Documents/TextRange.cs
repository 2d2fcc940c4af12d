namespace RuleCompiler.Editing.Documents;

/// <summary>A place as an editor counts it: from 0, and in UTF-16 code units.</summary>
internal readonly record struct Position(int Line, int Character)
{
    public bool IsBefore(Position other) => (Line, Character).CompareTo((other.Line, other.Character)) < 0;
}

internal readonly record struct TextRange(Position Start, Position End)
{
    /// <summary>Ranges that only meet count too, as a caret just after a word is still on it.</summary>
    public bool Touches(TextRange other) => !End.IsBefore(other.Start) && !other.End.IsBefore(Start);
}

internal sealed record TextEdit(TextRange Range, string NewText);
